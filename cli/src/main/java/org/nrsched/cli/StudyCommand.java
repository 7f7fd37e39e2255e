package org.nrsched.cli;

import java.io.IOException;
import org.nrsched.report.JsonAnswer;
import org.nrsched.report.StudyReport;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.run.CapacitySearch;
import org.nrsched.study.run.DryRun;
import org.nrsched.study.run.Engine;
import org.nrsched.study.run.FailedSlotException;
import org.nrsched.study.run.PointSearch;
import org.nrsched.study.run.StudyRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run} and {@code capacity} share: their flags, and what they print. */
abstract class StudyCommand extends Subcommand {
  @Mixin private ScenarioOptions options = new ScenarioOptions();
  @Mixin private RunOptions run = new RunOptions();

  @Option(
      names = "--trace-slots",
      description = "Also write every slot and its answer to slots.jsonl.")
  private boolean traceSlots;

  @Option(
      names = "--dry-run",
      description =
          "Check the scenario and estimate its time and memory, in a few seconds. Write nothing.")
  private boolean dryRun;

  @Mixin private JsonOption json = new JsonOption();
  @Mixin private PluginOptions pluginOptions = new PluginOptions();

  abstract PointSearch search();

  @Override
  public final Integer call() throws IOException {
    StudyRequest.Output output = new StudyRequest.Output(run.out, run.mode(), traceSlots);
    StudyRequest request =
        new StudyRequest(
            options.named(main.platform.workingFolder()),
            options.changes(),
            !options.namesSchedulers(),
            search(),
            output,
            run.threads());
    Plugins plugins = pluginOptions.plugins();
    try {
      Engine engine =
          new Engine(
              main.platform, plugins, main.host.catalog(plugins), main.host.frontEnd(run.quiet));
      if (dryRun) {
        DryRun estimate = engine.dryRun(request);
        json.print(
            main,
            () -> StudyReport.dryRun(estimate, request.search() instanceof CapacitySearch),
            () -> estimate);
        return 0;
      }
      Engine.Outcome outcome = engine.run(request);
      json.print(
          main,
          () -> StudyReport.console(outcome.results()),
          () -> JsonAnswer.of(outcome.results(), outcome.folder()));
      if (!run.quiet) {
        StudyFolder folder = outcome.folder();
        main.err.println(
            "The results are in " + folder.folder() + "; open " + folder.file(StudyFolder.REPORT));
      }
      return 0;
    } catch (FailedSlotException e) {
      return main.fail(Main.FAILED, main.host.failure(e, plugins));
    }
  }
}
