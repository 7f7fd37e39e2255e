package org.nrsched.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.run.DryRun;

/** Writes a finished study's page, and its table for the console. */
public final class StudyReport {
  private StudyReport() {}

  public static void writeReport(StoredStudy results, StudyFolder folder) throws IOException {
    folder.write(StudyFolder.REPORT, Page.of("report.html", "report.js", ReportData.of(results)));
  }

  public static String dryRun(DryRun estimate, boolean searches) {
    double seconds = estimate.seconds();
    String time =
        seconds < 90
            ? Words.fixed(Math.max(1, seconds), 0) + " s"
            : seconds < 5400
                ? Words.fixed(seconds / 60, 0) + " minutes"
                : Words.fixed(seconds / 3600, 1) + " hours";
    return "The scenario is sound: %s, %d drops, %d slots%s.\nOn %s here, it takes about %s and %d MB of heap.\n%s"
        .formatted(
            Words.count(estimate.points(), "point"),
            estimate.drops(),
            estimate.slots(),
            estimate.storedDrops() == 0
                ? ""
                : ", beside " + estimate.storedDrops() + " stored drops",
            Words.count(estimate.threads(), "thread"),
            time,
            estimate.heapBytes() >> 20,
            searches
                ? "A search for capacity adds points and lengthens drops, often to 20 times that.\n"
                : "");
  }

  public static String console(StoredStudy results) {
    List<String> parts = new ArrayList<>();
    if (results.manifest().satisfiedShare() == null) {
      for (Point point : results.points()) {
        parts.add(Tables.comparison(point).aligned());
        if (point.scenario().network() != null) {
          parts.add(Tables.radio(point).aligned());
        }
        ControlReport.table(point).map(TextTable::aligned).ifPresent(parts::add);
      }
    } else {
      results.byVariant().forEach(points -> parts.add(Tables.capacity(results, points).aligned()));
    }
    if (results.byVariant().size() > 1) {
      parts.add(Answer.to(results).table().aligned());
    }
    Answer.of(results)
        .forEach(paragraph -> parts.add(paragraph.replaceAll("(.{1,100})(?: |$)", "$1\n")));
    if (results.scenario().maxSeeds() != null && results.isFinished()) {
      List<String> open =
          results.points().stream().filter(Point::isOpen).map(Point::label).toList();
      parts.add(
          open.isEmpty()
              ? "Every loss target is confirmed or refuted.\n"
              : "At the cap of "
                  + results.scenario().maxSeeds()
                  + " seeds, some loss targets are still open: "
                  + String.join("; ", open)
                  + ".\n");
    }
    return String.join("\n", parts);
  }
}
