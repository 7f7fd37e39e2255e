package org.nrsched.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Check;
import org.nrsched.report.Publisher;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.input.BadInputException;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.plugin.ShutdownHook;
import org.nrsched.study.run.Engine;
import org.nrsched.study.run.FailedSlotException;
import org.nrsched.study.run.FrontEnd;
import org.nrsched.study.run.PointSearch;
import org.nrsched.study.run.Progress;
import org.nrsched.study.run.StudyRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run} and {@code capacity} share: their flags, and what they print. */
abstract class StudyCommand extends Subcommand {

  @Mixin private ScenarioOptions options = new ScenarioOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results (default: a new one under results/).")
  private @Nullable String out;

  @Option(
      names = "--resume",
      description =
          "Continue or extend the study in that folder. Without a scenario, it uses the stored"
              + " one.")
  private boolean resume;

  @Option(names = "--overwrite", description = "Replace the study in that folder.")
  private boolean overwrite;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use, for drops or within them (default: one for each core).")
  private @Nullable Integer threads;

  @Option(
      names = "--trace-slots",
      description = "Also write every slot and its answer to slots.jsonl.")
  private boolean traceSlots;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  @Mixin private PluginOptions extras = new PluginOptions();

  abstract PointSearch search();

  @Override
  public final Integer call() throws IOException {
    StudyRequest request = request();
    Plugins plugins = extras.plugins();
    try {
      Engine.Outcome outcome =
          new Engine(main.platform, plugins, plugins.catalog(), new Console()).run(request);
      main.out.print(Publisher.console(outcome.results()));
      main.out.flush();
      if (!quiet) {
        StudyFolder folder = outcome.folder();
        main.err.println(
            "The results are in " + folder.folder() + "; open " + folder.file(StudyFolder.REPORT));
      }
      return 0;
    } catch (FailedSlotException e) {
      return main.fail(
          Main.FAILED, e.getMessage() + "\nReplay that slot with:\n  " + replay(e, plugins));
    }
  }

  private StudyRequest request() {
    if (resume && overwrite) {
      throw new BadInputException("--resume", "cannot go with --overwrite");
    }
    BadInputException.at(
        "--threads",
        () ->
            Check.range(
                "the number", Objects.requireNonNullElse(threads, 1), 1, StudyRequest.MAX_THREADS));
    StudyRequest.Mode mode =
        resume
            ? StudyRequest.Mode.RESUME
            : overwrite ? StudyRequest.Mode.OVERWRITE : StudyRequest.Mode.NEW;
    return new StudyRequest(
        options.named(main.platform.workingFolder()),
        options.changes(),
        !options.namesSchedulers(),
        search(),
        new StudyRequest.Output(out, mode, traceSlots),
        threads);
  }

  private static String replay(FailedSlotException failure, Plugins plugins) {
    return Stream.concat(
            Stream.of("nrsched", "schedule", failure.file(), "--scheduler", failure.scheduler()),
            plugins.flags().stream())
        .map(word -> word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  private final class Console implements FrontEnd {
    @Override
    public void note(String text) {
      main.err.println(text);
    }

    @Override
    public Progress started(StudyFolder folder, Scenario scenario) {
      return new ConsoleProgress(
          quiet ? new PrintWriter(Writer.nullWriter()) : main.err,
          scenario.schedulers(),
          new ShutdownHook(
              () ->
                  note(
                      "\nStopped. Finished drops are kept; continue with --resume --out "
                          + folder.folder())));
    }

    @Override
    public void finished(StudyFolder folder, StoredStudy results) throws IOException {
      Publisher.writeReport(results, folder);
    }
  }
}
