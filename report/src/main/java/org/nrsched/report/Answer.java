package org.nrsched.report;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.StoredStudy;

/** What a study opens with: a few short paragraphs and one table, however many points it has. */
sealed interface Answer permits PointAnswer, SweepAnswer, CapacityAnswer {
  /** Says who leads, and what limits the cell. */
  List<String> findings();

  TextTable table();

  /** A plain study is judged at its heaviest load. */
  static Answer to(StoredStudy results) {
    if (results.manifest().satisfiedShare() != null) {
      return new CapacityAnswer(results);
    }
    List<Point> heaviest =
        results.byVariant().stream().map(points -> points.get(points.size() - 1)).toList();
    return heaviest.size() == 1 ? new PointAnswer(heaviest.get(0)) : new SweepAnswer(heaviest);
  }

  /** Returns the findings, with any warning about the whole study. */
  static List<String> of(StoredStudy results) {
    List<String> paragraphs = new ArrayList<>();
    results.unfinishedNote().ifPresent(paragraphs::add);
    results.modelNote().ifPresent(paragraphs::add);
    paragraphs.addAll(to(results).findings());
    if (results.manifest().satisfiedShare() == null) {
      paragraphs.addAll(WastedBits.of(results.points()));
    }
    RareLosses.caveat(results.points()).ifPresent(paragraphs::add);
    List<String> departures =
        results.points().stream()
            .flatMap(point -> point.scenario().carrier().beyondFr2().stream())
            .distinct()
            .toList();
    if (!departures.isEmpty()) {
      paragraphs.add(
          "Not standard: " + Words.list(departures) + ". No real cell is like this one.");
    }
    return paragraphs;
  }
}
