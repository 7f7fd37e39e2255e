package org.nrsched.cli;

import java.io.IOException;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.report.JsonAnswer;
import org.nrsched.report.StudyReport;
import org.nrsched.study.folder.FolderLock;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Rebuild report.html from a study's stored results.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The folder that run or capacity wrote.")
  private String path = "";

  @Mixin private JsonOption json = new JsonOption();

  @Override
  public Integer call() throws IOException {
    Location place = main.platform.workingFolder().resolve(path);
    StudyFolder readOnly = new StudyFolder(place);
    readOnly.checkHoldsStudy();
    FolderLock lock;
    try {
      lock = FolderLock.of(place);
    } catch (IOException e) {
      print(StoredStudy.readSoFar(readOnly), readOnly);
      return main.fail(
          Main.FAILED,
          place
              + ": cannot be written ("
              + BadInputException.reason(e)
              + "), so report.html was not rebuilt; copy the folder to rebuild it");
    }
    try (lock) {
      StoredStudy results = StoredStudy.readSoFar(lock.folder());
      StudyReport.writeReport(results, lock.folder());
      print(results, readOnly);
    }
    main.err.println("Wrote " + place.resolve(StudyFolder.REPORT));
    return 0;
  }

  private void print(StoredStudy results, StudyFolder folder) {
    json.print(main, () -> StudyReport.console(results), () -> JsonAnswer.of(results, folder));
  }
}
