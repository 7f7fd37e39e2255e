package org.nrsched.core.metrics;

import org.nrsched.core.Options;
import org.nrsched.core.internal.Check;

/** The tuned constants of {@link Deadline}. Each number is an option of the same name. */
final class DeadlineOptions {
  /** Whether nobody is given up, which the option {@code loss=shared} asks for. */
  boolean sharesLoss;

  /** How fast the weight rises as the delay budget is spent. */
  double steepness = 6;

  /** A UE keeps half of its urgency when its queue would hold the band for this share of τ. */
  double affordableShare = 1 / 15.0;

  /** A UE's weight is boosted until the UE has lost this many times its δ. */
  double lostCause = 1.5;

  /** The factor on the weight at the loss of {@link #lostCause}. */
  double maxLossBoost = 4;

  /** A full buffer's weight is halved when it gets this share of its rate with the whole band. */
  double fullBufferShare = 0.05;

  /** What a full buffer's weight gains when it is as far behind its guarantee as it may be. */
  double guaranteeBoost = 100;

  /** UEs are admitted in full until they would load the cell to this share of its capacity. */
  double admitLoad = 0.8;

  /** Beyond this load, further UEs get best effort. */
  double refuseLoad = 1.3;

  /** A burst of packets takes this many grants, with its retransmissions. */
  double grantsPerBurst = 1.3;

  /** Where CCEs are short, a burst takes this many DCIs, with its retransmissions. */
  double dcisPerBurst = 1;

  /** Bursts then also wait for this share of their budget, so that more of them share a DCI. */
  double dciWaitShare = 0.3;

  /** The estimate of a UE's load forgets over this time. */
  double loadMemoryMs = 1000;

  /** The factor on the weight of a UE that gets best effort. */
  double bestEffort = 0.1;

  /** The further factor once such a UE's oldest packet is begun. */
  double begunBoost = 4;

  void read(Options options) {
    sharesLoss = options.choice("loss", "fewest", "shared").equals("shared");
    steepness = options.number("steepness", steepness, 0, 50);
    affordableShare = unlessShared(options, "affordableShare", affordableShare, 0.001, 1000);
    lostCause = options.number("lostCause", lostCause, 0.01, 1000);
    maxLossBoost = options.number("maxLossBoost", maxLossBoost, 1, 1000);
    fullBufferShare = options.number("fullBufferShare", fullBufferShare, 0.001, 1000);
    guaranteeBoost = options.number("guaranteeBoost", guaranteeBoost, 0, 1e6);
    admitLoad = unlessShared(options, "admitLoad", admitLoad, 0, 1000);
    refuseLoad =
        unlessShared(options, "refuseLoad", Math.max(admitLoad, refuseLoad), admitLoad, 1000);
    grantsPerBurst = unlessShared(options, "grantsPerBurst", grantsPerBurst, 0, 100);
    dcisPerBurst = unlessShared(options, "dcisPerBurst", dcisPerBurst, 0, 100);
    dciWaitShare = unlessShared(options, "dciWaitShare", dciWaitShare, 0, 1);
    loadMemoryMs = unlessShared(options, "loadMemoryMs", loadMemoryMs, 10, 1e6);
    bestEffort = unlessShared(options, "bestEffort", bestEffort, 1e-6, 1);
    begunBoost = unlessShared(options, "begunBoost", begunBoost, 1, 1000);
  }

  /** Reads an option that acts only where UEs may be given up. */
  private double unlessShared(Options options, String key, double usual, double min, double max) {
    double value = options.number(key, usual, min, max);
    Check.that(!sharesLoss || value == usual, key + " has no effect with loss=shared");
    return value;
  }
}
