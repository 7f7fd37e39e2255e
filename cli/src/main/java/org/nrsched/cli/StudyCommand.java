package org.nrsched.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.cli.input.BadInputException;
import org.nrsched.cli.input.Location;
import org.nrsched.cli.input.Node;
import org.nrsched.cli.input.Place;
import org.nrsched.cli.plugin.CommandLineSchedulers;
import org.nrsched.cli.plugin.ShutdownHook;
import org.nrsched.cli.report.Publisher;
import org.nrsched.cli.scenario.Draft;
import org.nrsched.cli.scenario.Variant;
import org.nrsched.cli.schema.Paths;
import org.nrsched.cli.slot.SlotJson;
import org.nrsched.cli.study.Admission;
import org.nrsched.cli.study.DropRunner;
import org.nrsched.cli.study.Manifest;
import org.nrsched.cli.study.Ownership;
import org.nrsched.cli.study.Platform;
import org.nrsched.cli.study.Point;
import org.nrsched.cli.study.Progress;
import org.nrsched.cli.study.Results;
import org.nrsched.cli.study.Study;
import org.nrsched.cli.study.StudyFolder;
import org.nrsched.cli.trace.TraceLoader;
import org.nrsched.core.Catalog;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.SchedulerName;
import org.nrsched.sim.SchedulerFailure;
import org.nrsched.sim.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.ScenarioRules;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What {@code run} and {@code capacity} share: all is checked first, then simulated, then written.
 */
