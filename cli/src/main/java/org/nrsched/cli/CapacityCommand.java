package org.nrsched.cli;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Check;
import org.nrsched.input.BadInputException;
import org.nrsched.input.text.Numbers;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.run.CapacitySearch;
import org.nrsched.study.run.PointSearch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "capacity",
    description =
        "Search for the most UEs that each scheduler can satisfy, starting from the scenario's UE"
            + " counts.")
final class CapacityCommand extends StudyCommand {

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

  @Override
  PointSearch search() {
    BadInputException.at("--max-ues", () -> Check.range("the number", maxUes, 1, Scenario.MAX_UES));
    String text = satisfied;
    return new CapacitySearch(
        text == null ? null : BadInputException.at("--satisfied", () -> share(text)),
        maxUes,
        !fixedLength);
  }

  private static double share(String text) {
    return text.endsWith("%")
        ? Numbers.real(text.substring(0, text.length() - 1), 1, 100, true) / 100
        : Numbers.real(text, 0.01, 1, true);
  }
}
