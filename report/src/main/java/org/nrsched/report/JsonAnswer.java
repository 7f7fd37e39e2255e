package org.nrsched.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.study.folder.OutputFiles;
import org.nrsched.study.folder.ResultRows;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;

/** A study's answer as maps, lists and plain values, for programs. */
public final class JsonAnswer {
  /** Columns whose text may look like a number. */
  private static final Set<String> NAMES =
      Set.of("scheduler", "baseline", "class", "cell", "ran_as");

  private static final String CONTROL_COLUMNS =
      "scheduler|ues|dci_bits|cce_use|blocking_rate|missed_dci_rate|level_\\d+_share";

  private JsonAnswer() {}

  public static Map<String, Object> of(StoredStudy results, StudyFolder folder) {
    Map<String, Object> json = opening(results, folder);
    json.put("summary", rows(out -> ResultRows.summary(results, out)));
    if (results.points().stream().anyMatch(point -> point.scenario().control() != null)) {
      json.put("control", rows(out -> controlRows(results, out)));
    }
    if (results.manifest().satisfiedShare() != null) {
      json.put("capacity", rows(out -> ResultRows.capacity(results, out)));
    }
    return json;
  }

  /** Returns what a figure of the study needs beside its CSV files. */
  public static Map<String, Object> forFigures(StoredStudy results, StudyFolder folder) {
    Map<String, Object> json = opening(results, folder);
    if (!results.isFinished()) {
      // Any CSV files in its folder are from before it was resumed.
      json.put("files", OutputFiles.texts(results, folder));
    }
    json.put("table", Answer.to(results).table().aligned());
    json.put("schedulers", results.scenario().schedulers());
    json.put("colours", Colours.of(results.scenario()));
    json.put("axes", SweepAxis.of(results.scenario()));
    json.put("differences", rows(out -> ResultRows.differences(results, out)));
    return json;
  }

  /** Returns the rows of a CSV file, with numbers, booleans and nulls as such. */
  public static List<Object> rows(Consumer<Consumer<Map<String, String>>> source) {
    List<Object> rows = new ArrayList<>();
    source.accept(
        values -> {
          Map<String, @Nullable Object> row = new LinkedHashMap<>();
          values.forEach(
              (column, text) -> row.put(column, NAMES.contains(column) ? text : typed(text)));
          rows.add(row);
        });
    return rows;
  }

  /** Gives the summary's figures of the control channel, for all classes together. */
  private static void controlRows(StoredStudy results, Consumer<Map<String, String>> out) {
    List<String> swept = results.scenario().sweep().stream().map(Scenario.Sweep::setting).toList();
    ResultRows.summary(
        results,
        row -> {
          if (TrafficClass.ALL.equals(row.get("class")) && !"".equals(row.get("cce_use"))) {
            Map<String, String> kept = new LinkedHashMap<>(row);
            kept.keySet().removeIf(name -> !name.matches(CONTROL_COLUMNS) && !swept.contains(name));
            out.accept(kept);
          }
        });
  }

  private static Map<String, Object> opening(StoredStudy results, StudyFolder folder) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("folder", folder.folder().absolute());
    json.put("answer", Answer.of(results));
    json.put("notes", results.manifest().traceNotes());
    json.put("finished", results.isFinished());
    return json;
  }

  private static @Nullable Object typed(String text) {
    if (text.matches("-?\\d{1,18}")) {
      return Long.valueOf(text);
    }
    if (text.matches("-?\\d+\\.\\d+")) {
      return Double.valueOf(text);
    }
    return text.isEmpty()
        ? null
        : text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text;
  }
}
