package org.nrsched.study.run;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Catalog;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.input.load.TraceLoader;
import org.nrsched.input.schema.Paths;
import org.nrsched.input.text.Node;
import org.nrsched.sim.check.SchedulerFailure;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.ControlRules;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.ScenarioRules;
import org.nrsched.sim.traffic.TrafficWarnings;
import org.nrsched.study.folder.FolderLock;
import org.nrsched.study.folder.Manifest;
import org.nrsched.study.folder.OutputFiles;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.ResumePolicy;
import org.nrsched.study.folder.StoredDrops;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.scenario.Presets;
import org.nrsched.study.scenario.Variant;
import org.nrsched.study.slot.SlotJson;

/** Runs a study for any front end: all is checked first, then simulated, then written. */
public record Engine(Platform platform, Plugins plugins, Catalog catalog, FrontEnd frontEnd) {
  /** A finished study, and where it is. */
  public record Outcome(StudyFolder folder, StoredStudy results) {}

  /** A study whose scenario and files have passed every check. */
  public record Checked(
      Scenario scenario, List<Variant> variants, List<Traces> traces, Manifest manifest) {}

  /** A checked study, and the folder that it would continue or start in. */
  private record Prepared(Checked study, StudyFolder folder, boolean resumes) {}

  public Outcome run(StudyRequest request) throws IOException {
    // Nothing is locked or made until the input is known to be good. The folder is checked again
    // once locked.
    Prepared prepared = prepare(request);
    Checked study = prepared.study();
    try (FolderLock lock = lock(request.output(), prepared)) {
      StudyFolder folder = lock.folder();
      List<Point> points = simulate(request, prepared, folder);
      StoredStudy results =
          new StoredStudy(study.scenario(), study.manifest().finished(points), points);
      OutputFiles.write(results, folder);
      frontEnd.finished(folder, results);
      folder.save(results.manifest());
      return new Outcome(folder, results);
    }
  }

  /** Checks a new study and loads its files, but writes nothing. */
  public Checked check(StudyRequest request) {
    return check(request, null);
  }

  /** Refuses what {@link #run} would before its first slot, but writes nothing. */
  public Checked checkInFolder(StudyRequest request) throws IOException {
    Prepared prepared = prepare(request);
    reusableFolder(request, prepared);
    return prepared.study();
  }

  /** Makes the checks of {@link #checkInFolder}, and estimates the time and memory of the run. */
  public DryRun dryRun(StudyRequest request) throws IOException {
    Prepared prepared = prepare(request);
    StudyFolder kept = reusableFolder(request, prepared);
    if (prepared.resumes() && kept == null) {
      frontEnd.note("Another model made the stored drops, so all would be simulated afresh.");
    }
    if (prepared.study().scenario().maxSeeds() != null) {
      frontEnd.note(
          "The estimate leaves out the seeds that maxSeeds may add once new drops are in.");
    }
    int threads =
        Objects.requireNonNullElse(request.threads(), Runtime.getRuntime().availableProcessors());
    return plugins
        .watchdog()
        .call(() -> DryRun.of(prepared.study(), kept, catalog, platform.memory(), threads));
  }

  /** Stores a study's settings but runs no drop, so that it can be resumed. */
  public void begin(StudyRequest request) throws IOException {
    // The notes on the input are shown when the study runs.
    Prepared prepared = new Engine(platform, plugins, catalog, FrontEnd.NONE).prepare(request);
    try (FolderLock lock = lock(request.output(), prepared)) {
      startOrResume(request.output(), prepared, lock.folder());
    }
  }

  private Prepared prepare(StudyRequest request) throws IOException {
    StudyFolder earlier = new StudyFolder(place(request));
    boolean wantsResume = request.output().mode() == StudyRequest.Mode.RESUME;
    boolean resumes = wantsResume && earlier.holdsStudy();
    if (wantsResume && !resumes && request.scenario() == null && request.changes().isEmpty()) {
      throw new BadInputException(earlier.folder(), "holds no study to resume");
    }
    return new Prepared(check(request, resumes ? earlier : null), earlier, resumes);
  }

  /** Applies the {@link ResumePolicy}, and returns the folder if its drops would be used. */
  private @Nullable StudyFolder reusableFolder(StudyRequest request, Prepared prepared)
      throws IOException {
    if (request.output().takesNewFolder()) {
      return null;
    }
    Checked study = prepared.study();
    FolderLock.checkIsNoFile(prepared.folder().folder());
    ResumePolicy policy = new ResumePolicy(prepared.folder(), study.scenario(), study.manifest());
    if (!prepared.resumes()) {
      policy.checkStart(request.output().mode() == StudyRequest.Mode.OVERWRITE);
      return null;
    }
    if (!policy.checkResume()) {
      return null;
    }
    StudyFolder kept = prepared.folder().under(study.manifest());
    StoredDrops.check(kept, study.variants());
    return kept;
  }

