package org.nrsched.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Diagnosis;
import org.nrsched.sim.stats.Limit;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.study.folder.Point;

/** Puts into words what limits a cell under one scheduler. */
record Bottleneck(Scenario scenario, SchedulerSummary scheduler, Diagnosis diagnosis) {
  /** Split evidence lists the causes that have at least this share. */
  private static final double LISTED_SHARE = 0.15;

  /** Judges a point by the scheduler with the most goodput. */
  static Bottleneck of(Point point) {
    return of(
        point.scenario(),
        Collections.max(
            point.schedulers(),
            Comparator.comparingDouble(scheduler -> scheduler.all().goodputMbps())));
  }

  static Bottleneck of(Scenario scenario, SchedulerSummary scheduler) {
    return new Bottleneck(scenario, scheduler, scheduler.all().diagnosis());
  }

  /** Returns a table's entry: the limit, or why none is named. */
  static String brief(Diagnosis diagnosis) {
    return switch (diagnosis.evidence()) {
      case CLEAR -> noun(diagnosis.limit().orElseThrow());
      case SPLIT -> "no single one";
      case THIN -> "too few losses";
      case UNEXPLAINED -> "the scheduler";
      case UNCOUNTED -> "not counted";
    };
  }

  /** Returns the limit's name, such as "RBs". */
  String cause() {
    return diagnosis.limit().map(Bottleneck::noun).orElse("unclear");
  }

  /** Returns whether the cell has too few RBs, grants or CCEs for its load. */
  boolean isOverload() {
    return diagnosis
        .limit()
        .filter(List.of(Limit.RBS, Limit.GRANTS, Limit.CONTROL)::contains)
        .isPresent();
  }

  /** Returns a clause such as "RBs are the limit". */
  String clause() {
    return switch (diagnosis.evidence()) {
      case CLEAR -> cause() + (cause().endsWith("s") ? " are" : " is") + " the limit";
      case SPLIT -> "no single limit stands out";
      case THIN -> "the evidence is too thin to name a limit";
      case UNEXPLAINED -> "no limit of the cell explains the result";
      case UNCOUNTED -> "the limit is not known";
    };
  }

  /** Returns the figures behind the diagnosis, as the rest of a sentence. */
  String evidence() {
    if (diagnosis.symptom() == Diagnosis.Symptom.NONE) {
      return "%s meets every target on %s of the RBs".formatted(scheduler.name(), rbUse());
    }
    return switch (diagnosis.evidence()) {
      case CLEAR, UNEXPLAINED -> {
        Limit first = diagnosis.ranked().get(0);
        yield "under %s, %s. That explains %s of %s"
            .formatted(scheduler.name(), reason(first), share(first), subject());
      }
      case SPLIT ->
          "under %s, %s is split between %s"
              .formatted(scheduler.name(), subject(), Words.list(leadingCauses()));
      case THIN ->
          "too few packets were lost or kept waiting under %s. Run more slots or seeds"
              .formatted(scheduler.name());
      case UNCOUNTED ->
          "these drops were stored before the causes of waits were counted. Run the study again to"
              + " find it";
    };
  }

  String sentence() {
    return Words.capitalised(clause()) + ": " + evidence() + ".";
  }

  private String subject() {
    return diagnosis.symptom() == Diagnosis.Symptom.MISSED_TARGETS
        ? "the shortfall"
        : "the waiting";
  }

  private List<String> leadingCauses() {
    List<Limit> ranked = diagnosis.ranked();
    return ranked.stream()
        .filter(limit -> ranked.indexOf(limit) < 2 || diagnosis.share(limit) >= LISTED_SHARE)
        .map(limit -> noun(limit) + " (" + share(limit) + ")")
        .toList();
  }

  private String reason(Limit limit) {
    return switch (limit) {
      case TRAFFIC -> "a flow is held to its own maximum rate";
      case RBS ->
          scheduler.all().rbUse() >= 0.9
              ? "the RBs run out (" + rbUse() + " are in use)"
              : "the RBs run out in bursts%s, though only %s are in use on average"
                  .formatted(
                      scheduler.all().cells() > 1 ? " or in the busiest cells" : "", rbUse());
      case COVERAGE -> "some links are so weak that they need more power, rather than more RBs";
      case GRANTS ->
          "the slot has reached its limit of "
              + Words.count(scenario.limits().maxGrants(), "grant");
      case CONTROL ->
          scheduler
              .all()
              .control()
              .map(
                  control ->
                      "%s of the wanted DCIs find no room and %s of those sent are missed, with %s of the CCEs in use"
                          .formatted(
                              Words.percent(control.blockingRate()),
                              Words.percent(control.missedDciRate()),
                              Words.percent(control.cceUse())))
              .orElseThrow();
      case HARQ ->
          "a UE runs out of HARQ processes, of which it has %d for a round trip of up to %s"
              .formatted(
                  scenario.link().harqProcesses(),
                  Words.count(new Frame(scenario).longestRoundTripSlots(), "slot"));
      case TIMING ->
          "the delay budget is spent waiting for "
              + (scenario.isUplink()
                  ? "the buffer report, the grant and an uplink slot"
                  : "a downlink slot");
      case BLOCK_ERRORS ->
          "blocks fail, or link adaptation avoids that with a far lower MCS than the CQI promises";
      case SCHEDULER -> "the scheduler leaves RBs and grants unused while data wait";
    };
  }

  private static String noun(Limit limit) {
    return switch (limit) {
      case TRAFFIC, COVERAGE, GRANTS, TIMING -> limit.toString();
      case RBS -> "RBs";
      case CONTROL -> "the control channel";
      case HARQ -> "HARQ";
      case BLOCK_ERRORS -> "block errors";
      case SCHEDULER -> "the scheduler's own choices";
    };
  }

  private String share(Limit limit) {
    return Words.fixed(100 * diagnosis.share(limit), 0) + "%";
  }

  private String rbUse() {
    return Words.percent(scheduler.all().rbUse());
  }
}
