package org.nrsched.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nrsched.report.StudyReport;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.plugin.ShutdownHook;
import org.nrsched.study.run.FailedSlotException;
import org.nrsched.study.run.FrontEnd;
import org.nrsched.study.run.Progress;

/** The front end of a shell: notes and progress on stderr, and a page for each study. */
record Console(PrintWriter err, boolean quiet, boolean isTerminal) implements FrontEnd {
  /** Returns the message of a scheduler's failure, with the command that replays it. */
  static String failure(FailedSlotException failure, Plugins plugins) {
    return Stream.concat(
            Stream.of("nrsched", "schedule", failure.file(), "--scheduler", failure.scheduler()),
            plugins.flags().stream())
        .map(word -> word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(
            Collectors.joining(" ", failure.getMessage() + "\nReplay that slot with:\n  ", ""));
  }

  @Override
  public void note(String text) {
    err.println(text);
  }

  @Override
  public Progress started(StudyFolder folder, Scenario scenario) {
    return new ConsoleProgress(
        quiet ? new PrintWriter(Writer.nullWriter()) : err,
        meter(),
        scenario.schedulers(),
        new ShutdownHook(
            () ->
                note(
                    "\nStopped. Finished drops are kept; continue with --resume --out "
                        + folder.folder())));
  }

  @Override
  public void finished(StudyFolder folder, StoredStudy results) throws IOException {
    StudyReport.writeReport(results, folder);
  }

  private Progress meter() {
    if (quiet) {
      return Progress.NONE;
    }
    long startNanos = System.nanoTime();
    return isTerminal
        ? new ProgressMeter.Bar(err)
        : new ProgressMeter.Lines(err, () -> Math.round((System.nanoTime() - startNanos) / 1e9));
  }
}
