package org.nrsched.report;

import org.nrsched.sim.stats.Estimate;
import org.nrsched.sim.stats.SchedulerSummary;

/** A figure by which schedulers are ranked. */
enum Kpi {
  GOODPUT("goodput", " Mb/s", "Mb/s"),
  SATISFIED("share of satisfied UEs", "%", "points");

  final String noun;
  final String gapUnit;
  private final String unit;

  Kpi(String noun, String unit, String gapUnit) {
    this.noun = noun;
    this.unit = unit;
    this.gapUnit = gapUnit;
  }

  /** Returns a scheduler's value in the KPI's unit; NaN if no UE has a target. */
  double of(SchedulerSummary scheduler) {
    return this == GOODPUT ? scheduler.all().goodputMbps() : 100 * scheduler.all().satisfiedShare();
  }

  /** Returns one scheduler's lead over another, paired by seed. */
  Estimate gap(SchedulerSummary one, SchedulerSummary other) {
    return this == GOODPUT
        ? one.all().goodputOver(other.all())
        : one.all().satisfiedOver(other.all()).times(100);
  }

  String words(double value) {
    return Double.isNaN(value) ? "-" : Words.amount(value) + unit;
  }
}
