package org.nrsched.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nrsched.core.internal.DataFile;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;

/** Writes a finished study's page, and its table for the console. */
public final class Publisher {
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
  private static final Pattern PLACEHOLDER = Pattern.compile("/\\*include (\\S+)\\*/");

  private Publisher() {}

  public static void writeReport(StoredStudy results, StudyFolder folder) throws IOException {
    // With no "<" left in the data, no text of a user's can end the script element.
    String data = ReportData.of(results).toString().replace("<", "\\u003c");
    folder.writeText(
        StudyFolder.REPORT,
        PLACEHOLDER
            .matcher(DataFile.text(Publisher.class, "report.html"))
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        switch (match.group(1)) {
                          case "data" -> data;
                          case "echarts" -> DataFile.text(Publisher.class, ECHARTS);
                          default -> DataFile.text(Publisher.class, match.group(1));
                        })));
  }

  public static String console(StoredStudy results) {
    List<String> parts = new ArrayList<>();
    if (results.manifest().satisfiedShare() == null) {
      results.points().forEach(point -> parts.add(Tables.comparison(point).aligned()));
    } else {
      results.byVariant().forEach(points -> parts.add(Tables.capacity(results, points).aligned()));
    }
    Answer.of(results)
        .forEach(paragraph -> parts.add(paragraph.replaceAll("(.{1,100})(?: |$)", "$1\n")));
    if (results.scenario().maxSeeds() != null) {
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
