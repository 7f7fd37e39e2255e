package org.nrsched.study.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.input.BadInputException;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.testing.StudyFixture;

class EngineTest extends StudyFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              radio:\\n  antenaGainDb: 8 | s.yaml:2:3: radio: unknown key 'antenaGainDb'; did you mean 'antennaGainDb'?
              dopplerHz: 8 | did you mean 'dopplerHz' under 'channel'?
              seeds: 2\\nSeeds: 3 | s.yaml:2:1: duplicate key 'Seeds'
              seeds: many | s.yaml:1:8: seeds: expected a finite number, not 'many'
              seeds: 2.5 | expected a whole number
              seeds: | seeds: has no value
              slots: 1,200 | could be a decimal or 1200
              ues: [10, 99999] | ues[1]: must be 1 to 2000
              ues: [] | must have 1 to 200 items
              radio: {antennaGainDb: .nan} | expected a finite number
              radio: {gnbAntennas: 3} | must be one of 1, 2, 4
              radio: 5 | expected keys and values
              radio: {gnbAntennas: 6} | must be one of 1, 2, 4, 8, 12
              {radio: {ueAntennas: 2}, csi: {fixedRank: 3}} | csi.fixedRank: the antennas, the waveform and csi.maxRank allow only 2
              radio:\\n  snrDb: -2,5 | could be a decimal or a list; write -2.5 or [-2, 5]
              link: {maxMcs: 28} | link.maxMcs: the MCS of the table qam256 must be 0 to 27
              link: {maxMcs: 3, fixedMcs: 4} | link.fixedMcs: is above maxMcs
              schedulers: [jade, leep] | s.yaml:1:20: schedulers[1]: unknown scheduler 'leep'; did you mean 'leap'?
              schedulers: [packer:effort=x] | effort must be a whole number
              channel: {model: eppa} | did you mean 'epa'?
              channel: {model: trace} | needs channel.trace.path
              carrier: {bandwidthMhz: 55} | FR1 has no carrier of 55 MHz at 30 kHz
              carrier: {numerology: 3} | carrier.numerology: FR1 has no numerology 3
              carrier: {bwpStartRb: 9, bwpRbs: 270} | ends past the carrier's 273 RBs
              carrier: {tddPattern: DDDDDSU} | TS 38.213
              carrier: {tddPattern: DDDD} | both directions
              carrier: {direction: uplink, mcsTable: qam1024} | no 1024QAM
              uplink: {waveform: dft-s-ofdm} | only in the uplink
              {carrier: {direction: uplink}, uplink: {waveform: dft-s-ofdm}} | no type-0 allocation
              limits: {reservedRbs: [{startRb: 270, rbs: 9}]} | must be 1 to 3
              traffic: [{name: all, model: full-buffer}] | 'all' is taken
              traffic: [{name: a, fiveQi: 99}] | 5QI 99 is not known
              traffic: [{name: a, fiveQi: 1}] | needs packetBits
              {slots: 99999, traffic: [{name: a, delayBudgetMs: 9000, dropProbability: 0.1, packetBits: 1, packetsPerSecond: 9000}]} | queues could hold more than
              sweep: [{setting: radio.gain, values: [1]}] | unknown key 'gain'
              sweep: [{setting: csi.maxRank, values: [1, 9]}] | s.yaml:1:44: csi.maxRank: must be 1 to 4
              sweep: [{setting: traffic.0.name, values: [a, b]}] | the same class names
          formatVersion: 2 | from a later nrsched
              command: rm | unknown key 'command'
              name: [a | not valid YAML
              name: &a [*a] | aliases expanded
              name: [[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]] | Nesting Depth
              `# nothing` | the scenario is empty
          """)
  void aBadScenarioIsRejectedWithItsPlaceAndCauseAndWritesNothing(String yaml, String message)
      throws IOException {
    assertRejected(yaml.replace("\\n", "\n").getBytes(UTF_8), "s.yaml", message);
  }

  @Test
  void anAliasBombIsRefused() throws IOException {
    String aliases =
        IntStream.range(1, 16)
            .mapToObj(i -> "a%d: &a%d [*a%d, *a%d, *a%d]\n".formatted(i, i, i - 1, i - 1, i - 1))
            .collect(Collectors.joining());
    assertRejected(("a0: &a0 [x, x, x]\n" + aliases).getBytes(UTF_8), "more than 50000 values");
  }

  @Test
  void aLegacyCodePageMattersOnlyOutsideComments() throws IOException {
    assertRejected(
        "# café\nname: café\n".getBytes(StandardCharsets.ISO_8859_1),
        "s.yaml:2:7",
        "save the file as UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          carrier.scs=30 | did you mean 'carrier.subcarrierSpacingKhz'?
          speed=3 | did you mean 'channel.speedKmh'?
          radio.speedKmh=3 | did you mean 'channel.speedKmh'?
          traffic.eMBB.5qi=9 | did you mean 'traffic[].fiveQi'?
          carrier.numerology=0 | carrier.bandwidthMhz
          carrier.frequencyGhz=28 | carrier.numerology
          traffic.eMBB.model=trace | needs trace.path
          traffic.eMBB.flowOf=video | unknown class with UEs of its own 'video'
          channel.trace.rank=2 | 'path' is missing
          """)
  void anErrorPointsAtTheFlagThatCausedIt(String change, String cause) {
    assertThatThrownBy(() -> run(null, paper("name=mine " + change + " link.model=harq")))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--set " + change)
        .hasMessageContaining(cause)
        .hasMessageNotContainingAny("preset paper", "link.model=harq", "name=mine");
  }

  @Test
  void aFilesOwnFaultIsNotPutOnAFlag() {
    assertThatThrownBy(() -> run(null, scenario("carrier: {bandwidthMhz: 7}", "link.model=harq")))
        .hasMessageContaining("s.yaml:1")
        .hasMessageNotContaining("--set");
  }

  @Test
  void metricsThatHonourPriorityProtect5qi3() throws IOException {
    run("a", sharedCase("fiveqi-priority-ignored", "seeds=1 schedulers=jade:qos,jade:deadline"));
    assertThat(csv("a/summary.csv", "class", "q3"))
        .map(row -> row.get("packets_lost"))
        .containsExactly("0", "0");
  }

  private void assertRejected(byte[] scenario, String... parts) throws IOException {
    Files.write(file("s.yaml"), scenario);
    assertRefused(() -> run(null, Draft.read(location("s.yaml"))), parts);
    assertThat(file("results")).doesNotExist();
  }
}
