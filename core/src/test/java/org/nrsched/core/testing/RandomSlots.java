package org.nrsched.core.testing;

import java.util.SplittableRandom;
import org.nrsched.core.EffectiveMcs;
import org.nrsched.core.FailedBlock;
import org.nrsched.core.Feedback;
import org.nrsched.core.Grid;
import org.nrsched.core.HarqConfig;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.control.SearchSpace;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Waveform;

/** Seeded slots that reach the corners: ties, CQI 0, full buffers, late UEs and every limit. */
public final class RandomSlots {
  private RandomSlots() {}

  /** Returns a slot with no limit but the BWP. */
  public static Slot plain(long seed, int maxRbs, int maxUes) {
    return slot(new SplittableRandom(seed), maxRbs, maxUes, false);
  }

  /**
   * Returns a slot with a random mix of granularity, DFT sizes, reservations, caps, power and MCS.
   */
  public static Slot limited(long seed, int maxRbs, int maxUes) {
    return slot(new SplittableRandom(seed), maxRbs, maxUes, true);
  }

  /** Returns such a slot with HARQ, and with some failed blocks, aged reports and feedback. */
  public static Slot withHarq(long seed, int maxRbs, int maxUes) {
    SplittableRandom random = new SplittableRandom(~seed);
    Slot slot =
        limited(seed, maxRbs, maxUes)
            .harq(new HarqConfig(random.nextInt(1, 5), random.nextBoolean(), 1, -2))
            .number(random.nextInt(1000));
    Grid grid = slot.grid();
    for (Ue ue : slot.ues()) {
      ue.reportAgeSlots(random.nextInt(50)).averageBitsPerRb(random.nextInt(2000));
      if (random.nextInt(4) == 0) {
        int mcs = random.nextInt(grid.maxMcs() + 1);
        int rbs = 1 + random.nextInt(1 + grid.bwp().rbs() / 3);
        ue.failedBlock(
            new FailedBlock(
                mcs, 1, grid.tbsBits(mcs, rbs, 1), rbs, random.nextInt(1, 4), random.nextInt(10)));
        slot.addFeedback(new Feedback(ue.id(), random.nextInt(1000), 1, false));
      }
    }
    return slot;
  }

  /** Returns a slot that has just been made, with a CORESET that is often too small for its UEs. */
  public static Slot withControl(Slot slot, long seed) {
    SplittableRandom random = new SplittableRandom(seed + 1);
    int cces = random.nextInt(1, 49);
    slot.cces(cces);
    if (random.nextBoolean()) {
      slot.reserveCce(random.nextInt(cces));
    }
    for (Ue ue : slot.ues()) {
      int level = Math.min(Integer.highestOneBit(cces), 1 << random.nextInt(5));
      int[] firstCces = new int[random.nextInt(20) == 0 ? 0 : random.nextInt(1, 5)];
      SearchSpace.firstCces(random.nextInt(65_537), cces, level, firstCces.length, firstCces);
      ue.pdcchCandidates(level, firstCces, firstCces.length);
    }
    return slot;
  }

  private static Slot slot(SplittableRandom random, int maxRbs, int maxUes, boolean limited) {
    int rbs = random.nextInt(1, maxRbs + 1);
    Waveform waveform =
        limited && random.nextInt(3) == 0 ? pick(random, Waveform.values()) : Waveform.CP_OFDM;
    Grid.Builder builder =
        Grid.on(new Bwp(random.nextInt(20), rbs))
            .subbandRbs(1 << random.nextInt(maxRbs < 30 ? 3 : 5))
            .rbgRbs(1 << random.nextInt(5))
            .granularityRbs(limited && random.nextInt(3) == 0 ? 1 << random.nextInt(5) : 1)
            .mcsTable(
                pick(
                    random,
                    McsTable.QAM64,
                    McsTable.QAM256,
                    McsTable.QAM64_LOW_SE,
                    waveform == Waveform.CP_OFDM ? McsTable.QAM1024 : McsTable.QAM64))
            .dataResPerRb(pick(random, 24, 144, 156))
            .effectiveMcs(pick(random, EffectiveMcs.values()))
            .waveform(waveform);
    Grid grid =
        switch (limited ? random.nextInt(8) : -1) {
          case 0 -> builder.maxMcs(random.nextInt(27)).build();
          case 1 -> builder.fixedMcs(random.nextInt(27)).build();
          default -> builder.build();
        };
    Slot slot = new Slot(grid).seed(random.nextLong());
    for (int i = 0, count = random.nextInt(maxUes + 1); i < count; i++) {
      Ue ue = ue(random, grid, "u" + i);
      if (limited && random.nextBoolean()) {
        ue.sinrOffsetDb(random.nextDouble(-6, 3));
      }
      if (limited && random.nextInt(3) == 0) {
        ue.fullPowerRbs(random.nextDouble(1, 1.0 + Math.min(rbs, 40)));
      }
      slot.add(ue);
    }
    for (int holes = limited ? random.nextInt(3) : 0; holes > 0; holes--) {
      int start = random.nextInt(rbs);
      slot.reserve(start, 1 + random.nextInt(1 + (rbs - start - 1) / 4));
    }
    return limited && random.nextInt(3) == 0 ? slot.maxGrants(random.nextInt(5)) : slot;
  }

  private static Ue ue(SplittableRandom random, Grid grid, String id) {
    int[] cqi = new int[random.nextInt(8) == 0 ? 1 : grid.subbands().count()];
    int step = pick(random, 1, 1, 2, 15);
    int value = random.nextInt(16);
    for (int i = 0; i < cqi.length; i++) {
      value = Math.max(0, Math.min(15, value + random.nextInt(-step, step + 1)));
      cqi[i] = value;
    }
    long payloadBits =
        switch (random.nextInt(10)) {
          case 0 -> 0;
          case 1 -> Ue.MAX_PAYLOAD_BITS;
          case 2, 3 -> 2000;
          default -> 1 + random.nextInt(grid.bwp().rbs() * pick(random, 20, 100, 600));
        };
    return new Ue(id)
        .payloadBits(payloadBits)
        .rank(1 + random.nextInt(grid.waveform().maxRank()))
        .cqi(cqi)
        .holDelayMs(0.5 * random.nextInt(15))
        .delayBudgetMs(pick(random, 6, 7, 100))
        .dropProbability(pick(random, 0.1, 1e-3, 1e-5))
        .averageRateBps(pick(random, 1e6, 2e6, random.nextDouble(1e5, 1e7)))
        .slotsSinceGrant(random.nextInt(4));
  }

  @SafeVarargs
  private static <T> T pick(SplittableRandom random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
