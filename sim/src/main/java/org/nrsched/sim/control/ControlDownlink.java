package org.nrsched.sim.control;

import java.util.Collection;
import java.util.function.IntFunction;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.sim.deployment.Deployment;
import org.nrsched.sim.deployment.Placement;
import org.nrsched.sim.deployment.Streams;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.mac.CsiFeed;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;

/**
 * The downlink that carries an uplink's DCIs. No downlink data are simulated, so its UEs report as
 * if every other cell were at full power. All schedulers therefore share the reports.
 */
public final class ControlDownlink {
  private final int seed;
  private final Deployment deployment;
  private final Frame frame;
  private final UeChannel.Factory channels;
  private final IntFunction<Placement> placements;
  private final Air air;

  public ControlDownlink(Scenario uplink, Traces traces, int seed) {
    this.seed = seed;
    Scenario downlink = uplink.controlDownlink();
    deployment = new Deployment(downlink, traces);
    frame = new Frame(downlink);
    channels = deployment.channels(seed);
    placements = deployment.placements(seed);
    air = Air.fullDownlink(deployment.cellCount());
  }

  public CsiFeed newFeed(int ue) {
    UeChannel channel = channels.create(placements.apply(ue).attachment(), new Streams(seed, ue));
    return new CsiFeed(channel, air, deployment.config());
  }

  public void advance(Collection<CsiFeed> feeds, int slot) {
    int knownChannelSlot = frame.knownChannelSlot(slot);
    for (CsiFeed feed : feeds) {
      feed.advance(slot, knownChannelSlot);
    }
  }
}
