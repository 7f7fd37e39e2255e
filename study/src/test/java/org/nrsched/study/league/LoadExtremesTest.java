package org.nrsched.study.league;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.Catalog;
import org.nrsched.core.testing.Shared;
import org.nrsched.core.testing.Slow;
import org.nrsched.input.LocalLocation;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Figures;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.study.scenario.Draft;

/** Our scheduler in cells that are overloaded, and in one that is nearly idle. */
class LoadExtremesTest {
  private static final String OURS = "packer:deadline:link=risk";

  @Test
  @Slow
  void threeTimesTheLoadOfDeployedCostsNeitherGoodputNorSatisfiedUes() {
    keepsNineTenths(set(bundled("deployed"), "slots", "800"), 1, 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast-ues", "factory", "uplink", "wideband", "mmwave", "uplink-tdd"})
  @Slow
  void overloadCostsLittleInOtherScenarios(String name) {
    keepsNineTenths(set(bundled(name), "slots", "1200"), 4, 2, 3);
  }

  @Test
  @Slow
  void anIdleFactoryLosesFewerThanOneInAHundredThousand() {
    Path file = Shared.path("faults/factory/downlink.yaml");
    Draft draft = Draft.find(file.toString(), new LocalLocation(file.getParent()));
    draft = set(set(draft, "carrier.tddPattern", "DDSU"), "slots", "8000");
    Scenario scenario = set(draft, "warmupSlots", "2000").bind();
    Figures controllers = run(scenario, scenario.ues().get(0), 4).classes().get(1);
    assertThat(controllers.tally().packetsEnded()).isGreaterThan(300_000);
    assertThat(controllers.lossRate()).isLessThan(1e-5);
  }

  private static void keepsNineTenths(Draft draft, int seeds, int... factors) {
    Scenario scenario = set(draft, "schedulers", "['" + OURS + "']").bind();
    int ues = scenario.ues().get(0);
    Figures usual = run(scenario, ues, seeds).all();
    for (int factor : factors) {
      Figures overloaded = run(scenario, factor * ues, seeds).all();
      assertThat(overloaded.goodputMbps()).isGreaterThan(0.9 * usual.goodputMbps());
      assertThat(factor * overloaded.satisfiedShare()).isGreaterThan(0.9 * usual.satisfiedShare());
    }
  }

  private static SchedulerSummary run(Scenario scenario, int ues, int seeds) {
    SchedulerSummary summary = new SchedulerSummary(scenario, 0);
    IntStream.rangeClosed(1, seeds)
        .parallel()
        .mapToObj(seed -> new Drop(scenario, Traces.NONE, ues, seed))
        .map(drop -> drop.run(Catalog.installed(), DropListener.NONE))
        .forEachOrdered(summary::add);
    return summary;
  }

  private static Draft bundled(String name) {
    return BundledLeague.bundled()
        .find(List.of(name), new LocalLocation(Path.of(".")))
        .get(0)
        .draft();
  }

  private static Draft set(Draft draft, String path, String value) {
    return draft.with(path, Draft.valueOf("test", path, value));
  }
}
