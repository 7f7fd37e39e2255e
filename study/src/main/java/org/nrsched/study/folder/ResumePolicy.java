package org.nrsched.study.folder;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.input.Place;
import org.nrsched.input.schema.Binder;
import org.nrsched.input.schema.Paths;
import org.nrsched.input.schema.YamlWriter;
import org.nrsched.input.text.Node;
import org.nrsched.input.text.YamlText;
import org.nrsched.sim.Drop;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.scenario.Draft;

/** Decides whether a run may start or resume in a folder, so no results are lost or mixed. */
public record ResumePolicy(StudyFolder folder, Scenario scenario, Manifest manifest) {
  private static final List<String> EXTENSIBLE = List.of("ues", "schedulers");

  /**
   * Returns a draft whose UE counts and schedulers are those of a stored study, followed by the new
   * ones of {@code draft}.
   */
  public static Draft withStoredLists(Draft draft, Manifest stored) {
    Draft grown = draft;
    for (String key :
        stored.modelVersion() == Drop.MODEL_VERSION ? EXTENSIBLE : List.<String>of()) {
      Place place = Paths.find(draft.tree(), key);
      List<String> asked = items(requireNonNull(Paths.flatten(draft.bind()).get(key)));
      List<String> all =
          Stream.concat(items(stored.settings().getOrDefault(key, "[]")).stream(), asked.stream())
              .distinct()
              .toList();
      if (!all.equals(asked)) {
        List<Node> items =
            all.stream().<Node>map(text -> new Node.Scalar(text, false, place)).toList();
        grown = grown.with(key, new Node.Items(items, place));
      }
    }
    return grown;
  }

  private static List<String> items(String list) {
    return Binder.items(YamlText.parseValue(StudyFolder.MANIFEST, list)).stream()
        .map(item -> item instanceof Node.Scalar scalar ? scalar.text() : "")
        .toList();
  }

  /** Refuses what {@link #start} would, and writes nothing. */
  public void checkStart(boolean overwrite) throws IOException {
    if (!isStudy(folder)) {
      checkNamesAreFree();
    } else if (!overwrite) {
      throw occupied(folder.folder());
    }
  }

  /** Refuses what {@link #resume} would, and returns whether the stored drops still count. */
  public boolean checkResume() {
    boolean isSameModel = folder.manifest().modelVersion() == manifest.modelVersion();
    if (isSameModel) {
      checkUnchanged(folder.manifest());
    }
    return isSameModel;
  }

  public static BadInputException occupied(Location place) {
    return new BadInputException(
        place,
        "holds earlier results; pass --resume to continue them, --overwrite to replace them, or"
            + " another --out");
  }

  /**
   * Starts a new study. Only {@code overwrite} lets it replace one, and it replaces nothing else.
   */
  public void start(boolean overwrite) throws IOException {
    checkStart(overwrite);
    if (isStudy(folder)) {
      deleteResults(folder);
      folder.file(StudyFolder.SCENARIO).delete();
    }
    save();
  }

  /**
   * Continues the stored study, which may differ from this one only in having fewer seeds, UE
   * counts and schedulers. A study of another model is kept in a subfolder instead, and {@code
   * notes} is told.
   */
  public void resume(Consumer<String> notes) throws IOException {
    int storedModel = folder.manifest().modelVersion();
    if (checkResume()) {
      folder.deletePartials();
      folder.file(StudyFolder.FAILED_SLOT).delete();
    } else {
      Location kept = StudyCopy.keep(folder, "model-" + storedModel);
      deleteResults(folder);
      notes.accept(
          "Model "
              + storedModel
              + " made the stored drops, and this nrsched has model "
              + manifest.modelVersion()
              + ", so it simulates afresh. The old study is kept whole in "
              + kept
              + ", which `nrsched report` opens.");
    }
    save();
  }

  /** Deletes the study in a folder, if there is one, and leaves every other file. */
  public static void deleteStudy(StudyFolder folder) throws IOException {
    if (isStudy(folder)) {
      deleteResults(folder);
      folder.file(StudyFolder.SCENARIO).delete();
      if (folder.file(StudyFolder.DROPS).list().isEmpty()) {
        folder.file(StudyFolder.DROPS).delete();
      }
      folder.file(StudyFolder.MANIFEST).delete();
    }
  }

  /** A folder with drops counts as a study even if its manifest is damaged beyond recognition. */
  private static boolean isStudy(StudyFolder folder) throws IOException {
    return folder.holdsStudy()
        && (ManifestFile.isOurs(folder.file(StudyFolder.MANIFEST))
            || !folder.dropNames().isEmpty());
  }

  private void checkNamesAreFree() {
    Stream.concat(
            StudyFolder.OUTPUTS.stream(),
            Stream.of(StudyFolder.SCENARIO, StudyFolder.DROPS, StudyFolder.MANIFEST))
        .map(folder::file)
        .filter(Location::exists)
        .findFirst()
        .ifPresent(
            file -> {
              throw new BadInputException(
                  file,
                  "exists, and is not part of a study that nrsched can replace; choose another"
                      + " --out");
            });
  }

  private void checkUnchanged(Manifest stored) {
    folder.checkSettings(scenario, EXTENSIBLE);
    if (!Objects.equals(stored.satisfiedShare(), manifest.satisfiedShare())) {
      throw changed(
          stored.satisfiedShare() == null
              ? "it was made by `run`"
              : "it was made by `capacity --satisfied " + stored.satisfiedShare() + "`");
    }
    if (!stored.traceFingerprint().equals(manifest.traceFingerprint())) {
      throw changed("the content of a trace has changed");
    }
    int seeds = folder.file(StudyFolder.SCENARIO).exists() ? folder.draft().bind().seeds() : 0;
    if (scenario.seeds() < seeds) {
      throw changed("it has " + seeds + " seeds, and may only gain more");
    }
  }

  /** The manifest stays, so that a folder that is half deleted is still known as a study's. */
  private static void deleteResults(StudyFolder folder) throws IOException {
    for (List<String> names : List.of(StudyFolder.OUTPUTS, folder.dropNames())) {
      for (String name : names) {
        folder.file(name).delete();
      }
    }
    folder.deletePartials();
  }

  private void save() {
    try {
      folder.save(manifest);
      folder.writeText(StudyFolder.SCENARIO, YamlWriter.write(scenario));
    } catch (IOException e) {
      throw BadInputException.unwritable(folder.folder(), e);
    }
  }

  private BadInputException changed(String cause) {
    return new BadInputException(folder.folder(), "cannot be continued: " + cause);
  }
}
