package org.nrsched.sim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Catalog;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.channel.ChannelConfig;
import org.nrsched.radio.control.ControlAir;
import org.nrsched.sim.check.CheckedScheduler;
import org.nrsched.sim.control.ControlDownlink;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.threads.Crew;

/**
 * What all the cells of a drop are built from.
 *
 * @param drop which drop
 * @param config what the drop's channels share
 * @param catalog where the schedulers are found
 * @param listener who watches the schedulers
 * @param crew who shares the work
 * @param airs one air for each scheduler
 * @param controlAirs the same for the DCIs; none without a control channel
 * @param controlDownlink only in an uplink with a control channel
 */
record DropSetup(
    Drop drop,
    ChannelConfig config,
    Catalog catalog,
    DropListener listener,
    Crew crew,
    List<Air> airs,
    List<ControlAir> controlAirs,
    @Nullable ControlDownlink controlDownlink) {
  Scenario scenario() {
    return drop.scenario();
  }

  CheckedScheduler newScheduler(int index, int cell) {
    String dropName = "seed " + seed() + " at " + drop.ues() + " UEs";
    return new CheckedScheduler(scenario(), catalog, index, cell, seed(), dropName, listener);
  }

  int seed() {
    return drop.seed();
  }
}
