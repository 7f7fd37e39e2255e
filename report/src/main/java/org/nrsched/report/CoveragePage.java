package org.nrsched.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nrsched.input.Location;
import org.nrsched.input.schema.YamlWriter;
import org.nrsched.sim.deployment.Survey;
import org.nrsched.sim.stats.Distribution;
import org.nrsched.study.coverage.Coverage;

/** A deployment's coverage, as a page and as a table for the console. */
public final class CoveragePage {
  private static final Map<String, String> LABELS =
      Map.of("coupling_gain_db", "Coupling gain", "sir_db", "SIR", "sinr_db", "SINR");

  private CoveragePage() {}

  public static Location.Content html(Coverage coverage) {
    ObjectNode data =
        Page.JSON
            .objectNode()
            .put("title", coverage.scenario().name())
            .put("scenario", YamlWriter.write(coverage.scenario()))
            .putPOJO("table", table(coverage))
            .putPOJO("notes", coverage.notes());
    data.set(
        "network",
        NetworkMap.of(coverage.cells(), coverage.samples().stream().map(Survey.Sample::location)));
    ObjectNode curves = data.putObject("curves");
    coverage
        .distributions()
        .forEach(
            (column, values) ->
                curves.set(
                    LABELS.get(column),
                    Page.percentiles(share -> Distribution.quantile(values, share))));
    return Page.of("coverage.html", "coverage.js", data);
  }

  public static String console(Coverage coverage) {
    return table(coverage).aligned();
  }

  private static TextTable table(Coverage coverage) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("dB", "5%", "50%", "95%")));
    coverage
        .distributions()
        .forEach(
            (column, values) ->
                rows.add(
                    Stream.concat(
                            Stream.of(LABELS.get(column)),
                            Stream.of(0.05, 0.5, 0.95)
                                .map(share -> Words.fixed(Distribution.quantile(values, share), 1)))
                        .toList()));
    return new TextTable(
        Words.count(coverage.samples().size(), "UE")
            + " in "
            + Words.count(coverage.cells().cells().size(), "cell"),
        "The downlink to each UE's strongest cell, with every cell at full power, before fading and"
            + " precoding.",
        rows);
  }
}
