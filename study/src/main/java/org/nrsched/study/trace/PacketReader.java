package org.nrsched.study.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.nrsched.core.internal.Names;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.traffic.PacketTrace;
import org.nrsched.study.input.BadInputException;
import org.nrsched.study.input.Lines;
import org.nrsched.study.input.Location;
import org.nrsched.study.input.Numbers;

/** Reads measured packets or frames: a size, and an arrival time or a gap, in each row. */
final class PacketReader {
  static final int MAX_ROWS = 1_000_000;

  private static final Pattern SIZE_NAMES =
      Pattern.compile(
          "(?:packet|pkt|frame|burst|payload)?(?:(?:size|length|len)(?:in)?(?:bytes?|bits?)?|bytes|bits)");
  private static final Pattern GAP_NAMES =
      Pattern.compile(
          "(?:timetonext(?:frame|packet|burst)?|gap|interval|interarrival(?:time)?|iat)"
              + Clock.UNIT);

  private record Arrival(double timeMs, int bits) {}

  private final TrafficClass.Trace settings;
  private final double slotMs;
  private int rows;
  private int filled;
  private int skipped;

  PacketReader(TrafficClass.Trace settings, double slotMs) {
    this.settings = settings;
    this.slotMs = slotMs;
  }

  PacketTrace read(Location file) {
    String named = settings.sizeColumn();
    try (Lines lines = Lines.of(file)) {
      return read(
          new Table(
              lines,
              name ->
                  named == null
                      ? SIZE_NAMES.matcher(Table.key(name)).matches()
                      : !Numbers.isNumber(name) && Table.isNamed(name, named)));
    }
  }

  String note() {
    return "%d rows; %d filled with the gap before, %d skipped for lack of a size or a time"
        .formatted(rows, filled, skipped);
  }

  private PacketTrace read(Table table) {
    int size = table.column("trace.sizeColumn", settings.sizeColumn(), SIZE_NAMES);
    int time =
        settings.gapColumn() != null
            ? -1
            : table.column("trace.timeColumn", settings.timeColumn(), Clock.TIME_NAMES);
    int gap = time >= 0 ? -1 : table.column("trace.gapColumn", settings.gapColumn(), GAP_NAMES);
    if (size < 0 || (time < 0 && gap < 0)) {
      throw table.error(
          "among the columns "
              + Names.shorten(table.header().toString(), 200)
              + ", none is known as "
              + (size < 0
                  ? "the size; set trace.sizeColumn"
                  : "the time; set trace.timeColumn or trace.gapColumn"));
    }
    int unitBits = unitBits(table, size);
    Clock clock =
        new Clock(
            table,
            Math.max(time, gap),
            time >= 0 ? Clock.TIME_NAMES : GAP_NAMES,
            settings.timeUnit(),
            slotMs);
    List<Arrival> arrivals = new ArrayList<>();
    double elapsedMs = 0;
    double gapMs = 0;
    for (Table.Row row = table.next(); row != null; row = table.next()) {
      if (++rows > MAX_ROWS) {
        throw new BadInputException(
            row.place(),
            "a packet trace may have " + MAX_ROWS + " rows; cut it to the part that you need");
      }
      long bits =
          row.isMissing(size)
              ? 0
              : unitBits * row.read(size, text -> Numbers.whole(text, 0, 1e9 / unitBits));
      if (bits == 0 || (time >= 0 && row.isMissing(time))) {
        skipped++;
      } else {
        arrivals.add(
            new Arrival(time >= 0 ? row.read(time, clock::timeMs) : elapsedMs, (int) bits));
      }
      if (gap >= 0) {
        filled += row.isMissing(gap) ? 1 : 0;
        gapMs = row.isMissing(gap) ? gapMs : row.read(gap, clock::durationMs);
        elapsedMs += gapMs;
      }
    }
    return toTrace(table, arrivals, elapsedMs);
  }

  private static PacketTrace toTrace(Table table, List<Arrival> arrivals, double summedGapsMs) {
    if (arrivals.isEmpty()) {
      throw table.error("the trace has no packets");
    }
    arrivals.sort(Comparator.comparingDouble(Arrival::timeMs));
    double startMs = arrivals.get(0).timeMs();
    double[] timesMs =
        arrivals.stream()
            .mapToDouble(arrival -> Math.rint(1e6 * (arrival.timeMs() - startMs)) / 1e6)
            .toArray();
    int last = timesMs.length - 1;
    double durationMs =
        summedGapsMs > 0 ? Math.rint(1e6 * summedGapsMs) / 1e6 : timesMs[last] * (last + 1) / last;
    if (!(durationMs > 0)) {
      throw table.error("no time passes in the trace, so it cannot be repeated");
    }
    return new PacketTrace(
        timesMs, durationMs, arrivals.stream().mapToInt(Arrival::bits).toArray());
  }

  private int unitBits(Table table, int size) {
    String unit =
        Objects.requireNonNullElse(settings.sizeUnit(), Table.key(table.header().get(size)));
    if (!unit.matches(".*(bytes?|bits?)")) {
      throw table.error(
          "column '"
              + table.header().get(size)
              + "' could be in bytes or bits; end its header in one, or set trace.sizeUnit");
    }
    return unit.matches(".*bytes?") ? 8 : 1;
  }
}
