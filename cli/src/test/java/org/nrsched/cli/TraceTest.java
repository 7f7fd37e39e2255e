package org.nrsched.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.testing.Shared;
import org.nrsched.input.LocalLocation;
import org.nrsched.input.load.TraceLoader;
import org.nrsched.radio.channel.CqiTrace;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.traffic.PacketTrace;
import org.nrsched.study.scenario.Draft;

@SuppressWarnings("StringConcatToTextBlock") // Line ends and tabs are what is tested.
class TraceTest {
  static final String CQI =
      "time_ms,ue,cqi0,cqi1,cqi2\n0,a,1,2,3\n0,b,7,8,9\n1.5,a,4,5,6\n1.5,b,10,11,12\n";
  static final String PACKETS = "time_s,size_bytes\n0,100\n0.0015,200\n0.004,300\n";
  static final String CQI_SCENARIO =
      "{carrier: {bwpRbs: 12}, channel: {model: trace, trace: {path: t.csv}}}";
  static final String PACKET_SCENARIO =
      "{carrier: {bwpRbs: 12}, traffic: [{name: a, model: trace, fiveQi: 82, trace: {path:"
          + " t.csv}}]}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time (ms);UE;CQI 0;CQI 1;CQI 2\r\n"
            + "0;a;1;2;3\r\n"
            + "0;b;7;8;9\r\n"
            + ";;;;\r\n"
            + "1,5;a;4;5;6\r\n"
            + "1,5;b;10;11;12",
        "My drive test, 2026\n\n"
            + "# a comment\n"
            + "sb2\tsb1\tsb0\tRNTI\ttime_s\tnote\n"
            + "3\t2\t1\t7\t5\t\"x\n"
            + "y\"\n"
            + "9\t8\t7\t10\t5\t\n"
            + "6\t5\t4\t7\t5.0015\t\n"
            + "12.0\t11\t10\t10\t5.0015\t\n",
        "sep=,\n"
            + "timestamp,ue,cqi,cqi_1,cqi_2,cqi_3\n"
            + "2026-01-01T00:00:00.001Z,b,0,10,11,12\n"
            + "2026-01-01T00:00:00.001Z,a,0,4,5,6\n"
            + "2025-12-31T23:59:59.9995Z,b,0,7,8,9\n"
            + "2026-01-01T00:59:59.9995+01:00,a,0,1,2,3\n",
        "time_us ue cqi0 cqi1 cqi2\n"
            + "0 a 1 2 3\n"
            + "0 b 7 8 9\n"
            + "1500   a 9 9 9\n"
            + "time_us ue cqi0 cqi1 cqi2\n"
            + "1500 a 4 5 6\n"
            + "1500 b 10 11 12 \n"
      })
  void aCqiTraceAsPeopleSaveItGivesTheCleanOne(String text) throws IOException {
    List<String> clean =
        List.of(
            "1 2 3, 1 2 3, 1 2 3, 4 5 6, 4 5 6, 4 5 6, 1 2 3",
            "7 8 9, 7 8 9, 7 8 9, 10 11 12, 10 11 12, 10 11 12, 7 8 9");
    assertThat(load(CQI_SCENARIO, CQI).cqi()).map(trace -> replay(trace, 0.5, 7)).isEqualTo(clean);
    assertThat(load(CQI_SCENARIO, text).cqi()).map(trace -> replay(trace, 0.5, 7)).isEqualTo(clean);
  }

  /** Returns the values at some times that are evenly apart. */
  static String replay(CqiTrace trace, double stepMs, int count) {
    CqiTrace.Cursor cursor = trace.cursor();
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      cursor.seek(i * stepMs);
      rows.add(
          IntStream.range(0, trace.width())
              .mapToObj(subband -> "" + cursor.value(subband))
              .collect(Collectors.joining(" ")));
    }
    return String.join(", ", rows);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Frames;\nFrame size (bits);Arrival time (ms)\n800;10\n1600;11,5\n-;12\n2400;14\n",
        "My frames\n# Rate: 10 Mbps\n"
            + "# CSV Format: burstSizeBytes, timeToNextFrameSeconds\n"
            + "100,0.0015\n"
            + "200,0.0025\n"
            + "300,0.002\n"
      })
  void aPacketTraceAsPeopleSaveItGivesTheCleanOne(String text) throws IOException {
    PacketTrace clean = load(PACKET_SCENARIO, PACKETS).packets().get("a").get(0);
    assertThat(clean.bits()).containsExactly(800, 1600, 2400);
    assertThat(load(PACKET_SCENARIO, text).packets().get("a").get(0))
        .usingRecursiveComparison()
        .isEqualTo(clean);
  }

  @Test
  void columnsCanBeMappedAndGapsAreFilledAndCounted() throws IOException {
    write(
        "{channel: {model: trace, trace: {path: t.csv, timeColumn: Zeit, timeUnit: slots,"
            + " cqiColumns: [Güte]}}}",
        "Zeit,Güte\n0,-\n2,9\n2,5\n,7\n4,\n6,12\n");
    Cli result =
        Cli.run(
                folder,
                "run in/s.yaml --out a --ues 1 --seeds 1 --slots 8 --schedulers dase --trace-slots"
                    + " --set csi.delaySlots=0 --set traffic.0.packetsPerSecond=90000")
            .ok();
    assertThat(result.err()).contains("t.csv: 6 rows for 1 UEs; 2 filled", "2 skipped");
    assertThat(
            Files.readAllLines(folder.resolve("a/slots.jsonl")).stream()
                .map(line -> line.replaceAll(".*\"cqi\":\\[(\\d+).*", "$1")))
        .containsExactly("9", "9", "5", "5", "5", "5", "12", "12");
    Files.writeString(folder.resolve("in/t.csv"), "Zeit,Güte\n0,3\n");
    Cli.run(folder, "run --resume --out a").assertRejected("the content of a trace has changed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              time,cqi\\n0,1\\n1,2 | t.csv:2: column 'time': the header names no unit
              time_ms,cqi\\n0,1\\n1,16 | t.csv:3: column 'cqi': must be 0 to 15
              time_ms,cqi\\n0,1\\n1,NaN | expected a finite number
              time_ms,cqi\\n0,1\\n1,5,2 | decimal commas need quotes
              time_ms,cqi\\n0,- | has no value in any row
              time_ms,quality\\n0,1 | set channel.trace.cqiColumns
              time_ms,cqi,CQI\\n0,1,2 | all fit
              time_ms,subband,cqi\\n0,1,2 | a row for each subband
              `# time_ms, cqi\\n0,NaN\\n1,2` | t.csv:2: column 'cqi'
          1 2 3 4 5 | set channel.trace.columnRbs
              time,cqi\\n01/02/2026 23:59:59,1\\n02/02/2026 00:00:01,1 | could be the month
              cqi,note\\n1,"open\\n2,x | a quote is not closed
              `# empty` | has no rows
          """)
  void anAmbiguousOrBrokenTraceNamesTheCause(String text, String message) throws IOException {
    write(CQI_SCENARIO, text.replace("\\n", "\n"));
    Cli.run(folder, "run in/s.yaml").assertRejected("t.csv", message);
  }

  @Test
  void sizesWithoutAUnitOrWithThousandsAreNotGuessed() throws IOException {
    write(PACKET_SCENARIO, "time_ms,size\n0,1\n1,1");
    Cli.run(folder, "run in/s.yaml").assertRejected("bytes or bits");
    write(PACKET_SCENARIO, "time_ms;bytes\n0;1.000\n1;1");
    Cli.run(folder, "run in/s.yaml").assertRejected("could be a decimal or 1000");
  }

  @Test
  void thePublicTracesWorkAsTheyAre() throws IOException {
    String run = "run --ues 8 --seeds 1 --slots 200 --quiet --set channel.model=trace --set";
    assertThat(
            Cli.run(folder, run, "channel.trace.path=" + Shared.path("traces/subband-cqi"))
                .ok()
                .err())
        .contains("600 rows for 8 UEs; 0 filled");
    assertThat(
            Cli.run(folder, run, "channel.trace.path=" + Shared.path("traces/drive-test.csv"))
                .ok()
                .err())
        .contains("400 rows for 1 UEs; 74 filled");
    PacketTrace frames =
        load(PACKET_SCENARIO, Files.readString(Shared.path("traces/vr-frames.csv")))
            .packets()
            .get("a")
            .get(0);
    assertThat(frames.bits()).hasSize(1200).startsWith(8 * 17_892);
    assertThat(frames.durationMs()).isCloseTo(20_000, withinPercentage(2));
    assertThat(Cli.csv(folder.resolve("results/paper/summary.csv")).get(0).get("packets_delivered"))
        .isNotEqualTo("0");
  }

  private void write(String scenario, String trace) throws IOException {
    Files.createDirectories(folder.resolve("in"));
    Files.writeString(folder.resolve("in/s.yaml"), scenario);
    Files.writeString(
        folder.resolve("in/t.csv"), trace, trace.contains(";") ? StandardCharsets.UTF_16 : UTF_8);
  }

  private Traces load(String scenario, String trace) throws IOException {
    write(scenario, trace);
    return new TraceLoader(LocalLocation.WORKING_FOLDER)
        .load(Draft.read(new LocalLocation(folder.resolve("in/s.yaml"))).bind());
  }
}
