package org.nrsched.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.text.Numbers;
import org.nrsched.report.JsonAnswer;
import org.nrsched.report.LeagueTables;
import org.nrsched.study.league.League;
import org.nrsched.study.league.LeagueRequest;
import org.nrsched.study.league.Plan;
import org.nrsched.study.league.Standing;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.run.FailedSlotException;
import org.nrsched.study.run.StudyRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "league",
    description = "Run the schedulers over many different scenarios, and rank them.")
final class LeagueCommand extends Subcommand {
  @Option(
      names = "--cells",
      split = ",",
      paramLabel = "A,B",
      description = "Scenarios of the league, presets or files (default: all of the league's).")
  private @Nullable List<String> scenarios;

  @Option(
      names = "--schedulers",
      split = ",",
      paramLabel = "A,B",
      description = "The entrants beside the baseline, in place of the built-in ones.")
  private @Nullable List<String> schedulers;

  @Option(
      names = "--enter",
      split = ",",
      paramLabel = "A,B",
      description = "More entrants. Allocators from --plugin and --external enter by themselves.")
  private List<String> entered = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "NAME",
      description = "What all are compared with (default: first-fit:deadline).")
  private @Nullable String baseline;

  @Option(
      names = "--first-seed",
      paramLabel = "N",
      description =
          "Each scenario's seeds start here, plus a multiple of 1000 that its name decides"
              + " (default: 1).")
  private @Nullable String firstSeed;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Drops in each scenario (default: its own).")
  private @Nullable String seeds;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a setting in every scenario. May be repeated.")
  private List<String> changes = new ArrayList<>();

  @Mixin private JsonOption json = new JsonOption();
  @Mixin private RunOptions run = new RunOptions();
  @Mixin private PluginOptions pluginOptions = new PluginOptions();

  @Override
  public Integer call() throws IOException {
    Plugins plugins = pluginOptions.plugins();
    League league =
        new League(
            main.platform, plugins, main.host.catalog(plugins), main.host.frontEnd(run.quiet));
    try {
      League.Outcome outcome = league.run(request(), this::say);
      json.print(
          main,
          () -> LeagueTables.of(outcome),
          () -> JsonAnswer.rows(out -> Standing.rows(outcome.standings(), out)));
      say(
          "The results are in "
              + outcome.folder().resolve(League.CSV)
              + ", and each scenario's study is beside it");
      return 0;
    } catch (FailedSlotException e) {
      return main.fail(Main.FAILED, main.host.failure(e, plugins));
    }
  }

  private LeagueRequest request() {
    List<Plan.Change> all = new ArrayList<>();
    for (String change : changes) {
      String[] pair = ScenarioOptions.pair("--set", change);
      all.add(new Plan.Change("--set " + Names.shorten(change), pair[0], pair[1]));
    }
    if (seeds != null) {
      all.add(new Plan.Change("--seeds", "seeds", seeds));
    }
    String seed = firstSeed;
    return new LeagueRequest(
        scenarios,
        baseline,
        schedulers,
        entered,
        seed == null
            ? null
            : BadInputException.at(
                "--first-seed", () -> (int) Numbers.whole(seed, 0, Plan.MAX_SEED)),
        all,
        new StudyRequest.Output(run.out, run.mode(), false),
        run.threads());
  }

  private void say(String line) {
    if (!run.quiet) {
      main.err.println(line);
    }
  }
}
