package org.nrsched.report;

import static org.nrsched.report.Page.JSON;
import static org.nrsched.report.Page.numbers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.nrsched.core.control.Coreset;
import org.nrsched.core.control.SearchSpace;
import org.nrsched.sim.scenario.Control;
import org.nrsched.sim.scenario.ControlRules;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.ControlFigures;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.study.folder.Point;

/** What a report says of the control channel: nothing, unless the scenario has one. */
final class ControlReport {
  private ControlReport() {}

  static Optional<TextTable> table(Point point) {
    Control control = point.scenario().control();
    if (control == null) {
      return Optional.empty();
    }
    Map<String, Function<ControlFigures, String>> cells = new LinkedHashMap<>();
    cells.put("payload bits", figures -> Words.fixed(figures.dciBits(), 0));
    cells.put("CCE use", figures -> Words.percent(figures.cceUse()));
    cells.put("blocked", figures -> Words.percent(figures.blockingRate()));
    cells.put("missed", figures -> missed(figures.missedDciRate()));
    for (int level : SearchSpace.LEVELS) {
      cells.put(
          (level == 1 ? "at level: " : "") + level,
          figures -> Words.percent(figures.levelShare(level)));
    }
    Map<String, Function<SchedulerSummary, String>> columns = new LinkedHashMap<>();
    cells.forEach(
        (name, cell) ->
            columns.put(name, scheduler -> scheduler.all().control().map(cell).orElseThrow()));
    return Optional.of(
        Tables.bySchedulers(
            point,
            "DCIs in a CORESET of "
                + Words.count(control.coreset(point.scenario().carrier().bwp(), 0).cces(), "CCE"),
            "A DCI is blocked if its UE waits for want of a free PDCCH candidate, and missed if the"
                + " UE fails to decode it. Its aggregation level is the number of its CCEs.",
            columns));
  }

  /** Returns what the charts draw. */
  static ObjectNode data(ControlFigures figures) {
    ObjectNode json = JSON.objectNode();
    json.set("cceUse", numbers(figures.cceUse()).get(0));
    json.set("blocking", numbers(figures.blockingRate()).get(0));
    json.set("missed", numbers(figures.missedDciRate()).get(0));
    json.set(
        "levels", numbers(SearchSpace.LEVELS.stream().mapToDouble(figures::levelShare).toArray()));
    return json;
  }

  static List<String> assumptions(Scenario scenario) {
    Control control = scenario.control();
    if (control == null) {
      return List.of(
          "A DCI is free: it is never missed, only limits.maxGrants caps their number, and the"
              + " control channel takes no REs beyond the overhead in carrier.dataResPerRb. Set"
              + " control to {} for a PDCCH.");
    }
    Coreset coreset = control.coreset(scenario.carrier().bwp(), 0);
    Integer level = control.aggregationLevel();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Each grant needs a DCI %s on one of its UE's PDCCH candidates, in a CORESET of %d RBs and %s (%s). %s. %s. In a whole slot, %d REs of an RB carry data. Common search spaces and the other direction's DCIs take no CCEs."
            .formatted(
                scenario.sharedChannel().dciFormat(control),
                coreset.rbs(),
                Words.count(coreset.symbols(), "symbol"),
                Words.count(coreset.cces(), "CCE"),
                level == null
                    ? "The aggregation level follows the UE's CQI and its loss target"
                    : "The aggregation level is " + level,
                scenario.link().model() == Link.Model.IDEAL
                    ? "On the ideal link, no DCI is missed"
                    : "DCIs are missed by a fit to a polar decoder, on the UE's channel",
                scenario.dataResPerRb()));
    lines.addAll(ControlRules.notes(scenario));
    return lines;
  }

  private static String missed(double rate) {
    return rate == 0 ? "none" : Double.isNaN(rate) ? "-" : Words.scientific(rate);
  }
}