abstract class StudyCommand extends Subcommand {
  private static final int MAX_THREADS = 4096;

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
      description = "Drops to run at once (default: one for each core).")
  private @Nullable Integer threads;

  @Option(
      names = "--trace-slots",
      description = "Also write every slot and its answer to slots.jsonl.")
  private boolean traceSlots;

  @Option(names = "--quiet", description = "Show no progress.")
  private boolean quiet;

  @Mixin private CommandLineSchedulers extras = new CommandLineSchedulers();

  /** Checks the command's own flags, and returns the target share of a search for capacity. */
  abstract @Nullable Double satisfiedShare(Draft draft, @Nullable Manifest stored);

  abstract List<Point> simulate(Study study) throws IOException;

  @Override
  public final Integer call() throws IOException {
    checkFlags();
    Location here = main.platform.workingFolder();
    Catalog catalog = extras.catalog();
    Draft named = options.named(here);
    Location place =
        out != null
            ? here.resolve(out)
            : Ownership.lastUsed(here, options.applyTo(named, here).bind().name());
    // Nothing is locked or made until the input is known to be good. Admission then looks again.
    StudyFolder earlier = new StudyFolder(place);
    Manifest stored = resume && earlier.holdsStudy() ? earlier.manifest() : null;
    boolean hasScenario = stored != null && earlier.file(StudyFolder.SCENARIO).exists();
    if (resume && stored == null && options.scenario == null && !options.changesAnything()) {
      throw new BadInputException(place, "holds no study to resume");
    }
    Draft draft =
        withExtras(
            options.applyTo(
                hasScenario && options.scenario == null ? earlier.draft() : named, here),
            catalog);
    Scenario scenario = draft.bind();
    List<Variant> variants = draft.variants();
    TraceLoader loader = new TraceLoader(here);
    List<Traces> traces =
        extras
            .watchdog()
            .call(() -> variants.stream().map(variant -> check(variant, catalog, loader)).toList());
    loader.notes().forEach(main.err::println);
    Manifest manifest =
        Manifest.of(
            scenario,
            variants,
            traces,
            loader,
            satisfiedShare(draft, stored),
            traceSlots || (stored != null && stored.traceSlots()));

    try (Ownership ownership = own(place, scenario.name())) {
      StudyFolder folder = ownership.folder();
      List<Point> points;
      try (Platform.Workers workers =
          main.platform.workers(catalog, extras, manifest.traceSlots())) {
        Admission admission = new Admission(folder, scenario, manifest);
        if (stored == null) {
          admission.start(overwrite);
        } else {
          admission.resume(main.err::println);
        }
        points = simulate(variants, traces, folder, workers, manifest.traceSlots());
      } catch (SchedulerFailure e) {
        return failed(folder, e, scenario.metric());
      }
      publish(folder, new Results(scenario, manifest.finished(points), points));
      return 0;
    }
  }

  private Ownership own(Location place, String name) {
    boolean isNew = out == null && !resume && !overwrite;
    try {
      return isNew ? Ownership.ofNew(main.platform.workingFolder(), name) : Ownership.of(place);
    } catch (IOException e) {
      throw BadInputException.unwritable(isNew ? place.parent() : place, e);
    }
  }

  private List<Point> simulate(
      List<Variant> variants,
      List<Traces> traces,
      StudyFolder folder,
      Platform.Workers workers,
      boolean keepSlots)
      throws IOException {
    ShutdownHook farewell =
        new ShutdownHook(
            () ->
                main.err.println(
                    "\nStopped. Finished drops are kept; continue with --resume --out "
                        + folder.folder()));
    try (farewell;
        Progress progress =
            new Progress(
                quiet ? new PrintWriter(Writer.nullWriter()) : main.err,
                variants.get(0).scenario().schedulers())) {
      return simulate(
          new Study(
              variants,
              new DropRunner(
                  folder,
                  traces,
                  workers,
                  threads == null ? workers.threads() : threads,
                  keepSlots,
                  progress)));
    }
  }

  private void checkFlags() {
    if (resume && overwrite) {
      throw new BadInputException("--resume", "cannot go with --overwrite");
    }
    BadInputException.at(
        "--threads",
        () -> Check.range("the number", Objects.requireNonNullElse(threads, 1), 1, MAX_THREADS));
  }

  /** A user's own schedulers join the scenario's, unless --schedulers says which to run. */
  private Draft withExtras(Draft draft, Catalog catalog) {
    List<String> listed = draft.bind().schedulers();
    List<String> added =
        CommandLineSchedulers.added(catalog).stream()
            .filter(
                name ->
                    listed.stream().noneMatch(other -> SchedulerName.parse(other, "").uses(name)))
            .toList();
    if (options.schedulers != null || added.isEmpty()) {
      return draft;
    }
    Place place = Paths.find(draft.tree(), "schedulers");
    return draft.with(
        "schedulers",
        new Node.Items(
            Stream.concat(listed.stream(), added.stream())
                .<Node>map(name -> new Node.Scalar(name, true, place))
                .toList(),
            place));
  }

  private static Traces check(Variant variant, Catalog catalog, TraceLoader loader) {
    variant.draft().check(() -> ScenarioRules.validateSchedulers(variant.scenario(), catalog));
    Traces traces = loader.load(variant.scenario());
    variant.draft().check(() -> traces.checkQueuesFit(variant.scenario()));
    return traces;
  }

  private void publish(StudyFolder folder, Results results) throws IOException {
    Publisher.writeAll(results, folder);
    folder.save(results.manifest());
    main.out.print(Publisher.console(results));
    main.out.flush();
    if (!quiet) {
      main.err.println(
          "The results are in " + folder.folder() + "; open " + folder.file(StudyFolder.REPORT));
    }
  }

  private int failed(StudyFolder folder, SchedulerFailure failure, String metric)
      throws IOException {
    folder.writeText(StudyFolder.FAILED_SLOT, SlotJson.slot(failure.slot()) + "\n");
    String scheduler = SchedulerName.parse(failure.scheduler(), metric).toString();
    Stream<String> words =
        Stream.concat(
            Stream.of(
                "nrsched",
                "schedule",
                folder.file(StudyFolder.FAILED_SLOT).toString(),
                "--scheduler",
                scheduler),
            extras.flags().stream());
    return main.fail(
        Main.FAILED,
        failure.getMessage()
            + "\nReplay that slot with:\n  "
            + words
                .map(
                    word ->
                        word.matches("[\\w./:=,+-]+")
                            ? word
                            : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ")));
  }
}
