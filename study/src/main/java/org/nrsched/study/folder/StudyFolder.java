package org.nrsched.study.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.study.scenario.Draft;

/** The files of one study. {@link ResumePolicy} decides whether a run may write them. */
public final class StudyFolder {
  public static final String SCENARIO = "scenario.yaml";
  public static final String SUMMARY = "summary.csv";
  public static final String UES = "ues.csv";
  public static final String CELLS = "cells.csv";
  public static final String CAPACITY = "capacity.csv";
  public static final String TIMELINE = "timeline.csv";
  public static final String REPORT = "report.html";
  public static final String SLOTS = "slots.jsonl";
  public static final String FAILED_SLOT = "failed-slot.json";

  static final String MANIFEST = "study.json";
  static final String DROPS = "drops";

  /** The files that are derived from the drops. */
  static final List<String> OUTPUTS =
      List.of(SUMMARY, UES, CELLS, CAPACITY, TIMELINE, REPORT, SLOTS, FAILED_SLOT);

  private static final Pattern DROP = Pattern.compile("v\\d+-ues\\d+-seed\\d+[.-].*gz");
  private static final Pattern PARTIAL =
      Pattern.compile(".*\\.[0-9a-f-]{36}" + Pattern.quote(Location.PARTIAL));

  private final Location folder;
  private final Location.@Nullable Lock lock;
  private volatile @Nullable Manifest manifest;

  /** Opens a folder for reading. A {@link FolderLock} gives one that can be written. */
  public StudyFolder(Location folder) {
    this(folder, null);
  }

  StudyFolder(Location folder, Location.@Nullable Lock lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Returns the folder for reading, as it would be once this manifest was saved. */
  public StudyFolder under(Manifest newer) {
    StudyFolder view = new StudyFolder(folder);
    view.manifest = newer;
    return view;
  }

  public Location folder() {
    return folder;
  }

  public Location file(String name) {
    return folder.resolve(name);
  }

  public boolean holdsStudy() {
    return file(MANIFEST).exists();
  }

  /** Rejects a scenario that the stored drops were not made from. */
  public void checkSettings(Scenario scenario) {
    checkSettings(scenario, List.of());
  }

  void checkSettings(Scenario scenario, List<String> except) {
    FixedSettings.change(manifest().settings(), scenario, except)
        .ifPresent(
            change -> {
              throw new BadInputException(
                  folder, "cannot be continued: the scenario has changed: " + change);
            });
  }

  public Draft draft() {
    return Draft.read(file(SCENARIO));
  }

  /** Returns the manifest, which is read only once, since every drop is checked against it. */
  public Manifest manifest() {
    Manifest known = manifest;
    if (known == null) {
      checkHoldsStudy();
      known = ManifestFile.read(file(MANIFEST));
      manifest = known;
    }
    return known;
  }

  public void checkHoldsStudy() {
    if (!holdsStudy()) {
      throw new BadInputException(folder, "holds no study: there is no " + MANIFEST);
    }
  }

  public void save(Manifest newer) throws IOException {
    writeText(MANIFEST, ManifestFile.encode(newer));
    manifest = newer;
  }

  public void writeText(String name, String text) throws IOException {
    write(name, out -> out.write(text.getBytes(UTF_8)));
  }

  public void write(String name, Location.Content content) throws IOException {
    if (lock == null || !lock.isHeld()) {
      throw new IOException(
          folder + " is no longer locked by this run, so another may be using it");
    }
    file(name).write(content);
  }

  /** Writes files that belong together. If one fails, none that is new is left to block a retry. */
  public void writeAll(Map<String, Location.Content> files) throws IOException {
    List<Location> fresh =
        files.keySet().stream().map(this::file).filter(file -> !file.exists()).toList();
    try {
      writeWithin(List.copyOf(files.entrySet()));
    } catch (IOException | RuntimeException e) {
      for (Location file : fresh) {
        file.delete();
      }
      throw e;
    }
  }

  /** Nests the writes, so that no file is replaced until all are on disk. */
  private void writeWithin(List<Map.Entry<String, Location.Content>> files) throws IOException {
    if (!files.isEmpty()) {
      write(
          files.get(0).getKey(),
          out -> {
            files.get(0).getValue().writeTo(out);
            out.flush();
            writeWithin(files.subList(1, files.size()));
          });
    }
  }

  public DropResult readDrop(Point point, int seed) {
    DropResult drop = readSoFar(point, seed);
    if (drop.runs().size() < point.schedulers().size()) {
      throw DropFile.unusable(file(dropName(point, seed)), "it lacks a scheduler");
    }
    return drop;
  }

  /** Reads a drop that may lack the schedulers that were added last. */
  public DropResult readSoFar(Point point, int seed) {
    return DropFile.read(file(dropName(point, seed)), manifest(), point, seed);
  }

  /**
   * Returns how many of a drop's schedulers need not run again. A damaged drop, or one of another
   * study, is refused. A drop with traced slots cannot be extended, so it runs again whole.
   */
  public int storedSchedulers(Point point, int seed) {
    boolean traces = manifest().traceSlots();
    if (!file(dropName(point, seed)).exists()
        || (traces && !file(slotsName(point, seed)).exists())) {
      return 0;
    }
    int stored = readSoFar(point, seed).runs().size();
    return traces && stored < point.schedulers().size() ? 0 : stored;
  }

  /** Unpacks the slots that a drop has kept. */
  public void copySlots(Point point, int seed, OutputStream out) throws IOException {
    Location file = file(slotsName(point, seed));
    try (InputStream raw = file.open();
        InputStream in = new GZIPInputStream(raw, 1 << 16)) {
      in.transferTo(out);
    } catch (EOFException | ZipException e) {
      throw DropFile.unusable(file, e);
    }
  }

  public static String dropName(Point point, int seed) {
    return stem(point, seed) + ".json.gz";
  }

  public static String slotsName(Point point, int seed) {
    return stem(point, seed) + ".slots.jsonl.gz";
  }

  /** Returns the names of the stored drops and of their slots. */
  List<String> dropNames() throws IOException {
    return file(DROPS).list().stream()
        .map(Location::name)
        .filter(DROP.asMatchPredicate())
        .map(name -> DROPS + "/" + name)
        .toList();
  }

  /** Deletes what a killed writer left half written. */
  void deletePartials() throws IOException {
    for (Location file :
        Stream.concat(folder.list().stream(), file(DROPS).list().stream()).toList()) {
      if (isPartial(file)) {
        file.delete();
      }
    }
  }

  static boolean isPartial(Location file) {
    return PARTIAL.matcher(file.name()).matches();
  }

  private static String stem(Point point, int seed) {
    int variant = point.variant().index();
    return DROPS + "/v" + variant + "-ues" + point.ues() + "-seed" + seed + point.lengthSuffix();
  }
}
