package org.nrsched.study.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.input.LocalLocation;
import org.nrsched.input.testing.FolderFixture;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;

class DraftTest extends FolderFixture {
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
}
