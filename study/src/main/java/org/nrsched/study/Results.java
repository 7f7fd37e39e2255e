package org.nrsched.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nrsched.input.LocalLocation;
import org.nrsched.study.folder.ResultRows;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;

/** A finished study, as the rows of its CSV files. */
public final class Results {
  private final StudyFolder folder;
  private final StoredStudy study;
  private final List<String> notes;

  Results(StudyFolder folder, StoredStudy study, List<String> notes) {
    this.folder = folder;
    this.study = study;
    this.notes = List.copyOf(notes);
  }

  /**
   * Opens what this or an earlier release has stored. Nothing is written.
   *
   * @throws IllegalArgumentException if the folder holds no finished study, or a damaged one
   */
  public static Results open(Path folder) {
    StudyFolder files = new StudyFolder(LocalLocation.WORKING_FOLDER.resolve(folder.toString()));
    StoredStudy study = Study.asArgument(() -> StoredStudy.read(files));
    return new Results(
        files,
        study,
        Stream.concat(study.manifest().traceNotes().stream(), study.modelNote().stream()).toList());
  }

  /** Returns the study's folder, as an absolute path. */
  public Path folder() {
    return Path.of(folder.folder().absolute());
  }

  /** Returns what a reader should know, such as gaps that were filled in a trace. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Returns {@code summary.csv}: a row for each point, scheduler and traffic class, where the class
   * {@code all} is the whole cell or network.
   */
  public List<Row> summary() {
    return rows(out -> ResultRows.summary(study, out));
  }

  /** Returns {@code ues.csv}, a row for each UE, drop and scheduler. The drops are read again. */
  public List<Row> ues() {
    return Study.asArgument(() -> rows(out -> ResultRows.ues(study, folder, out)));
  }

  /**
   * Returns {@code cells.csv}, a row for each cell, drop and scheduler; no rows without a network.
   * The drops are read again.
   */
  public List<Row> cells() {
    return Study.asArgument(() -> rows(out -> ResultRows.cells(study, folder, out)));
  }

  /** Returns {@code capacity.csv}, or no rows unless the study was a search for capacity. */
  public List<Row> capacity() {
    return rows(out -> ResultRows.capacity(study, out));
  }

  private static List<Row> rows(Consumer<Consumer<Map<String, String>>> source) {
    List<Row> rows = new ArrayList<>();
    source.accept(values -> rows.add(new Row(values)));
    return List.copyOf(rows);
  }
}
