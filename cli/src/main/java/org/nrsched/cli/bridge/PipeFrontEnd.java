package org.nrsched.cli.bridge;

import java.io.IOException;
import java.util.List;
import org.nrsched.report.JsonAnswer;
import org.nrsched.report.StudyReport;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.run.FrontEnd;
import org.nrsched.study.run.Progress;

/** Sends Python a study's notes, its progress and its answer. */
public record PipeFrontEnd(Pipe pipe) implements FrontEnd {
  @Override
  public void note(String text) {
    pipe.send(new Message("note", text, List.of()));
  }

  @Override
  public Progress started(StudyFolder folder, Scenario scenario) {
    pipe.send(new Message("started", folder.folder().toString(), List.of()));
    return new Progress() {
      @Override
      public void expect(long slots) {
        pipe.send(Message.of("expect", (double) slots));
      }

      @Override
      public void advance(long slots) {
        pipe.send(Message.of("advance", (double) slots));
      }
    };
  }

  @Override
  public void finished(StudyFolder folder, StoredStudy results) throws IOException {
    StudyReport.writeReport(results, folder);
    describe(folder, results);
  }

  public void describe(StudyFolder folder, StoredStudy results) {
    pipe.send(Message.json("study", JsonAnswer.forFigures(results, folder)));
  }
}
