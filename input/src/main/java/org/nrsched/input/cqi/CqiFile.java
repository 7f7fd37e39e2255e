package org.nrsched.input.cqi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nrsched.core.Grid;
import org.nrsched.core.internal.Check;
import org.nrsched.core.nr.Tbs;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.input.table.Findings;
import org.nrsched.input.table.LogFiles;
import org.nrsched.input.table.RowFilter;
import org.nrsched.input.table.RowTimes;
import org.nrsched.input.table.Table;
import org.nrsched.input.text.Numbers;
import org.nrsched.radio.channel.CqiTrace;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.sim.scenario.Scenario;

/** Reads measured CQI or SINR from one file. */
final class CqiFile {
  static final long MAX_ROWS = 200_000_000;

  /** Up to this many rows and values are sorted in memory. A longer log must be nearly in order. */
  private static final int HELD_ROWS = 500_000;

  private static final int HELD_VALUES = 30_000_000;
  private static final int MAX_NAME_CHARS = 200;
  private static final Pattern RANK_NAMES = Pattern.compile("(dl|ul)?(ri|rank|(n|num)?layers)");

  private final Table table;
  private final Channel.Trace settings;
  private final Grid grid;
  private final PageStore store;
  private final RowTimes times;
  private final boolean hasTimes;
  private final RowFilter filter;
  private final int ue;
  private final int cell;
  private final int rank;
  private final CqiColumns columns;
  final Map<String, UeRows> byUe = new HashMap<>();
  long rows;
  long untimed;
  private long zeroRanks;
  private long otherRanks;

  CqiFile(Table table, Channel.Trace settings, Grid grid, boolean uplink, PageStore store) {
    this.table = table;
    this.settings = settings;
    this.grid = grid;
    this.store = store;
    times =
        new RowTimes(
            table,
            "channel.trace.timeColumn",
            settings.timeColumn(),
            settings.timeUnit(),
            grid.slotMs());
    hasTimes = !times.columns().isEmpty();
    filter = new RowFilter(table, settings.where(), uplink);
    ue = RowFilter.ueColumn(table, "channel.trace.ueColumn", settings.ueColumn());
    // An RNTI is unique only within its cell.
    cell =
        ue >= 0 && Table.key(table.header().get(ue)).endsWith("rnti")
            ? table.columns(RowFilter.CELL_NAMES).stream().findFirst().orElse(-1)
            : -1;
    rank =
        CqiColumns.ofDirection(table, table.columns(RANK_NAMES), uplink).stream()
            .findFirst()
            .orElse(-1);
    filter.separates(ue);
    filter.separates(cell);
    columns = new CqiColumns(table, settings, grid, uplink, usedColumns());
  }

  /** Returns a trace for each UE, in natural order. */
  List<CqiTrace> read(Location file) {
    int held = 0;
    for (Table.Row row = filter.next(); row != null; row = filter.next()) {
      if (++rows > MAX_ROWS || byUe.size() > Scenario.MAX_UES) {
        throw new BadInputException(
            row.place(),
            "a trace may have "
                + MAX_ROWS
                + " rows and "
                + Scenario.MAX_UES
                + " UEs; cut it, or choose rows with where");
      }
      if ((hasTimes && times.isMissing(row)) || (ue >= 0 && row.isMissing(ue))) {
        untimed++;
        continue;
      }
      add(row);
      if (++held > Math.min(HELD_ROWS, HELD_VALUES / columns.width())) {
        held -= flush(file, false);
      }
    }
    if (byUe.isEmpty()) {
      throw new BadInputException(
          file,
          Stream.concat(Stream.of("the trace has no rows"), filter.remarks().stream())
              .collect(Collectors.joining("; ")));
    }
    flush(file, true);
    long startNs = byUe.values().stream().mapToLong(UeRows::firstNs).min().orElseThrow();
    return byUe.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(LogFiles.NATURAL_ORDER))
        .map(
            own ->
                own.getValue().toTrace(startNs, columns.isSinr(), settings.rowMs(), grid.slotMs()))
        .toList();
  }

  void report(Findings findings) {
    findings.fact("Format", table.format());
    findings.fact(
        "Time",
        hasTimes
            ? times.describe()
            : "no column; rows are " + Numbers.exact(settings.rowMs()) + " ms apart (rowMs)");
    findings.fact(
        "UE",
        ue < 0
            ? "no column; a file is one UE"
            : table.header().get(ue) + (cell < 0 ? "" : " within " + table.header().get(cell)));
    columns.report(table, findings);
    findings.fact(
        "Rank", rank < 0 ? "no column; it is " + settings.rank() : table.header().get(rank));
    filter.remarks().forEach(findings::remark);
    if (zeroRanks > 0) {
      findings.remark(
          otherRanks == 0
              ? "the rank is 0 throughout, and is taken as " + settings.rank()
              : zeroRanks + " ranks of 0 are taken as not reported");
    }
    findings.unread(
        table, Stream.concat(usedColumns().stream(), columns.columns().stream()).toList());
  }

  private List<Integer> usedColumns() {
    return Stream.concat(
            Stream.concat(times.columns().stream(), Stream.of(ue, cell, rank)),
            IntStream.range(0, table.header().size()).filter(filter::isChosen).boxed())
        .toList();
  }

  private void add(Table.Row row) {
    String name =
        ue < 0
            ? ""
            : (cell < 0 ? "" : row.read(cell, CqiFile::name) + "/") + row.read(ue, CqiFile::name);
    UeRows own = byUe.computeIfAbsent(name, key -> new UeRows(store, columns.width()));
    byte[] values = new byte[columns.width() + 1];
    columns.read(row, values);
    values[columns.width()] =
        rank < 0 || row.isMissing(rank) ? CqiColumns.MISSING : row.read(rank, this::rank);
    double timeMs = hasTimes ? times.timeMs(row, name) : own.added * settings.rowMs();
    try {
      own.add(timeMs, values);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(row.place(), BadInputException.reason(e), e);
    }
  }

  private byte rank(String text) {
    double value = Numbers.real(text, 0, Tbs.MAX_LAYERS, true);
    zeroRanks += value == 0 ? 1 : 0;
    otherRanks += value == 0 ? 0 : 1;
    return value == 0 ? CqiColumns.MISSING : (byte) Math.max(1, Math.round(value));
  }

  private int flush(Location file, boolean isLast) {
    return byUe.entrySet().stream()
        .mapToInt(
            own ->
                BadInputException.at(
                    own.getKey().isEmpty() ? file : file + ": UE '" + own.getKey() + "'",
                    () -> own.getValue().flush(isLast, settings.rank())))
        .sum();
  }

  private static String name(String text) {
    Check.that(
        text.length() <= MAX_NAME_CHARS, "a name may have " + MAX_NAME_CHARS + " characters");
    return text;
  }
}
