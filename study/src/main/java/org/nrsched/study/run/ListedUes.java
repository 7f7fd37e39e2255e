package org.nrsched.study.run;

import java.util.Collections;
import java.util.Optional;
import org.nrsched.input.load.TraceLoader;
import org.nrsched.input.text.Node;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.scenario.Draft;

/** What {@code ues} means beside a UE file: rows from its top. */
final class ListedUes {
  private ListedUes() {}

  /** Returns the draft with all the file's UEs, unless it says how many. */
  static Draft all(Draft draft, TraceLoader loader) {
    boolean counted = draft.tree() instanceof Node.Fields fields && fields.get("ues").isPresent();
    int rows = counted ? 0 : loader.loadLayout(draft.bind()).ues().size();
    return rows == 0 ? draft : draft.withText("network.ueFile", "ues", Integer.toString(rows));
  }

  static Optional<String> unused(Scenario scenario, Traces files) {
    int most = Collections.max(scenario.ues());
    return most < files.ues().size()
        ? Optional.of(
            "Only the first "
                + most
                + " of the "
                + files.ues().size()
                + " listed UEs take part; --ues "
                + files.ues().size()
                + " takes them all.")
        : Optional.empty();
  }
}
