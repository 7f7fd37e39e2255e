package org.nrsched.study.league;

import java.io.IOException;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.run.FrontEnd;
import org.nrsched.study.run.Progress;
import org.nrsched.study.run.SchedulerTimes;

/**
 * The front end of one scenario of a league. It times each scheduler, and makes the hint on how to
 * resume name the league's folder.
 */
final class TimingFrontEnd implements FrontEnd {
  private final FrontEnd frontEnd;
  private final StudyFolder league;
  private SchedulerTimes times = new SchedulerTimes(Progress.NONE);

  TimingFrontEnd(FrontEnd frontEnd, StudyFolder league) {
    this.league = league;
    this.frontEnd = frontEnd;
  }

  /** Returns NaN if every drop was stored already. */
  double microsPerSlot(int scheduler) {
    return times.microsPerSlot(scheduler);
  }

  @Override
  public void note(String text) {
    frontEnd.note(text);
  }

  @Override
  public Progress started(StudyFolder folder, Scenario scenario) {
    times = new SchedulerTimes(frontEnd.started(league, scenario));
    return times;
  }

  @Override
  public void finished(StudyFolder folder, StoredStudy results) throws IOException {
    frontEnd.finished(folder, results);
  }
}
