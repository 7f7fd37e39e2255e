package org.nrsched.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nrsched.input.text.Numbers;
import org.nrsched.study.league.League;
import org.nrsched.study.league.Match;
import org.nrsched.study.league.Standing;

/** The league, for the console. */
public final class LeagueTables {
  private LeagueTables() {}

  public static String of(League.Outcome league) {
    List<Standing> standings = league.standings();
    List<Match> matches = league.matches();
    String baseline =
        standings.stream()
            .filter(standing -> standing.scheduler().equals(league.baseline()))
            .findFirst()
            .orElseThrow()
            .fullName();
    List<TextTable> tables = new ArrayList<>();
    List<Match> withPackets = matches.stream().filter(Match::hasPackets).toList();
    matches.stream()
        .filter(match -> !match.hasPackets())
        .map(LeagueTables::fullBuffers)
        .forEach(tables::add);
    if (!withPackets.isEmpty()) {
      tables.add(byCell(standings, withPackets));
    }
    tables.add(ranking(standings, withPackets.size(), baseline));
    return tables.stream().map(TextTable::aligned).collect(Collectors.joining("\n"))
        + "Gains are paired by seed, with 95% intervals. A scheduler is behind in a scenario where"
        + " a contiguous one\n"
        + "satisfies significantly more UEs, or gives full buffers more on average or at the 5th"
        + " percentile.\n"
        + shortages(withPackets);
  }

  private static String shortages(List<Match> matches) {
    StringBuilder lines = new StringBuilder();
    for (Match match : matches) {
      for (Match.Shortage shortage : match.shortages()) {
        lines.append(
            "  %s: %s has %d, and its target of %s needs %d\n"
                .formatted(
                    match.cell(),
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

  private static String heading(Match match) {
    return (match.shortages().isEmpty() ? "" : "~") + match.cell();
  }

  private static TextTable ranking(List<Standing> standings, int cells, String baseline) {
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
              standing.behindIn().size() + " of " + standing.matches().size(),
              Words.fixed(standing.microsPerSlot(), 0)));
    }
    return new TextTable(
        "The league: gains over "
            + baseline
            + ", in "
            + Words.count(cells, "scenario")
            + " with packets",
        "",
        rows);
  }

  private static TextTable byCell(List<Standing> standings, List<Match> matches) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(Stream.of("scheduler"), matches.stream().map(LeagueTables::heading))
            .toList());
    for (Standing standing : standings) {
      rows.add(
          Stream.concat(
                  Stream.of(standing.fullName()),
                  matches.stream().map(match -> unsatisfied(match, standing.scheduler())))
              .toList());
    }
    return new TextTable("Unsatisfied UEs in %; * is behind", "", rows);
  }

  private static String unsatisfied(Match match, String scheduler) {
    return match.results().containsKey(scheduler)
        ? (match.aheadOf(scheduler).isEmpty() ? "" : "*")
            + Words.fixed(100 - 100 * match.of(scheduler).satisfiedShare(), 1)
        : "-";
  }

  private static TextTable fullBuffers(Match match) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("scheduler", "goodput Mb/s", "gain, %", "UE Mb/s: 5%", "gain, %"));
    match
        .results()
        .forEach(
            (entrant, result) ->
                rows.add(
                    List.of(
                        result.fullName() + (match.aheadOf(entrant).isEmpty() ? "" : " *"),
                        Words.amount(match.of(entrant).goodputMbps()),
                        Words.plusMinus(match.goodputGain(entrant).times(100)),
                        Words.amount(match.of(entrant).edgeMbps()),
                        Words.plusMinus(match.edgeGain(entrant).times(100)))));
    return new TextTable(
        "Full buffers in " + match.cell() + "; * is behind", "", rows.stream().distinct().toList());
  }
}
