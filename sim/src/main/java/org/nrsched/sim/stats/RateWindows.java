package org.nrsched.sim.stats;

import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;

/** Judges a guaranteed rate over consecutive averaging windows of the counted time. */
public final class RateWindows {
  /**
   * Blocks and packets straddle a window's ends, so it may lack this share, or δ if that is more.
   */
  private static final double TOLERANCE = 0.02;

  private final TrafficClass traffic;
  private final int warmupSlots;
  private final int windowSlots;
  private final double guaranteedBits;
  private long deliveredBefore;
  private long lostBefore;

  public RateWindows(Scenario scenario, TrafficClass traffic) {
    this.traffic = traffic;
    double slotMs = scenario.carrier().slotMs();
    warmupSlots = scenario.warmupSlots();
    windowSlots =
        (int)
            Math.max(1, Math.min(scenario.countedSlots(), Math.rint(traffic.windowMs() / slotMs)));
    guaranteedBits = traffic.guaranteedBps() * windowSlots * slotMs / 1000;
  }

  /** A flow is due its guarantee, or all that it had to send if that is less. */
  public void endSlot(int slot, Tally tally) {
    if (guaranteedBits == 0 || slot < warmupSlots || (slot + 1 - warmupSlots) % windowSlots != 0) {
      return;
    }
    long delivered = tally.get(Counter.BITS_DELIVERED) - deliveredBefore;
    long lost = tally.get(Counter.BITS_LOST) - lostBefore;
    deliveredBefore += delivered;
    lostBefore += lost;
    double due =
        traffic.isFullBuffer()
            ? guaranteedBits
            : Math.min(guaranteedBits, (double) (delivered + lost));
    double tolerance = Math.max(TOLERANCE, traffic.isFullBuffer() ? 0 : traffic.lossTarget());
    tally.add(Counter.WINDOWS, 1);
    tally.add(Counter.WINDOWS_SHORT, delivered < due * (1 - tolerance) ? 1 : 0);
  }
}
