package org.nrsched.sim.mac;

import java.util.ArrayDeque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Ue;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.channel.ChannelConfig;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.control.ControlLink;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.csi.ReportClock;

/**
 * One UE's reports, from their measurement against an {@link Air} until the scheduler has them.
 * Where no other cell is heard, a report depends on the time alone, so it is worked out only if
 * someone reads it.
 */
public final class CsiFeed {
  /**
   * The long-run bits per RB are a plain mean at first, and then forget with this time constant.
   */
  private static final int LONG_RUN_SLOTS = 2000;

  /** That mean takes in a report at most this often. */
  private static final int SAMPLE_SLOTS = 40;

  /** Below this efficiency, about 1 dB of SINR, a link gains more from power than from RBs. */
  public static final double WEAK_BITS_PER_RE = 0.7;

  private final UeChannel channel;
  private final Air air;
  private final ReportClock clock;
  private final int reportsPerSample;

  /** In a network, the reports that have been measured and have not yet arrived. */
  private final ArrayDeque<Report> onTheirWay = new ArrayDeque<>();

  /** By rank and CQI, in the widest grant. */
  private final int[][] bitsOfCqi;

  private final int dataResPerRb;
  private int known = -1;
  private @Nullable Report report;
  private int chosenIn = -1;
  private @Nullable Report chosen;
  private int sample = -1;
  private @Nullable Report rated;
  private double ratedBitsPerRb;
  private double sampledBitsPerRb;
  private double averageBitsPerRb;

  public CsiFeed(UeChannel channel, Air air, ChannelConfig config) {
    this.channel = channel;
    this.air = air;
    bitsOfCqi =
        IntStream.rangeClosed(1, config.csi().maxRank())
            .mapToObj(
                rank ->
                    IntStream.rangeClosed(0, McsTable.MAX_CQI)
                        .map(
                            cqi ->
                                config
                                    .grid()
                                    .tbsBits(
                                        channel.rates().mcsAtFullPower(cqi), Bwp.MAX_RBS, rank))
                        .toArray())
            .toArray(int[][]::new);
    dataResPerRb = config.grid().dataResPerRb();
    clock = config.csi().clock();
    reportsPerSample = Math.max(1, SAMPLE_SLOTS / clock.periodSlots());
  }

  /**
   * Measures and delivers the reports that are due. The air still holds the previous slot, so even
   * a report with no delay hears that slot's interference.
   */
  public void advance(int slot, int knownChannelSlot) {
    if (air.cells() > 1) {
      int last = clock.reportBy(Math.max(slot - 1, knownChannelSlot));
      for (int next = known + onTheirWay.size() + 1; next <= last; next++) {
        onTheirWay.add(measure(next));
      }
    }
    for (int arrived = clock.reportBy(knownChannelSlot); known < arrived; known++) {
      report = onTheirWay.poll();
    }
    if (known / reportsPerSample > sample) {
      sample = known / reportsPerSample;
      sampledBitsPerRb = bitsPerRb();
    }
    averageBitsPerRb += (sampledBitsPerRb - averageBitsPerRb) / Math.min(slot + 1, LONG_RUN_SLOTS);
  }

  public ControlLink controlLink() {
    return channel.controlLink();
  }

  /** Returns the latest report that the scheduler has. */
  public Report report() {
    if (report == null) {
      report = measure(known);
    }
    return report;
  }

  /** Returns what an RB carries at full power, by the report that the scheduler has. */
  @SuppressWarnings("ReferenceEquality") // Each report is one object.
  public double bitsPerRb() {
    if (rated != report()) {
      rated = report();
      ratedBitsPerRb = bitsPerRb(rated);
    }
    return ratedBitsPerRb;
  }

  public boolean isWeak() {
    return bitsPerRb() < WEAK_BITS_PER_RE * dataResPerRb;
  }

  /** Returns the most that a whole slot carries, within the UE's power. */
  double bandBits() {
    double sum = 0;
    for (byte cqi : report().cqi()) {
      sum += channel.rates().bandBits(cqi);
    }
    return sum / report().cqi().length * report().rank() * dataResPerRb;
  }

  /** Returns what an RB carries at full power: now or in the long run, whichever is more. */
  double hopefulBitsPerRb() {
    return Math.max(bitsPerRb(), averageBitsPerRb);
  }

  /** Tells {@code ue} what the UE has reported. */
  public Ue describe(Ue ue, int slot) {
    byte[] cqi = report().cqi();
    return ue.rank(report().rank())
        .reportAgeSlots(slot - clock.measuredSlot(known))
        .cqi(cqi, 0, cqi.length)
        .averageBitsPerRb(averageBitsPerRb);
  }

  private Report measure(int index) {
    int choosing = index - index % clock.reportsPerRank();
    if (chosen == null || choosing != chosenIn) {
      chosen = channel.measure(choosing, null, air);
      chosenIn = choosing;
    }
    return index == choosing ? chosen : channel.measure(index, chosen, air);
  }

  private double bitsPerRb(Report sampled) {
    int[] bits = bitsOfCqi[sampled.rank() - 1];
    int sum = 0;
    for (byte cqi : sampled.cqi()) {
      sum += bits[cqi];
    }
    return (double) sum / sampled.cqi().length / Bwp.MAX_RBS;
  }
}
