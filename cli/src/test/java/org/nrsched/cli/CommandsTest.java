package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.nrsched.input.testing.FolderFixture;
import org.nrsched.study.scenario.Draft;

class CommandsTest extends FolderFixture {
  private static final Path ROOT = Path.of(System.getProperty("nrsched.root", ".."));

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

  @Test
  void anErrorNamesTheFileOrTheFlagThatCausedIt() throws IOException {
    write("s.yaml", "seeds: many");
    Cli.run(folder, "run s.yaml").assertRejected("nrsched: ", "s.yaml:1:8: seeds");
    Cli.run(folder, "run --set carrier.numerology=0 --set link.model=harq")
        .assertRejected("nrsched: --set carrier.numerology=0: carrier.bandwidthMhz");
    assertThat(file("results")).doesNotExist();
  }
}
