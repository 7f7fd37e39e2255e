package org.nrsched.report;

import java.util.Comparator;
import java.util.List;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.study.folder.Point;

/** Reports a link that spends its RBs on packets that then miss their delay budget. */
final class WastedBits {
  /** From this share of the decoded bits, goodput misleads about what the link can carry. */
  private static final double REPORTED_SHARE = 0.25;

  private record Case(Point point, SchedulerSummary scheduler) {}

  private WastedBits() {}

  /** Returns a paragraph on the worst case, or none. */
  static List<String> of(List<Point> points) {
    return points.stream()
        .flatMap(point -> point.schedulers().stream().map(scheduler -> new Case(point, scheduler)))
        .filter(each -> each.scheduler().all().wastedShare() >= REPORTED_SHARE)
        .max(Comparator.comparingDouble(each -> each.scheduler().all().wastedShare()))
        .map(worst -> words(worst, points.size() > 1))
        .stream()
        .toList();
  }

  private static String words(Case worst, boolean namesPoint) {
    SchedulerSummary scheduler = worst.scheduler();
    boolean discardsEarly =
        worst.point().scenario().traffic().stream()
            .allMatch(
                traffic ->
                    traffic.isFullBuffer() || traffic.discard() == TrafficClass.Discard.EARLY);
    return "Under %s%s, the link decodes %s Mb/s, but the goodput is %s: %s of the decoded bits belong to packets that are never finished in time.%s"
        .formatted(
            scheduler.name(),
            namesPoint ? " at " + SweepAxis.fullLabel(worst.point()) : "",
            Words.amount(scheduler.all().decodedMbps()),
            Words.amount(scheduler.all().goodputMbps()),
            Words.percent(scheduler.all().wastedShare()),
            discardsEarly
                ? ""
                : " With discard: early, a class does not begin a packet that cannot make it.");
  }
}
