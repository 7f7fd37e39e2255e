package org.nrsched.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocator;
import org.nrsched.core.Catalog;
import org.nrsched.core.LinkAdapter;
import org.nrsched.core.Metric;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.LocalLocation;
import org.nrsched.input.Place;
import org.nrsched.input.text.Node;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.run.CapacitySearch;
import org.nrsched.study.run.Engine;
import org.nrsched.study.run.Platform;
import org.nrsched.study.run.PointSearch;
import org.nrsched.study.run.SeedSearch;
import org.nrsched.study.run.StudyRequest;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.scenario.Presets;

/**
 * A scenario, with changes and schedulers of your own, ready to run. It is immutable: each method
 * returns a new study.
 *
 * <pre>{@code
 * Results results = Study.preset("deployed").ues(10, 20).seeds(4).run(Path.of("mine"));
 * }</pre>
 *
 * <p>It writes the folder that {@code nrsched run} would, but for the page, which {@code nrsched
 * report} adds. Bad input gives an {@link IllegalArgumentException} that names the place and the
 * cause, at the latest when the study is run, and before anything is written. A scheduler that
 * throws or breaks a rule gives an {@link IllegalStateException}.
 */
public final class Study {
  private final Draft draft;
  private final Catalog catalog;
  private final boolean namesSchedulers;
  private final PointSearch search;
  private final @Nullable Integer threads;

  private Study(
      Draft draft,
      Catalog catalog,
      boolean namesSchedulers,
      PointSearch search,
      @Nullable Integer threads) {
    this.draft = draft;
    this.catalog = catalog;
    this.namesSchedulers = namesSchedulers;
    this.search = search;
    this.threads = threads;
  }

  /** Starts from a bundled scenario, such as {@code paper} or {@code deployed}. */
  public static Study preset(String name) {
    return of(Draft.preset(Names.resolve("preset", name, Presets.NAMES)));
  }

  /** Starts from a scenario file. Paths in it count from its folder. */
  public static Study load(Path file) {
    return of(asArgument(() -> Draft.read(LocalLocation.WORKING_FOLDER.resolve(file.toString()))));
  }

  /**
   * Changes a setting, as {@code --set} does. The value's text is read as YAML, so it may be a
   * number, a word, a list or {@code null}.
   */
  public Study set(String setting, @Nullable Object value) {
    return with(setting, asArgument(() -> Draft.valueOf(setting, setting, String.valueOf(value))));
  }

  /** Sets the UE counts. */
  public Study ues(int... counts) {
    return set("ues", Arrays.toString(counts));
  }

  /** Sets the number of drops at each point. */
  public Study seeds(int count) {
    return set("seeds", count);
  }

  /** Runs just these schedulers, each written {@code ALLOCATOR[:METRIC][:OPTION=VALUE]}. */
  public Study schedulers(String... names) {
    Study named = with("schedulers", Node.Items.ofTexts(List.of(names), Place.of("schedulers")));
    return new Study(named.draft, catalog, true, search, threads);
  }

  /** Ranges over a setting, in addition to any that the scenario sweeps already. */
  public Study sweep(String setting, Object... values) {
    Place place = Place.of("sweep");
    List<Node> axes = new ArrayList<>();
    asArgument(draft::bind)
        .sweep()
        .forEach(
            axis -> axes.add(Draft.axis(axis.setting(), Node.Items.ofTexts(axis.values(), place))));
    List<String> texts = Arrays.stream(values).map(String::valueOf).toList();
    axes.add(Draft.axis(setting, Node.Items.ofTexts(texts, place)));
    return with("sweep", new Node.Items(axes, place));
  }

  /**
   * Adds an allocator, which runs beside the scenario's unless {@link #schedulers} says which do.
   * Drops run in parallel, so {@code factory} must make a new instance each time.
   */
  public Study addAllocator(Supplier<Allocator> factory) {
    return new Study(draft, catalog.with(factory), namesSchedulers, search, threads);
  }

  /** Adds a metric that schedulers can name; {@code factory} makes a new instance each time. */
  public Study addMetric(Supplier<Metric> factory) {
    return new Study(draft, catalog.withMetric(factory), namesSchedulers, search, threads);
  }

  /**
   * Adds a link adapter that schedulers can name with {@code link=}; {@code factory} makes a new
   * instance each time.
   */
  public Study addAdapter(Supplier<LinkAdapter> factory) {
    return new Study(draft, catalog.withAdapter(factory), namesSchedulers, search, threads);
  }

  /**
   * Searches for the most UEs, up to {@code maxUes}, at which {@code satisfiedShare} of the UEs
   * meet their loss target, as {@code nrsched capacity} does.
   */
  public Study capacity(double satisfiedShare, int maxUes) {
    Check.range("satisfiedShare", satisfiedShare, 0.01, 1);
    Check.range("maxUes", maxUes, 1, Scenario.MAX_UES);
    return new Study(
        draft, catalog, namesSchedulers, new CapacitySearch(satisfiedShare, maxUes, true), threads);
  }

  /**
   * Sets how many drops run at once; by default, one for each core. Results do not depend on it.
   */
  public Study threads(int count) {
    Check.range("threads", count, 1, StudyRequest.MAX_THREADS);
    return new Study(draft, catalog, namesSchedulers, search, count);
  }

  /** Runs the study in a new folder under {@code results/}. */
  public Results run() throws IOException {
    return run(null, StudyRequest.Mode.NEW);
  }

  /** Runs the study in a folder. It refuses one that holds earlier results. */
  public Results run(Path folder) throws IOException {
    return run(folder.toString(), StudyRequest.Mode.NEW);
  }

  /**
   * Runs only the drops that a folder lacks. The study stored there, if any, may differ from this
   * one only in its UE counts and schedulers, which are added to, and in having fewer seeds.
   */
  public Results resume(Path folder) throws IOException {
    return run(folder.toString(), StudyRequest.Mode.RESUME);
  }

  private Results run(@Nullable String folder, StudyRequest.Mode mode) throws IOException {
    StudyRequest request =
        new StudyRequest(
            draft,
            List.of(),
            !namesSchedulers,
            search,
            new StudyRequest.Output(folder, mode, false),
            threads);
    SilentFrontEnd frontEnd = new SilentFrontEnd();
    try {
      Engine.Outcome outcome =
          new Engine(Platform.LOCAL, Plugins.NONE, catalog, frontEnd).run(request);
      return new Results(outcome.folder(), outcome.results(), frontEnd.notes());
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private Study with(String setting, Node value) {
    return new Study(
        asArgument(() -> draft.with(setting, value)), catalog, namesSchedulers, search, threads);
  }

  private static Study of(Draft draft) {
    return new Study(draft, Catalog.installed(), false, new SeedSearch(), null);
  }

  /** Reports bad input as the exception that callers know. */
  static <T> T asArgument(Supplier<T> action) {
    try {
      return action.get();
    } catch (BadInputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
