package org.nrsched.study.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nrsched.core.Catalog;
import org.nrsched.core.Need;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.scenario.Presets;

/** Says when a scenario tunes {@code olla}, and none of its schedulers reads those settings. */
final class OuterLoopNote {
  private OuterLoopNote() {}

  static Optional<String> of(Scenario scenario, Catalog catalog) {
    if (scenario.schedulers().stream()
        .anyMatch(
            name -> catalog.scheduler(name, scenario.metric()).needs(Need.OUTER_LOOP_SETTINGS))) {
      return Optional.empty();
    }
    Link usual = Draft.preset(Presets.DEFAULT).bind().link();
    List<String> keys = new ArrayList<>();
    if (scenario.link().outerLoopStepDb() != usual.outerLoopStepDb()) {
      keys.add("link.outerLoopStepDb");
    }
    if (scenario.link().initialOffsetDb() != usual.initialOffsetDb()) {
      keys.add("link.initialOffsetDb");
    }
    if (scenario.traffic().stream().anyMatch(traffic -> traffic.blerTarget() != null)) {
      keys.add("traffic[].blerTarget");
    }
    return keys.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "No scheduler here uses the link adapter olla, so these settings have no effect: "
                + String.join(", ", keys)
                + ". Tune olla-plus and risk by their options, as in link=olla-plus:stepDb=0.3.");
  }
}
