package org.nrsched.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.cli.scenario.Draft;
import org.nrsched.cli.study.Manifest;
import org.nrsched.cli.study.Point;
import org.nrsched.cli.study.Study;
import picocli.CommandLine.Command;

@Command(
    name = "run",
    description = "Simulate a study, print a comparison and write the results and a report.")
final class RunCommand extends StudyCommand {
  @Override
  @Nullable Double satisfiedShare(Draft draft, @Nullable Manifest stored) {
    return null;
  }

  @Override
  List<Point> simulate(Study study) throws IOException {
    return study.run();
  }
}
