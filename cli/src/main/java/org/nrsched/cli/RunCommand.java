package org.nrsched.cli;

import org.nrsched.study.run.PointSearch;
import org.nrsched.study.run.SeedSearch;
import picocli.CommandLine.Command;

@Command(
    name = "run",
    description = "Simulate a study, print a comparison and write the results and a report.")
final class RunCommand extends StudyCommand {
  @Override
  PointSearch search() {
    return new SeedSearch();
  }
}
