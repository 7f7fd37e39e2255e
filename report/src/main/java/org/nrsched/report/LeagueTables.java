package org.nrsched.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nrsched.input.text.Numbers;
import org.nrsched.study.league.League;
import org.nrsched.study.league.ScenarioResult;
import org.nrsched.study.league.Standing;

/** The league, for the console. */
public final class LeagueTables {
  private LeagueTables() {}

  public static String of(League.Outcome league) {
    List<Standing> standings = league.standings();
    List<ScenarioResult> results = league.results();
    String baseline =
        standings.stream()
            .filter(standing -> standing.scheduler().equals(league.baseline()))
            .findFirst()
            .orElseThrow()
            .fullName();
    List<TextTable> tables = new ArrayList<>();
    List<ScenarioResult> withPackets = results.stream().filter(ScenarioResult::hasPackets).toList();
    results.stream()
        .filter(result -> !result.hasPackets())
        .map(LeagueTables::fullBuffers)
        .forEach(tables::add);
    if (!withPackets.isEmpty()) {
      tables.add(byScenario(standings, withPackets));
    }
    tables.add(ranking(standings, withPackets.size(), baseline));
    return tables.stream().map(TextTable::aligned).collect(Collectors.joining("\n"))
        + "Gains are paired by seed, with 95% intervals. A scheduler is behind in a scenario where"
        + " a contiguous one\n"
        + "satisfies significantly more UEs, or gives full buffers more on average or at the 5th"
        + " percentile.\n"
        + shortages(withPackets);
  }

  private static String shortages(List<ScenarioResult> results) {
    StringBuilder lines = new StringBuilder();
    for (ScenarioResult result : results) {
      for (ScenarioResult.Shortage shortage : result.shortages()) {
        lines.append(
            "  %s: %s has %d, and its target of %s needs %d\n"
                .formatted(
                    result.name(),
                    shortage.trafficClass(),
                    shortage.packets(),
                    Numbers.exact(shortage.lossTarget()),
                    shortage.neededPackets()));
      }
    }
    return lines.isEmpty()
        ? ""
        : "\n"
            + "~ Too few packets to judge a loss target: there, a satisfied UE is one that lost"
            + " none in a short drop.\n"
            + "A UE's packets in a drop:\n"
            + lines;
  }

  private static String heading(ScenarioResult result) {
    return (result.shortages().isEmpty() ? "" : "~") + result.name();
  }

  private static TextTable ranking(List<Standing> standings, int scenarios, String baseline) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "scheduler",
            "unsatisfied",
            "ratio",
            "satisfied, points",
            "goodput, %",
            "behind in",
            "us a slot"));
    for (Standing standing : standings) {
      rows.add(
          List.of(
              rows.size() + ". " + standing.fullName(),
              Words.percent(standing.unsatisfiedShare()),
              Words.fixed(standing.unsatisfiedRatio(), 2),
              Words.plusMinus(standing.satisfiedGain().times(100)),
              Words.plusMinus(standing.goodputGain().times(100)),
              standing.behindIn().size() + " of " + standing.results().size(),
              Words.fixed(standing.microsPerSlot(), 0)));
    }
    return new TextTable(
        "The league: gains over "
            + baseline
            + ", in "
            + Words.count(scenarios, "scenario")
            + " with packets",
        "",
        rows);
  }

  private static TextTable byScenario(List<Standing> standings, List<ScenarioResult> results) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(Stream.of("scheduler"), results.stream().map(LeagueTables::heading))
            .toList());
    for (Standing standing : standings) {
      rows.add(
          Stream.concat(
                  Stream.of(standing.fullName()),
                  results.stream().map(result -> unsatisfied(result, standing.scheduler())))
              .toList());
    }
    return new TextTable("Unsatisfied UEs in %; * is behind", "", rows);
  }

  private static String unsatisfied(ScenarioResult result, String scheduler) {
    return result.entrants().containsKey(scheduler)
        ? (result.aheadOf(scheduler).isEmpty() ? "" : "*")
            + Words.fixed(100 - 100 * result.of(scheduler).satisfiedShare(), 1)
        : "-";
  }

  private static TextTable fullBuffers(ScenarioResult result) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("scheduler", "goodput Mb/s", "gain, %", "UE Mb/s: 5%", "gain, %"));
    result
        .entrants()
        .forEach(
            (entrant, parts) ->
                rows.add(
                    List.of(
                        parts.fullName() + (result.aheadOf(entrant).isEmpty() ? "" : " *"),
                        Words.amount(result.of(entrant).goodputMbps()),
                        Words.plusMinus(result.goodputGain(entrant).times(100)),
                        Words.amount(result.of(entrant).edgeMbps()),
                        Words.plusMinus(result.edgeGain(entrant).times(100)))));
    return new TextTable(
        "Full buffers in " + result.name() + "; * is behind",
        "",
        rows.stream().distinct().toList());
  }
}
