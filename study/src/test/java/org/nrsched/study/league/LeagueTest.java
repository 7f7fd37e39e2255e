package org.nrsched.study.league;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.study.run.StudyRequest.Mode;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.testing.StudyFixture;

class LeagueTest extends StudyFixture {
  private static final String SHORT = "seeds=2 slots=60 warmupSlots=0 ";

  @Test
  void itRanksByPairedGainsAndKeepsEachScenarioAsAStudy() throws IOException {
    String scenarios = "fast-ues,uplink,full-buffer";
    String entrants = "dase,type0,packer:deadline:link=risk";
    league("a", Mode.NEW, scenarios, entrants, SHORT);
    assertThat(csv("a/league.csv", "scheduler", "type0"))
        .map(row -> row.get("cell"))
        .containsExactly("all", "fast-ues", "full-buffer");
    assertThat(csv("a/league.csv", "cell", "all"))
        .map(row -> -number(row, "satisfied_gain"))
        .hasSize(4)
        .isSortedAccordingTo(Double::compare);
    double gain = 0;
    for (String scenario : List.of("fast-ues", "uplink")) {
      gain += (goodput(scenario, "dase") / goodput(scenario, "first-fit:deadline") - 1) / 2;
    }
    Map<String, String> dase = csv("a/league.csv", "scheduler", "dase").get(0);
    assertThat(number(dase, "goodput_gain"))
        .isNotZero()
        .isCloseTo(gain, within(1e-4))
        .isBetween(number(dase, "goodput_gain_low"), number(dase, "goodput_gain_high"));

    Map<String, String> before = snapshot("");
    assertRefused(() -> league("a", Mode.NEW, scenarios, entrants, SHORT), "--resume");
    league("a", Mode.RESUME, scenarios, entrants, SHORT);
    assertThat(snapshot("")).isEqualTo(before);
  }

  @Test
  void aScenarioKeepsItsNameAndItsSeedsWhereverItIsListed() throws IOException {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "needs a UTF-8 locale");
    for (String name : List.of("Zürich", "東京", "大阪")) {
      write(
          name + ".yaml",
          "{name: " + name + ", ues: 6, carrier: {bandwidthMhz: 5}, link: {model: harq}}");
    }
    league("a", Mode.NEW, "Zürich.yaml,東京.yaml,大阪.yaml", "dase", SHORT);
    league("b", Mode.NEW, "東京.yaml", "dase", SHORT);
    assertThat(snapshot("b/東京")).isEqualTo(snapshot("a/東京"));
    assertThat(goodput("東京", "dase")).isNotEqualTo(goodput("大阪", "dase"));
    assertThat(csv("a/league.csv"))
        .map(row -> row.get("cell"))
        .containsOnly("all", "Zürich", "東京", "大阪");
    run(null, changed(Draft.read(location("Zürich.yaml")), SMALL));
    assertThat(file("results/Zürich/summary.csv")).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          deplyed | jade | seeds=1 | --cells | did you mean 'deployed'?
          paper | jade | seeds=1 | paper | one UE count
          xr | jade | ues=4,8 | --set ues | one UE count
          xr | jade | sweep=[{setting: slots, values: [5, 6]}] | --set sweep | no sweep
          xr,XR | jade | seeds=1 | --cells | two scenarios
          xr | jade:link=rsik | seeds=1 | --schedulers | did you mean 'risk'?
          """)
  void badInputIsRefusedBeforeAnythingIsWritten(
      String scenarios, String entrant, String change, String place, String cause) {
    assertRefused(() -> league("a", Mode.NEW, scenarios, entrant, SHORT + change), place, cause);
    assertThat(folder).isEmptyDirectory();
  }

  private double goodput(String scenario, String scheduler) {
    return read("a/" + scenario).points().get(0).schedulers().stream()
        .filter(each -> each.name().equals(scheduler))
        .findFirst()
        .orElseThrow()
        .all()
        .goodputMbps();
  }
}
