package org.nrsched.study.league;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.nrsched.input.LocalLocation;
import org.nrsched.sim.scenario.Scenario;

class BundledLeagueTest {
  @Test
  void bundledScenariosHaveSeedsOfTheirOwnInAnyOrder() {
    BundledLeague bundled = BundledLeague.bundled();
    List<BundledLeague.Entry> reversed = new ArrayList<>(bundled.scenarios());
    Collections.reverse(reversed);
    Function<BundledLeague, List<Integer>> offsets =
        from ->
            from.find(bundled.scenarioNames(), LocalLocation.WORKING_FOLDER).stream()
                .map(BundledLeague.NamedScenario::seedOffset)
                .toList();
    assertThat(offsets.apply(new BundledLeague(bundled.baseline(), bundled.schedulers(), reversed)))
        .doesNotHaveDuplicates()
        .isEqualTo(offsets.apply(bundled));
  }

  @Test
  void everyBundledScenarioIsSoundAndOnTheRealisticLink() {
    BundledLeague bundled = BundledLeague.bundled();
    assertThat(bundled.scenarioNames()).contains("urban-macro", "dense-urban", "indoor-factory");
    for (BundledLeague.NamedScenario cell :
        bundled.find(bundled.scenarioNames(), LocalLocation.WORKING_FOLDER)) {
      Scenario scenario = cell.draft().variants().get(0).scenario();
      assertThat(scenario.ues()).hasSize(1);
      assertThat(scenario.link().harq()).isNotNull();
      assertThat(scenario.link().receiver()).hasToString("realistic");
    }
  }
}
