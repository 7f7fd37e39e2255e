package org.nrsched.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.input.BadInputException;
import org.nrsched.input.LocalLocation;
import org.nrsched.input.load.TraceLoader;
import org.nrsched.radio.channel.CqiTrace;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.traffic.PacketTrace;
import org.nrsched.study.scenario.Draft;

@SuppressWarnings("StringConcatToTextBlock") // Line ends and tabs are what is tested.
class LogTest {
  static final int[][] PACKETS = {
    {0, 1000, 1, 2}, {4000, 60, 2, 1}, {10_000, 1000, 1, 2}, {20_000, 1000, 1, 2}
  };

  @TempDir Path folder;
  private String notes;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
              time_ms cqi ok bler\\n0 12 0 0\\n1 0 0\\n2 11 0 0 # # 12, 12, 11 # 1 rows with too few or too many cells are skipped, the first at line 3
              time_ms,cqi,event\\n0,12\\n1,9,handover\\n2,11 # # 12, 9, 11 # columns not replayed: event
              time_ms,dir,cqi\\n0,DL,12\\n0,UL,3\\n1,DL,9\\n1,UL,3 # # 12, 9, 12 # 2 rows of the uplink are skipped
              time_ms,pci,cqi\\n0,1,12\\n1,2,9\\n2,1,11 # # 12, 9, 11 # rows with pci = 1, 2 are taken together
              time_ms,pci,cqi\\n0,1,12\\n1,2,9\\n2,1,11 # where: [pci!=2] # 12, 12, 11 # 1 rows that fail pci!=2
              dir,t_ms,cqi\\nDL,0,12\\n\033[1mUL\033[0m,1,3\\nodd,2,7\\nTotal,3,22 # # 12, 12, 7 # 1 rows of totals
          t_ms;cqi\\n1.000,5;3\\n1 002,5;4 # # 3, 3, 4 # 0 skipped
          time_ms,pci,rnti,cqi\\n0,1,7,12\\n0,2,7,3 # # 12, 12, 12 / 3, 3, 3 # 2 rows for 2 UEs
              sfn,slot,cqi\\n1023,18,15\\n0,0,2\\n0,2,7 # # 15, 2, 7 # 0 skipped
              frame,subframe,slot,cqi\\n5,9,0,15\\n6,0,0,2\\n6,0,1,7 # # 15, 2, 7 # 0 skipped
              slot,cqi\\n1023.18,15\\n0.0,2\\n0.2,7 # # 15, 2, 7 # 0 skipped
              slot,cqi\\n18,15\\n0,2\\n2,7 # # 15, 2, 7 # 0 skipped
              Timestamp,RNTI,,dl_cqi,ul_cqi,dl_ri\\n1900000000000,8,,9.4,1,0\\n1900000000001,8,,10.5,1,0 # # 9, 11, 9 # the rank is 0 throughout
              t_ms;SINR (dB)\\n0;10,25\\n1;-30 # # 121, 0, 121 # 1 SINR values are held within
              t_ms,sinr,cqi\\n0,100,3 # sinrColumns: sinr, linearSinr: true # 160, 160, 160 # taken to be linear
              Starting\\n --DL--|--UL--\\nrnti cqi | snr\\n4a01 11 | 2.5\\nLate: 2\\n --DL--|--UL--\\nrnti cqi | snr\\n4a01 12 | 2.5 # rowMs: 1 # 11, 12, 11 # 1 rows with too few
              {"ts": 1900000000.5, "ues": [{"rnti": 1, "dl": {"cqi": 7}}, {"rnti": 2, "dl": {"cqi": 3}}]}\\n{"ts": 19\\n{"ts": 1900000000.502, "ues": [{"rnti": 1, "dl": {"cqi": 9}}]} # # 7, 7, 9 / 3, 3, 3 # 1 lines that are not JSON are skipped, the first at line 2
              [\\n {"t_ms": 0,\\n "cqi": [1, 2, 3]},\\n {"t_ms": 2, "cqi": [4, null, 6]}\\n] # # 1 2 3, 1 2 3, 4 2 6 # 1 filled
              1 1 1 1 2 2 2 2 3 3 3 3 9 9 # # 1 2 3, 1 2 3, 1 2 3 # 2 of 14 columns lie outside the BWP
          """)
  void aLogGivesItsValuesAndSaysWhatItLeftOut(
      String text, String settings, String values, String note) throws IOException {
    byte[] bytes = text.replace("\\n", "\n").getBytes(UTF_8);
    for (byte[] form : List.of(bytes, Captures.gzip(bytes))) {
      Files.write(folder.resolve("t"), form);
      assertThat(
              channel("t", settings).stream()
                  .map(trace -> TraceTest.replay(trace, 1, 3))
                  .collect(Collectors.joining(" / ")))
          .isEqualTo(values);
      assertThat(notes).contains(note);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          proto,seq,rate,event\\nUDP,1,80.5,\\nUDP,2,81, # no column of the header [proto, seq, rate, event] is a CQI
          1\\n2\\n2\\n9\\n17\\n30 # only rises, so it looks like times
          sfn,slot,cqi\\n0,39,1 # has no slot 39
          t_ms,sinr\\n0,2000 # set channel.trace.linearSinr
          {"cqi": # no object with values
          """)
  void aRefusalNamesTheRealCause(String text, String cause) throws IOException {
    Files.writeString(folder.resolve("t"), text.replace("\\n", "\n"));
    assertThatThrownBy(() -> channel("t", null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aFolderIsReadAtAnyDepthAndAnUnusableFileIsNamed() throws IOException {
    for (String[] file :
        new String[][] {
          {"walk/ue10.csv", "cqi\n3"},
          {"walk/ue2.csv", "cqi\n2"},
          {"car/a.csv", "cqi\n1"},
          {"car/b.csv", "x,y\n1,2"},
          {"map.png", ""}
        }) {
      Files.createDirectories(folder.resolve("d/" + file[0]).getParent());
      Files.writeString(folder.resolve("d/" + file[0]), file[1]);
    }
    assertThat(channel("d", null))
        .map(trace -> TraceTest.replay(trace, 1, 1))
        .containsExactly("1", "2", "3");
    assertThat(notes).contains("a file is skipped", "b.csv:1", "map.png", "at most the first 2");
  }

  @Test
  void everyFormOfACaptureGivesTheBusiestHostsPackets() throws IOException {
    String wireshark =
        "No.,Time,Source,Destination,Length\n"
            + "1,0.000,a,b,1000\n"
            + "2,0.004,b,a,60\n"
            + "3,0.010,a,b,1000\n"
            + "4,0.020,a,b,1000";
    byte[] pcap = Captures.pcap(ByteOrder.LITTLE_ENDIAN, false, PACKETS);
    for (byte[] file :
        List.of(
            pcap,
            Captures.gzip(pcap),
            Captures.pcap(ByteOrder.BIG_ENDIAN, true, PACKETS),
            Captures.pcapng(ByteOrder.LITTLE_ENDIAN, PACKETS),
            Captures.pcapng(ByteOrder.BIG_ENDIAN, PACKETS),
            wireshark.getBytes(UTF_8))) {
      Files.write(folder.resolve("t"), file);
      assertThat(packets("", ""))
          .singleElement()
          .usingRecursiveComparison()
          .isEqualTo(new PacketTrace(new double[] {0, 10, 20}, 30, new int[] {8000, 8000, 8000}));
      assertThat(notes).contains("1 rows of 1 other hosts are skipped");
    }
    Files.write(folder.resolve("t"), Arrays.copyOf(pcap, pcap.length - 5));
    assertThat(packets("", ", where: [source=192.0.2.1|192.0.2.2, source_port=5004]").get(0).bits())
        .containsExactly(8000, 480, 8000);
    assertThat(notes).contains("cut short after packet 3");
  }

  @Test
  void eachUeOfAPacketLogIsATraceAndTheClassSuppliesWhatALogLacks() throws IOException {
    Files.writeString(folder.resolve("t"), "time_ms,rnti,bits\n0,1,10\n1,2,20\n10,1,30");
    assertThat(packets("", ""))
        .map(trace -> Arrays.toString(trace.bits()) + trace.durationMs())
        .containsExactly("[10, 30]20.0", "[20]10.0");
    Files.writeString(folder.resolve("t"), "700\n100\n");
    assertThatThrownBy(() -> packets("", ""))
        .hasMessageContainingAll("bytes or bits", "Also, none is known as the time");
    assertThat(packets("packetsPerSecond: 25, ", ", sizeUnit: bytes").get(0).timesMs())
        .containsExactly(0, 40);
    assertThat(packets("packetBits: 12000, ", ", timeColumn: '1', timeUnit: ms").get(0).bits())
        .containsExactly(12_000, 12_000);
  }

  @Test
  void consecutiveSeedsCoverATraceAndAnSinrIsReplayedAsALabLinkWouldBe() throws IOException {
    Files.writeString(folder.resolve("t"), "time_ms,sinr_db\n0,20\n50,5\n");

    Files.writeString(
        folder.resolve("s.yaml"),
        "{ues: 1, seeds: 2, slots: 100, schedulers: jade, csi: {delaySlots: 0}, radio: {ueAntennas:"
            + " 1, gnbAntennas: 1}, traffic: [{name: f, model: full-buffer}]}");
    String replay =
        "run s.yaml --quiet --set channel.model=trace --set channel.trace.path=t --out ";
    assertThat(Cli.run(folder, replay + "same").ok().err())
        .contains("replays 0.05 s of its 0.1 s, and every seed the same part", "2 seeds cover it");
    Cli.run(folder, replay + "all --set channel.trace.consecutive=true").ok();
    Cli.run(
            folder,
            "run s.yaml --quiet --set channel.model=awgn --seeds 1 --sweep radio.snrDb=20,5 --out"
                + " lab")
        .ok();
    assertThat(goodputs("all")).isEqualTo(goodputs("lab")).doesNotHaveDuplicates();
    assertThat(goodputs("same")).containsOnly(goodputs("lab").get(0));
  }

  @Test
  void aLogTooLongForMemoryReplaysItsEndAndCanBeSentToACluster() throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve("t"))) {
      out.write("slot,cqi0,cqi1,cqi2\n");
      for (int slot = 0; slot < 1_500_000; slot++) {
        out.write(slot + "," + slot % 16 + ",7," + slot / 100_000 + "\n");
      }
    }
    CqiTrace trace = channel("t", null).get(0);
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    new java.io.ObjectOutputStream(sent).writeObject(trace);
    assertThat(sent.size()).isGreaterThan(18_000_000);
    assertThat(TraceTest.replay(trace, 374_999.5, 3)).isEqualTo("0 7 0, 15 7 7, 14 7 14");
  }

  @Test
  void inspectShowsWhatItUnderstoodAndItsLinesRun() throws IOException {
    Files.writeString(
        folder.resolve("it's.txt"),
        "Time\tdir\trnti\ttbSize\tCQI\n"
            + "0\tDL\t1\t1000\t12\n"
            + "0.005\tUL\t1\t500\t1\n"
            + "0.01\tDL\t1\t1000\t10\n");
    Cli.run(folder, "inspect it's.txt")
        .assertRejected("neither a channel nor packets", "names no unit", "bytes or bits");
    Cli.run(folder, "inspect it's.txt --set timeUnti=s").assertRejected("did you mean 'timeUnit'?");
    String line = "inspect it's.txt --set timeUnit=s --set sizeUnit=bytes";
    assertThat(Cli.run(folder, line).ok().out())
        .contains(
            "Mean CQI   11",
            "Duration   0.02 s",
            "0.8 Mb/s",
            "tbSize, bytes",
            "1 rows of the uplink are skipped");
    JsonNode readings = new ObjectMapper().readTree(Cli.run(folder, line + " --json").ok().out());
    Files.writeString(
        folder.resolve("s.yaml"),
        readings.at("/0/scenario").asText() + readings.at("/1/scenario").asText());
    Cli.run(folder, "run s.yaml --seeds 1 --slots 200 --schedulers pf --quiet --out a").ok();
    assertThat(Cli.csv(folder.resolve("a/summary.csv")).get(0))
        .containsEntry("goodput_mbps", "0.8");
  }

  private List<String> goodputs(String study) throws IOException {
    return Cli.csv(folder.resolve(study + "/ues.csv")).stream()
        .map(row -> row.get("goodput_mbps"))
        .toList();
  }

  private List<CqiTrace> channel(String path, String settings) {
    return load("{ues: 2, carrier: {bwpRbs: 12}, channel: {model: trace, trace: {path: "
            + path
            + (settings == null ? "" : ", " + settings)
            + "}}}")
        .cqi();
  }

  private List<PacketTrace> packets(String ofClass, String settings) {
    return load("{traffic: [{name: a, model: trace, fiveQi: 9, "
            + ofClass
            + "trace: {path: t"
            + settings
            + "}}]}")
        .packets()
        .get("a");
  }

  private Traces load(String scenario) {
    TraceLoader loader = new TraceLoader(new LocalLocation(folder));
    Traces traces = loader.load(Draft.parse("s", scenario).bind());
    notes = String.join("\n", loader.notes());
    return traces;
  }
}