  private Location place(StudyRequest request) throws IOException {
    Location here = platform.workingFolder();
    String folder = request.output().folder();
    return folder != null
        ? here.resolve(folder)
        : FolderLock.lastUsed(
            here, request.draft(() -> Draft.preset(Presets.DEFAULT), here).bind().name());
  }

  private Checked check(StudyRequest request, @Nullable StudyFolder resumed) {
    Manifest stored = resumed == null ? null : resumed.manifest();
    Draft changed =
        request.draft(
            () ->
                resumed != null && resumed.file(StudyFolder.SCENARIO).exists()
                    ? resumed.draft()
                    : Draft.preset(Presets.DEFAULT),
            platform.workingFolder());
    TraceLoader loader = new TraceLoader(platform.workingFolder());
    Draft asked =
        ListedUes.all(request.addsOwnSchedulers() ? withOwnSchedulers(changed) : changed, loader);
    Draft draft = stored == null ? asked : ResumePolicy.withStoredLists(asked, stored);
    Scenario scenario = draft.bind();
    List<Variant> variants = draft.variants();
    List<Traces> traces =
        plugins
            .watchdog()
            .call(() -> variants.stream().map(variant -> load(variant, loader)).toList());
    loader.notes().forEach(frontEnd::note);
    Stream<String> outerLoopNotes =
        variants.stream()
            .flatMap(variant -> OuterLoopNote.of(variant.scenario(), catalog).stream());
    plugins.watchdog().call(outerLoopNotes.distinct()::toList).forEach(frontEnd::note);
    variants.stream()
        .flatMap(
            variant ->
                Stream.concat(
                    Stream.concat(
                        variant.scenario().dmrsNote().stream(),
                        ControlRules.notes(variant.scenario()).stream()),
                    TrafficWarnings.of(variant.scenario(), traces.get(variant.index()).packets())
                        .stream()))
        .distinct()
        .forEach(frontEnd::note);
    return new Checked(
        scenario,
        variants,
        traces,
        Manifest.of(
            scenario,
            variants,
            traces,
            loader,
            request.search().satisfiedShare(draft, stored),
            request.output().traceSlots() || (stored != null && stored.traceSlots())));
  }

  private Draft withOwnSchedulers(Draft draft) {
    List<String> listed = draft.bind().schedulers();
    List<String> all = Plugins.withAdded(listed, catalog);
    return all.equals(listed)
        ? draft
        : draft.with("schedulers", Node.Items.ofTexts(all, Paths.find(draft.tree(), "schedulers")));
  }

  private Traces load(Variant variant, TraceLoader loader) {
    variant.draft().check(() -> ScenarioRules.validateSchedulers(variant.scenario(), catalog));
    Traces traces = loader.load(variant.scenario());
    variant.draft().check(() -> traces.checkLayout(variant.scenario()));
    platform.memory().dropsAtOnce(variant, traces, Collections.max(variant.scenario().ues()));
    variant.draft().check(() -> traces.checkQueuesFit(variant.scenario()));
    ListedUes.unused(variant.scenario(), traces).ifPresent(frontEnd::note);
    return traces;
  }

  private FolderLock lock(StudyRequest.Output output, Prepared prepared) {
    boolean isNew = output.takesNewFolder();
    Location place = prepared.folder().folder();
    String name = prepared.study().scenario().name();
    try {
      return isNew ? FolderLock.ofNew(platform.workingFolder(), name) : FolderLock.of(place);
    } catch (IOException e) {
      throw BadInputException.unwritable(isNew ? place.parent() : place, e);
    }
  }

  private void startOrResume(StudyRequest.Output output, Prepared prepared, StudyFolder folder)
      throws IOException {
    ResumePolicy policy =
        new ResumePolicy(folder, prepared.study().scenario(), prepared.study().manifest());
    if (prepared.resumes()) {
      policy.resume(frontEnd::note);
    } else {
      policy.start(output.mode() == StudyRequest.Mode.OVERWRITE);
    }
  }

  private List<Point> simulate(StudyRequest request, Prepared prepared, StudyFolder folder)
      throws IOException {
    Checked study = prepared.study();
    try (Platform.Workers workers =
        platform.workers(catalog, plugins, study.manifest().traceSlots())) {
      startOrResume(request.output(), prepared, folder);
      int threads = Objects.requireNonNullElseGet(request.threads(), workers::threads);
      try (Progress progress = frontEnd.started(folder, study.scenario())) {
        return request
            .search()
            .run(
                study.variants(),
                new DropRunner(
                    folder, study.traces(), workers, threads, platform.memory(), progress));
      }
    } catch (SchedulerFailure e) {
      folder.writeText(StudyFolder.FAILED_SLOT, SlotJson.slot(e.slot()) + "\n");
      throw new FailedSlotException(
          e, folder.file(StudyFolder.FAILED_SLOT), study.scenario().metric());
    }
  }
}
