package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.input.LocalLocation;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.study.scenario.Draft;

class ScenarioTest {
  private static final Path ROOT = Path.of(System.getProperty("nrsched.root", ".."));

  @TempDir Path folder;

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
    Files.writeString(folder.resolve("s.yaml"), yaml.replace("\\n", "\n"));
    Cli.run(folder, "run s.yaml").assertRejected("s.yaml", message);
    assertThat(folder.resolve("results")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run papr | did you mean 'paper'?
          run --ues 0 | --ues: ues[0]: must be 1 to 2000
          run --set radio.antennaGainDb | expected KEY=VALUE
          run --set traffic.embbb.share=2 | did you mean 'eMBB'?
          run --threads 0 | --threads
          run --shedulers jade | --schedulers
          run --plugin missing.jar | cannot be read as a jar
          tbs --mcs 28 --rbs 1 | mcs must be 0 to 27
          riv --bwp 12 --riv 78 | riv must be 0 to 77
          riv --bwp 12 --start 3 | give either
          """)
  void aBadFlagIsRejected(String line, String message) {
    Cli.run(folder, line).assertRejected(message);
  }

  @Test
  void anAliasBombIsRefused() throws IOException {
    Files.writeString(
        folder.resolve("s.yaml"),
        "a0: &a0 [x, x, x]\n"
            + IntStream.range(1, 16)
                .mapToObj(
                    i -> "a%d: &a%d [*a%d, *a%d, *a%d]\n".formatted(i, i, i - 1, i - 1, i - 1))
                .collect(Collectors.joining()));
    Cli.run(folder, "run s.yaml").assertRejected("more than 50000 values");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aFileAsPeopleSaveItGivesTheCleanScenario(String charset) throws IOException {
    Scenario clean =
        Draft.parse(
                "clean",
                "{name: Zoë, ues: [3, 4], slots: 2000, radio: {antennaGainDb: 4.5}, channel:"
                    + " {model: tdl-a}}")
            .bind();
    for (String mark : List.of("", "\uFEFF")) {
      Files.writeString(
          folder.resolve("s.yaml"),
          mark
              + "Name: Zoë\r\n\r\n"
              + "UES: 3; 4\r\n"
              + "slots: 2e3\r\n"
              + "radio:\r\n"
              + "  antenna_gain_db: 4,5\r\n"
              + "channel: {model: TDL-A}",
          Charset.forName(charset));
      assertThat(Draft.read(new LocalLocation(folder.resolve("s.yaml"))).bind()).isEqualTo(clean);
    }
  }

  @Test
  void aLegacyCodePageMattersOnlyOutsideComments() throws IOException {
    Files.writeString(
        folder.resolve("s.yaml"), "# café\nname: café\n", StandardCharsets.ISO_8859_1);
    Cli.run(folder, "run s.yaml").assertRejected("s.yaml:2:7", "save the file as UTF-8");
  }

  @Test
  void mergeKeysShareSettingsBetweenClasses() {
    Scenario scenario =
        Draft.parse(
                "s",
                "traffic: [&a {name: a, fiveQi: 82, packetBits: 5, packetsPerSecond: 1}, {<<: *a,"
                    + " name: b}]")
            .bind();
    assertThat(scenario.traffic().get(1))
        .extracting(TrafficClass::name, TrafficClass::packetBits)
        .containsExactly("b", 5);
  }

  @ParameterizedTest
  @FieldSource("org.nrsched.study.scenario.Presets#NAMES")
  void initPrintsAScenarioEqualToItsPreset(String preset) {
    assertThat(
            Draft.parse("printed", Cli.run(folder, "init " + preset).ok().out())
                .variants()
                .get(0)
                .scenario())
        .isEqualTo(Draft.preset(preset).bind());
    assertThat(Cli.run(folder, "list").ok().out()).contains(preset, "optimal", "deadline");
  }

  @Test
  void slotsGivenLaterReplaceADuration() {
    Draft draft = Draft.parse("s", "durationS: 2");
    assertThat(draft.bind().countedSlots()).isEqualTo(4000);
    assertThat(draft.with("slots", Draft.valueOf("--slots", "slots", "7")).bind().countedSlots())
        .isEqualTo(7);
  }

  @Test
  void theDefaultsAreThePapersStudyButForItsFittedGainAndItsLoads() {
    assertThat(
            Draft.parse(
                    "minimal",
                    "{name: paper, ues: [10, 20, 30, 40, 50, 60, 70], radio: {antennaGainDb: 5.3}}")
                .bind())
        .isEqualTo(Draft.preset("paper").bind());
  }

  @ParameterizedTest
  @CsvSource({"scenario, docs/scenario.md", "slot, docs/formats.md"})
  void thePublishedSchemaAndReferenceAreCurrent(String format, String page) throws IOException {
    assertThat(ROOT.resolve("schema/" + format + ".schema.json"))
        .as("run docs/refresh.sh")
        .hasContent(Cli.run(folder, "schema " + format).ok().out());
    assertThat(Files.readString(ROOT.resolve(page)))
        .as("run docs/refresh.sh")
        .contains(Cli.run(folder, "schema --markdown " + format).ok().out());
  }

  @Test
  void theCalculatorsPrintTheirAnswers() {
    assertThat(
            Cli.run(folder, "tbs --table qam256 --mcs 19 --rbs 2 --layers 2 --res 144")
                .ok()
                .out()
                .strip())
        .isEqualTo("2976");
    assertThat(Cli.run(folder, "riv --bwp 12 --start 10 --rbs 2").ok().out().strip())
        .isEqualTo("22");
    assertThat(
            Cli.run(folder, "riv --bwp 51 --bwp-start 3 --granularity 4 --riv 30")
                .ok()
                .out()
                .strip())
        .isEqualTo("start 5 rbs 12");
  }
}
