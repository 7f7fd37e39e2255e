package org.nrsched.input.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nrsched.input.testing.SampleLogs.CQI;
import static org.nrsched.input.testing.SampleLogs.CQI_SCENARIO;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.testing.Slow;
import org.nrsched.input.BadInputException;
import org.nrsched.input.testing.Captures;
import org.nrsched.radio.channel.CqiTrace;

@SuppressWarnings("StringConcatToTextBlock") // Line ends and tabs are what is tested.
class CqiLogTest extends LoaderFixture {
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
                  .map(trace -> replay(trace, 1, 3))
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
    assertRefused(() -> load(CQI_SCENARIO, text.replace("\\n", "\n")), "t.csv", message);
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
    assertThat(channel("d", null)).map(trace -> replay(trace, 1, 1)).containsExactly("1", "2", "3");
    assertThat(notes).contains("a file is skipped", "b.csv:1", "map.png", "at most the first 2");
  }

  @Slow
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
    assertThat(replay(trace, 374_999.5, 3)).isEqualTo("0 7 0, 15 7 7, 14 7 14");
  }

  private List<CqiTrace> channel(String path, String settings) {
    return load("{ues: 2, carrier: {bwpRbs: 12}, channel: {model: trace, trace: {path: "
            + path
            + (settings == null ? "" : ", " + settings)
            + "}}}")
        .cqi();
  }

  /** Returns the values at some times that are evenly apart. */
  private static String replay(CqiTrace trace, double stepMs, int count) {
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
}
