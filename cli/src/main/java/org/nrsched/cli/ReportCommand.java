package org.nrsched.cli;

import java.io.IOException;
import org.nrsched.cli.report.Publisher;
import org.nrsched.cli.study.Results;
import org.nrsched.cli.study.StudyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Rebuild report.html from a study's stored results.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The folder that run or capacity wrote.")
  private String path = "";

  @Override
  public Integer call() throws IOException {
    StudyFolder folder = new StudyFolder(main.platform.workingFolder().resolve(path));
    Results results = Results.read(folder);
    Publisher.writeReport(results, folder);
    main.out.print(Publisher.console(results));
    main.err.println("Wrote " + folder.file(StudyFolder.REPORT));
    return 0;
  }
}
