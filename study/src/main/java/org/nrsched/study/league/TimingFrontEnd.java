package org.nrsched.study.league;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.run.FrontEnd;
import org.nrsched.study.run.Progress;

/**
 * The front end of one scenario of a league. It times each scheduler, and makes the hint on how to
 * resume name the league's folder.
 */
final class TimingFrontEnd implements FrontEnd {
  private final FrontEnd frontEnd;
  private final StudyFolder league;
  private final Map<Integer, long[]> nanosAndSlots = new ConcurrentHashMap<>();

  TimingFrontEnd(FrontEnd frontEnd, StudyFolder league) {
    this.league = league;
    this.frontEnd = frontEnd;
  }

  /** Returns NaN if every drop was stored already. */
  double microsPerSlot(int scheduler) {
    long[] sums = nanosAndSlots.getOrDefault(scheduler, new long[2]);
    return sums[0] / 1e3 / sums[1];
  }

  @Override
  public void note(String text) {
    frontEnd.note(text);
  }

  @Override
  public Progress started(StudyFolder folder, Scenario scenario) {
    Progress shown = frontEnd.started(league, scenario);
    return new Progress() {
      @Override
      public void expect(long slots) {
        shown.expect(slots);
      }

      @Override
      public void advance(long slots) {
        shown.advance(slots);
      }

      @Override
      public void addTime(int scheduler, long totalNanos, long slots) {
        nanosAndSlots.merge(
            scheduler,
            new long[] {totalNanos, slots},
            (a, b) -> new long[] {a[0] + b[0], a[1] + b[1]});
      }

      @Override
      public void close() {
        shown.close();
      }
    };
  }

  @Override
  public void finished(StudyFolder folder, StoredStudy results) throws IOException {
    frontEnd.finished(folder, results);
  }
}
