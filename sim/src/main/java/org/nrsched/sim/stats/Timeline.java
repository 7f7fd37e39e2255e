package org.nrsched.sim.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;

/**
 * A drop's timeline in at most {@link #MOST_BINS} stretches of time, however long it is. The last
 * may be short.
 *
 * @param deliveredBits in each stretch
 * @param backlogBits the mean in each, of the bits that have arrived and are neither delivered nor
 *     lost
 */
public record Timeline(List<Long> deliveredBits, List<Long> backlogBits) {
  public static final int MOST_BINS = 50;

  /**
   * One stretch of some drops' mean.
   *
   * @param timeS the stretch's middle, from the drop's start
   * @param counted whether the stretch ends after the warm-up
   */
  public record Bin(double timeS, boolean counted, double goodputMbps, double backlogKbit) {}

  /** Collects a timeline from the totals at the end of each stretch. */
  public static final class Recorder {
    private final List<Long> deliveredBits = new ArrayList<>();
    private final List<Long> backlogBits = new ArrayList<>();
    private Totals last = Totals.NONE;
    private int lastSlots;

    public void record(int slotsDone, Totals totals) {
      deliveredBits.add(totals.deliveredBits() - last.deliveredBits());
      backlogBits.add(
          Math.round(
              (totals.backlogBitSlots() - last.backlogBitSlots()) / (slotsDone - lastSlots)));
      last = totals;
      lastSlots = slotsDone;
    }

    public Timeline finish() {
      return new Timeline(List.copyOf(deliveredBits), List.copyOf(backlogBits));
    }
  }

  /** A stretch is whole TDD periods, or the pattern would show as ripple. */
  public static int binSlots(Scenario scenario) {
    int period = new Frame(scenario).periodSlots();
    return period * (1 + (scenario.totalSlots() - 1) / (period * MOST_BINS));
  }

  /** Returns whether the timeline has the stretches of that scenario's drops. */
  public boolean fits(Scenario scenario) {
    int bins = 1 + (scenario.totalSlots() - 1) / binSlots(scenario);
    return deliveredBits.size() == bins && backlogBits.size() == bins;
  }

  Timeline plus(Timeline other) {
    return new Timeline(
        sums(deliveredBits, other.deliveredBits), sums(backlogBits, other.backlogBits));
  }

  /** Takes itself for the sum of so many drops. */
  List<Bin> mean(Scenario scenario, int drops) {
    int binSlots = binSlots(scenario);
    double slotS = scenario.carrier().slotMs() / 1000;
    List<Bin> bins = new ArrayList<>();
    for (int bin = 0; bin < deliveredBits.size(); bin++) {
      int first = bin * binSlots;
      int end = Math.min(first + binSlots, scenario.totalSlots());
      bins.add(
          new Bin(
              slotS * (first + end) / 2,
              end > scenario.warmupSlots(),
              deliveredBits.get(bin) / (slotS * (end - first)) / drops / 1e6,
              backlogBits.get(bin) / 1e3 / drops));
    }
    return bins;
  }

  private static List<Long> sums(List<Long> a, List<Long> b) {
    return IntStream.range(0, a.size()).mapToObj(i -> a.get(i) + b.get(i)).toList();
  }
}
