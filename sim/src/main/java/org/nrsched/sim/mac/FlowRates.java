package org.nrsched.sim.mac;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.Ue;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.RateWindows;
import org.nrsched.sim.stats.Tally;
import org.nrsched.sim.traffic.TokenBucket;

/** A flow's guaranteed, prioritised and maximum bit rates, each as a token bucket. */
final class FlowRates {
  /**
   * A guarantee accrues a little faster than it is judged, since some of what is sent is lost or
   * under way.
   */
  private static final double GUARANTEE_LEAD = 1.02;

  /** Most flows have neither rate, and are spared the memory traffic of buckets and windows. */
  private final boolean hasLeastRate;

  private final TokenBucket guaranteed;
  private final TokenBucket prioritised;
  private final @Nullable TokenBucket allowed;
  private final RateWindows windows;

  FlowRates(Scenario scenario, TrafficClass traffic) {
    double slotMs = scenario.carrier().slotMs();
    double packetBits =
        traffic.isFullBuffer() || traffic.model() == TrafficClass.Model.TRACE
            ? 0
            : traffic.meanPacketBits();
    hasLeastRate = traffic.guaranteedBps() > 0 || traffic.prioritisedBps() > 0;
    guaranteed = leastRate(traffic.guaranteedBps(), slotMs, packetBits);
    prioritised = leastRate(traffic.prioritisedBps(), slotMs, packetBits);
    allowed =
        traffic.maxMbps() == null ? null : new TokenBucket(traffic.maxBps(), slotMs, packetBits);
    windows = new RateWindows(scenario, traffic);
  }

  void startSlot() {
    if (hasLeastRate) {
      guaranteed.fill();
      prioritised.fill();
    }
    if (allowed != null) {
      allowed.fill();
    }
  }

  /** Returns how many bits the maximum rate will allow some slots from now. */
  long allowedBits(int leadSlots, long grantedBits) {
    return allowed == null ? Ue.MAX_PAYLOAD_BITS : allowed.bitsAfter(leadSlots, grantedBits);
  }

  /** Returns how many bits the guarantee will owe some slots from now. */
  long owedBits(int leadSlots, long grantedBits) {
    return hasLeastRate ? guaranteed.bitsAfter(leadSlots, grantedBits) : 0;
  }

  long prioritisedBits() {
    return prioritised.bitsAfter(0, 0);
  }

  void spendPrioritised(int bits) {
    prioritised.spend(bits);
  }

  void spend(int bits) {
    if (hasLeastRate) {
      guaranteed.spend(bits);
    }
    if (allowed != null) {
      allowed.spend(bits);
    }
  }

  void endSlot(int slot, Tally tally) {
    if (hasLeastRate) {
      windows.endSlot(slot, tally);
    }
  }

  private static TokenBucket leastRate(double bps, double slotMs, double packetBits) {
    return new TokenBucket(GUARANTEE_LEAD * bps, slotMs, bps > 0 ? packetBits : 0);
  }
}
