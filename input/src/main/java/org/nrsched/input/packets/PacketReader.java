package org.nrsched.input.packets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.FileHashes;
import org.nrsched.input.Location;
import org.nrsched.input.table.Findings;
import org.nrsched.input.table.LogFiles;
import org.nrsched.input.table.RowFilter;
import org.nrsched.input.table.Table;
import org.nrsched.input.text.Numbers;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.traffic.PacketTrace;

/**
 * Reads measured packets or frames: a trace for each UE. Of a capture, only the busiest host's
 * packets are kept.
 */
public final class PacketReader {
  static final int MAX_ROWS = 2_000_000;

  private static final int MAX_STREAMS = 20_000;
  private static final Pattern SOURCE = Pattern.compile("(ip)?(source|src)(ip|addr|address)?");
  private static final Pattern DESTINATION =
      Pattern.compile("(ip)?(destination|dst)(ip|addr|address)?");

  private record Arrival(double timeMs, int bits) {}

  private static final class Packets {
    final List<Arrival> arrivals = new ArrayList<>();
    double summedGapsMs;
    long bits;
  }

  public final Findings findings = new Findings();
  private final TrafficClass traffic;
  private final TrafficClass.Trace settings;
  private final double slotMs;
  private final boolean uplink;
  private final Map<String, Packets> streams = new HashMap<>();
  private int rows;
  private int skipped;

  public PacketReader(TrafficClass traffic, double slotMs, boolean uplink) {
    this.traffic = traffic;
    this.slotMs = slotMs;
    this.uplink = uplink;
    settings = requireNonNull(traffic.trace());
  }

  public List<PacketTrace> read(Location file, FileHashes hashes) {
    try (Table table =
        Table.openLog(file, name -> PacketColumns.isWanted(name, settings), hashes)) {
      PacketColumns columns = new PacketColumns(table, traffic, slotMs);
      RowFilter filter = new RowFilter(table, settings.where(), uplink);
      int ue = RowFilter.ueColumn(table, "trace.ueColumn", settings.ueColumn());
      boolean choosesHosts =
          Stream.of(SOURCE, DESTINATION)
              .flatMap(names -> table.columns(names).stream())
              .anyMatch(filter::isChosen);
      int host =
          ue >= 0 || choosesHosts
              ? -1
              : table.columns(uplink ? SOURCE : DESTINATION).stream().findFirst().orElse(-1);
      filter.separates(Math.max(ue, host));
      collect(filter, columns, Math.max(ue, host));
      if (streams.isEmpty()) {
        throw table.error(
            Stream.concat(Stream.of("the trace has no packets"), filter.remarks().stream())
                .collect(Collectors.joining("; ")));
      }
      findings.fact("Format", table.format());
      columns.report(findings);
      findings.fact("UE", ue < 0 ? "no column; the file is one UE" : table.header().get(ue));
      if (host >= 0 && streams.size() > 1) {
        keepBusiest(table.header().get(host));
        table.columns(uplink ? DESTINATION : SOURCE).forEach(filter::separates);
      }
      filter.remarks().forEach(findings::remark);
      findings.unread(table, Stream.concat(columns.columns().stream(), Stream.of(ue)).toList());
      List<PacketTrace> traces = toTraces(table);
      findings.fact(
          "Rows",
          "%d rows; %d filled with the gap before, %d skipped for lack of a size or a time"
              .formatted(rows, columns.filled, skipped));
      return traces;
    }
  }

  private void collect(RowFilter filter, PacketColumns columns, int streamColumn) {
    for (Table.Row row = filter.next(); row != null; row = filter.next()) {
      if (++rows > MAX_ROWS || streams.size() > MAX_STREAMS) {
        throw new BadInputException(
            row.place(),
            "a packet trace may have "
                + MAX_ROWS
                + " rows and "
                + MAX_STREAMS
                + " UEs or hosts; cut it, or choose rows with where");
      }
      String name = streamColumn < 0 ? "" : Names.shorten(row.text(streamColumn), 200);
      Packets stream = streams.computeIfAbsent(name, key -> new Packets());
      int bits = columns.bits(row);
      double timeMs =
          bits == 0
              ? Double.NaN
              : columns.hasTimes() ? columns.timeMs(row, name) : stream.summedGapsMs;
      if (Double.isNaN(timeMs)) {
        skipped++;
      } else {
        stream.arrivals.add(new Arrival(timeMs, bits));
        stream.bits += bits;
      }
      stream.summedGapsMs += columns.hasTimes() ? 0 : columns.gapMs(row);
    }
    streams.values().removeIf(stream -> stream.arrivals.isEmpty());
  }

  private void keepBusiest(String column) {
    String busiest =
        streams.keySet().stream()
            .sorted()
            .max(Comparator.comparingLong(name -> requireNonNull(streams.get(name)).bits))
            .orElseThrow();
    Packets kept = requireNonNull(streams.remove(busiest));
    findings.remark(
        "only %s = %s is replayed, which has the most bytes; %d rows of %d other hosts are skipped; choose with where: [%s=ADDRESS]"
            .formatted(
                column,
                busiest,
                streams.values().stream().mapToInt(stream -> stream.arrivals.size()).sum(),
                streams.size(),
                column));
    streams.clear();
    streams.put(busiest, kept);
  }

  private List<PacketTrace> toTraces(Table table) {
    DoubleSummaryStatistics all =
        streams.values().stream()
            .flatMap(stream -> stream.arrivals.stream())
            .mapToDouble(Arrival::timeMs)
            .summaryStatistics();
    List<PacketTrace> traces =
        streams.entrySet().stream()
            .sorted(Map.Entry.comparingByKey(LogFiles.NATURAL_ORDER))
            .map(stream -> toTrace(table, stream.getValue(), all.getMax() - all.getMin()))
            .toList();
    findings.fact("UEs", Integer.toString(traces.size()));
    findings.fact(
        "Duration",
        Numbers.rounded(
                traces.stream().mapToDouble(PacketTrace::durationMs).max().orElseThrow() / 1000)
            + " s");
    findings.fact(
        "Mean rate",
        Numbers.rounded(
                traces.stream()
                    .mapToDouble(
                        trace ->
                            Arrays.stream(trace.bits()).asDoubleStream().sum()
                                / trace.durationMs()
                                / 1000)
                    .average()
                    .orElseThrow())
            + " Mb/s for each UE");
    return traces;
  }

  /** A UE that is seldom heard is silent for the rest of the file's span. */
  private static PacketTrace toTrace(Table table, Packets stream, double spanMs) {
    List<Arrival> arrivals = stream.arrivals;
    arrivals.sort(Comparator.comparingDouble(Arrival::timeMs));
    double startMs = arrivals.get(0).timeMs();
    double[] timesMs =
        arrivals.stream()
            .mapToDouble(arrival -> Math.rint(1e6 * (arrival.timeMs() - startMs)) / 1e6)
            .toArray();
    int last = timesMs.length - 1;
    double durationMs =
        stream.summedGapsMs > 0
            ? Math.rint(1e6 * stream.summedGapsMs) / 1e6
            : Math.max(spanMs, timesMs[last] * (last + 1) / Math.max(1, last));
    if (!(durationMs > 0)) {
      throw table.error("no time passes in the trace, so it cannot be repeated");
    }
    return new PacketTrace(
        timesMs, durationMs, arrivals.stream().mapToInt(Arrival::bits).toArray());
  }
}
