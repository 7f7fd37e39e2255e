package org.nrsched.sim;

import java.util.ArrayDeque;
import java.util.stream.IntStream;
import org.nrsched.core.Ue;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.channel.ChannelConfig;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.csi.ReportClock;

/** One UE's reports, from their measurement against an {@link Air} until the scheduler has them. */
final class CsiFeed {
  /**
   * The long-run bits per RB are a plain mean at first, and then forget with this time constant.
   */
  private static final int LONG_RUN_SLOTS = 2000;

  private final UeChannel channel;
  private final Air air;

  private final ReportClock clock;

  /** The one that the scheduler has, and then those on their way. */
  private final ArrayDeque<Report> reports = new ArrayDeque<>();

  /** By rank and CQI, in the widest grant. */
  private final int[][] bitsOfCqi;

  private int measured;
  private int known = -1;
  private double bitsPerRb;
  private double averageBitsPerRb;

  CsiFeed(UeChannel channel, Air air, ChannelConfig config) {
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
    clock = config.csi().clock();
  }

  /**
   * Call it as a slot begins, while the air still has the one before. A report with no delay hears
   * that one too.
   */
  void advance(int slot, int knownChannelSlot) {
    for (int last = clock.reportBy(Math.max(slot - 1, knownChannelSlot));
        measured <= last;
        measured++) {
      reports.add(channel.measure(measured, reports.peekLast(), air));
    }
    if (known < clock.reportBy(knownChannelSlot)) {
      known = clock.reportBy(knownChannelSlot);
      while (reports.size() > measured - known) {
        reports.removeFirst();
      }
      bitsPerRb = bitsPerRb(report());
    }
    averageBitsPerRb += (bitsPerRb - averageBitsPerRb) / Math.min(slot + 1, LONG_RUN_SLOTS);
  }

  Report report() {
    return reports.getFirst();
  }

  /** Tells {@code ue} what the UE has reported. */
  Ue describe(Ue ue, int slot) {
    Report report = report();
    return ue.rank(report.rank())
        .reportAgeSlots(slot - clock.measuredSlot(known))
        .cqi(report.cqi(), 0, report.cqi().length)
        .averageBitsPerRb(averageBitsPerRb);
  }

  private double bitsPerRb(Report report) {
    int[] bits = bitsOfCqi[report.rank() - 1];
    int sum = 0;
    for (byte cqi : report.cqi()) {
      sum += bits[cqi];
    }
    return (double) sum / report.cqi().length / Bwp.MAX_RBS;
  }
}
