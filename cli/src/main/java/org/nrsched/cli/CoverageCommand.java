package org.nrsched.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.input.Place;
import org.nrsched.input.text.Node;
import org.nrsched.input.text.Numbers;
import org.nrsched.report.CoveragePage;
import org.nrsched.study.coverage.Coverage;
import org.nrsched.study.scenario.Draft;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "coverage",
    description = "Drop UEs with no traffic, and show their coupling gain, SIR and SINR.")
final class CoverageCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PRESET|FILE.yaml",
      description = "The scenario (default: the preset ${DEFAULT-VALUE}).")
  private String scenario = "urban-macro";

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "UEs to drop (default: ${DEFAULT-VALUE}).")
  private String samples = "10000";

  @Option(names = "--first-seed", paramLabel = "N", description = "The seed of the first drop.")
  private @Nullable String firstSeed;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change any setting, as in carrier.frequencyGhz=28. May be repeated.")
  private List<String> changes = new ArrayList<>();

  @Option(names = "--quiet", description = "Do not say where the results are.")
  private boolean quiet;

  @Mixin private OutputOptions folder = new OutputOptions();

  @Override
  public Integer call() {
    int count =
        BadInputException.at(
            "--samples", () -> (int) Numbers.whole(samples, 1, Coverage.MAX_SAMPLES));
    Location here = main.platform.workingFolder();
    Draft draft = Draft.find(scenario, here);
    for (String change : changes) {
      draft = ScenarioOptions.change(change).apply(draft);
    }
    if (firstSeed != null) {
      draft = draft.with("firstSeed", new Node.Scalar(firstSeed, false, Place.of("--first-seed")));
    }
    folder.checkFree(main.platform, List.of(Coverage.CSV, Coverage.PAGE));
    Coverage coverage = Coverage.of(draft.anchored(here), here, count);
    coverage.notes().forEach(main.err::println);
    Location place =
        folder.write(
            main.platform,
            coverage.scenario().name() + "-coverage",
            Map.of(Coverage.CSV, coverage.csv(), Coverage.PAGE, CoveragePage.html(coverage)));
    main.out.print(CoveragePage.console(coverage));
    main.out.flush();
    if (!quiet) {
      main.err.println("The results are in " + place + "; open " + place.resolve(Coverage.PAGE));
    }
    return 0;
  }
}
