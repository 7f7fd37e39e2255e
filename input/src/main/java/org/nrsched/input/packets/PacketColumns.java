package org.nrsched.input.packets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.input.table.Findings;
import org.nrsched.input.table.RowTimes;
import org.nrsched.input.table.Table;
import org.nrsched.input.table.TimeColumn;
import org.nrsched.input.text.Numbers;
import org.nrsched.sim.scenario.TrafficClass;

/**
 * Finds the size and the time of each packet of a table. The class's own size or rate stands in for
 * a column that is not there.
 */
final class PacketColumns {
  private static final Pattern SIZE_NAMES =
      Pattern.compile(
          "(?:packet|pkt|frame|burst|payload|tb)?(?:(?:size|length|len)(?:in)?(?:bytes?|bits?)?|bytes|bits)");
  private static final Pattern GAP_NAMES =
      Pattern.compile(
          "(?:timetonext(?:frame|packet|burst)?|gap|interval|interarrival(?:time)?|iat)"
              + TimeColumn.UNIT);

  private final Table table;
  private final int size;
  private final int unitBits;
  private final int fixedBits;
  private final @Nullable RowTimes times;
  private final int gap;
  private final @Nullable TimeColumn gaps;
  private double gapMs;
  int filled;

  /** Finds the columns, or throws one error that names all that are missing. */
  PacketColumns(Table table, TrafficClass traffic, double slotMs) {
    this.table = table;
    TrafficClass.Trace settings = requireNonNull(traffic.trace());
    RowTimes found =
        settings.gapColumn() != null
            ? null
            : new RowTimes(
                table, "trace.timeColumn", settings.timeColumn(), settings.timeUnit(), slotMs);
    times = found == null || found.columns().isEmpty() ? null : found;
    gap = times != null ? -1 : table.column("trace.gapColumn", settings.gapColumn(), GAP_NAMES);
    gaps = gap < 0 ? null : new TimeColumn(table, gap, GAP_NAMES, settings.timeUnit(), slotMs);
    boolean isOnlyColumn =
        table.header().size() == 1
            && !table.hasHeader()
            && times == null
            && gap < 0
            && settings.sizeColumn() == null;
    size = isOnlyColumn ? 0 : table.column("trace.sizeColumn", settings.sizeColumn(), SIZE_NAMES);
    String unit =
        size < 0
            ? "bits"
            : Objects.requireNonNullElse(settings.sizeUnit(), Table.key(table.header().get(size)));
    unitBits =
        unit.matches(".*bits?")
            ? 1
            : unit.matches(".*bytes?") || TimeColumn.isWireshark(table) ? 8 : 0;
    fixedBits = Objects.requireNonNullElse(traffic.packetBits(), 0);
    gapMs = traffic.packetsPerSecond() == null || gap >= 0 ? 0 : 1000 / traffic.packetsPerSecond();

    List<String> missing = new ArrayList<>();
    if (size < 0 && (fixedBits == 0 || (times == null && gap < 0))) {
      missing.add(
          "none is known as the size; set trace.sizeColumn and sizeUnit, or the class's"
              + " packetBits");
    }
    if (unitBits == 0) {
      missing.add(
          "column '"
              + table.header().get(size)
              + "' could be in bytes or bits; end its header in one, or set trace.sizeUnit");
    }
    if (times == null && gap < 0 && gapMs == 0) {
      missing.add(
          "none is known as the time; set trace.timeColumn or trace.gapColumn with timeUnit, or the"
              + " class's packetsPerSecond");
    }
    if ((times != null && times.lacksUnit()) || (gaps != null && gaps.lacksUnit())) {
      missing.add(
          "the header names no unit of time; end it in one, as in time_ms, or set trace.timeUnit");
    }
    if (!missing.isEmpty()) {
      throw table.error(
          "among the columns "
              + Names.shorten(table.header().toString(), 200)
              + ", "
              + String.join(". Also, ", missing));
    }
  }

  static boolean isWanted(String header, TrafficClass.Trace settings) {
    return settings.sizeColumn() == null
        ? SIZE_NAMES.matcher(Table.key(header)).matches()
        : !Numbers.isNumber(header) && Table.isNamed(header, settings.sizeColumn());
  }

  List<Integer> columns() {
    return Stream.concat(
            Stream.of(size, gap), times == null ? Stream.empty() : times.columns().stream())
        .toList();
  }

  /** Returns 0 for a row without a size. */
  int bits(Table.Row row) {
    return size < 0
        ? fixedBits
        : row.isMissing(size)
            ? 0
            : (int) (unitBits * row.read(size, text -> Numbers.whole(text, 0, 1e9 / unitBits)));
  }

  boolean hasTimes() {
    return times != null;
  }

  /** Returns NaN for a row without a time. */
  double timeMs(Table.Row row, String stream) {
    return requireNonNull(times).isMissing(row) ? Double.NaN : times.timeMs(row, stream);
  }

  /**
   * Without times: returns how long after a row the next arrives. A missing gap repeats the one
   * before.
   */
  double gapMs(Table.Row row) {
    if (gaps != null) {
      filled += row.isMissing(gap) ? 1 : 0;
      gapMs = row.isMissing(gap) ? gapMs : row.read(gap, gaps::durationMs);
    }
    return gapMs;
  }

  void report(Findings findings) {
    findings.fact(
        "Time",
        times != null
            ? times.describe()
            : gaps != null
                ? "gaps in " + table.header().get(gap) + ", " + gaps.describe()
                : "no column; rows are " + Numbers.rounded(gapMs) + " ms apart (packetsPerSecond)");
    findings.fact(
        "Size",
        size < 0
            ? "no column; " + fixedBits + " bits (packetBits)"
            : table.header().get(size) + (unitBits == 8 ? ", bytes" : ", bits"));
  }
}
