package org.nrsched.study.run;

import java.io.IOException;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;

/** How a front end takes part in a study. */
public interface FrontEnd {
  /** Shows nothing. */
  FrontEnd NONE = text -> {};

  /** Tells the user of something that is no error. */
  void note(String text);

  /** Returns what shows the progress of the drops that are about to run in a folder. */
  default Progress started(StudyFolder folder, Scenario scenario) {
    return Progress.NONE;
  }

  /** May add files to the folder, which is still locked and not yet marked as finished. */
  default void finished(StudyFolder folder, StoredStudy results) throws IOException {}
}
