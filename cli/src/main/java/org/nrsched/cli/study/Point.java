package org.nrsched.cli.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nrsched.cli.scenario.Variant;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.SchedulerSummary;

/** One UE count of one variant, with the sums of the seeds that it has so far. */
public final class Point {
  private final Variant variant;
  private final int ues;
  private final List<SchedulerSummary> schedulers;
  private int seeds;

  public Point(Variant variant, int ues) {
    this.variant = variant;
    this.ues = ues;
    schedulers =
        IntStream.range(0, scenario().schedulers().size())
            .mapToObj(index -> new SchedulerSummary(scenario(), index))
            .toList();
  }

  public Variant variant() {
    return variant;
  }

  public Scenario scenario() {
    return variant.scenario();
  }

  public int ues() {
    return ues;
  }

  public int seeds() {
    return seeds;
  }

  public List<SchedulerSummary> schedulers() {
    return schedulers;
  }

  public String label() {
    return ues
        + (ues == 1 ? " UE" : " UEs")
        + (variant.values().isEmpty() ? "" : ", " + variant.label());
  }

  /** Adds stored drops, in the order of their seeds, until it has {@code total}. */
  public void readUpTo(int total, StudyFolder folder) {
    for (; seeds < total; seeds++) {
      DropResult drop = folder.readDrop(this, scenario().firstSeed() + seeds);
      schedulers.forEach(scheduler -> scheduler.add(drop));
    }
  }

  /** Returns whether some loss target is neither confirmed nor refuted. */
  public boolean isOpen() {
    return schedulers.stream()
        .flatMap(scheduler -> scheduler.classes().stream())
        .anyMatch(summary -> summary.verdict().equals(Optional.of(ClassSummary.Verdict.OPEN)));
  }
}
