package org.nrsched.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nrsched.cli.input.BadInputException;
import org.nrsched.cli.input.Numbers;
import org.nrsched.cli.scenario.Draft;
import org.nrsched.cli.study.CapacitySearch;
import org.nrsched.cli.study.Manifest;
import org.nrsched.cli.study.Point;
import org.nrsched.cli.study.Study;
import org.nrsched.core.internal.Check;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SettingException;
import org.nrsched.sim.scenario.TrafficClass;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "capacity",
    description =
        "Search for the most UEs that each scheduler can satisfy, starting from the scenario's UE"
            + " counts.")
final class CapacityCommand extends StudyCommand {
  private static final double DEFAULT_SHARE = 0.95;

  @Option(
      names = "--satisfied",
      paramLabel = "SHARE",
      description =
          "The share of UEs that must meet their loss target, as 0.9 or 90%% (default: 0.95).")
  private @Nullable String satisfied;

  @Option(
      names = "--max-ues",
      paramLabel = "N",
      description = "Where the search stops (default: ${DEFAULT-VALUE}).")
  private int maxUes = 500;

  @Option(
      names = "--fixed-length",
      description =
          "Keep the scenario's slots and warm-up, in place of lengthening drops until the answer"
              + " settles.")
  private boolean fixedLength;

  private double share = DEFAULT_SHARE;

  @Override
  Double satisfiedShare(Draft draft, @Nullable Manifest stored) {
    BadInputException.at("--max-ues", () -> Check.range("the number", maxUes, 1, Scenario.MAX_UES));
    Scenario scenario = draft.bind();
    draft.check(
        () -> {
          SettingException.check(
              scenario.maxSeeds() == null,
              "maxSeeds",
              "capacity needs the same seeds at every UE count; raise seeds instead");
          SettingException.check(
              !scenario.traffic().stream().allMatch(TrafficClass::isFullBuffer),
              "traffic",
              "capacity needs a class with packets, since a full buffer has no loss to judge");
        });
    String text = satisfied;
    if (text != null) {
      share =
          BadInputException.at(
              "--satisfied",
              () ->
                  text.endsWith("%")
                      ? Numbers.real(text.substring(0, text.length() - 1), 1, 100, true) / 100
                      : Numbers.real(text, 0.01, 1, true));
    } else if (stored != null) {
      share = Objects.requireNonNullElse(stored.satisfiedShare(), DEFAULT_SHARE);
    }
    return share;
  }

  @Override
  List<Point> simulate(Study study) throws IOException {
    return study.search(new CapacitySearch(share, maxUes, !fixedLength));
  }
}
