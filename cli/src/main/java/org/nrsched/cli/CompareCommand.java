package org.nrsched.cli;

import org.nrsched.input.BadInputException;
import org.nrsched.report.Comparison;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Show how two stored studies differ, in their settings and their results.")
final class CompareCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "A", description = "The folder of one study.")
  private String first = "";

  @Parameters(index = "1", paramLabel = "B", description = "The folder of the other.")
  private String second = "";

  @Mixin private JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    Comparison comparison = new Comparison(read(first), read(second));
    if (comparison.isEmpty()) {
      throw new BadInputException(
          second,
          "has no UE count, sweep value and scheduler in common with "
              + first
              + "; add one with --resume");
    }
    json.print(main, comparison::text, comparison::json);
    return 0;
  }

  private StoredStudy read(String path) {
    return StoredStudy.read(new StudyFolder(main.platform.workingFolder().resolve(path)));
  }
}
