package org.nrsched.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nrsched.study.league.Match;
import org.nrsched.study.league.Standing;

/** The league, for the console. */
public final class LeagueTables {
  private LeagueTables() {}

  public static String of(List<Standing> standings, List<Match> matches, String baseline) {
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
        + "Gains are paired by seed, with 95% intervals. A scheduler is behind in a cell where a"
        + " contiguous one\n"
        + "satisfies significantly more UEs, or gives full buffers more on average or at the 5th"
        + " percentile.\n";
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
              rows.size() + ". " + standing.scheduler(),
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
            + Words.count(cells, "cell")
            + " with packets",
        "",
        rows);
  }

  private static TextTable byCell(List<Standing> standings, List<Match> matches) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("scheduler"), matches.stream().map(Match::cell)).toList());
    for (Standing standing : standings) {
      rows.add(
          Stream.concat(
                  Stream.of(standing.scheduler()),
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
                        result.summary().name() + (match.aheadOf(entrant).isEmpty() ? "" : " *"),
                        Words.amount(match.of(entrant).goodputMbps()),
                        Words.plusMinus(match.goodputGain(entrant).times(100)),
                        Words.amount(match.of(entrant).edgeMbps()),
                        Words.plusMinus(match.edgeGain(entrant).times(100)))));
    return new TextTable(
        "Full buffers in " + match.cell() + "; * is behind", "", rows.stream().distinct().toList());
  }
}
