package org.nrsched.study.trace;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nrsched.core.Grid;
import org.nrsched.core.internal.Check;
import org.nrsched.core.nr.Tbs;
import org.nrsched.radio.channel.CqiTrace;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.input.BadInputException;
import org.nrsched.study.input.Lines;
import org.nrsched.study.input.Location;
import org.nrsched.study.input.Numbers;

/** Reads measured CQI from a file, or from a folder of them. */
final class CqiReader {
  static final int MAX_ROWS = 500_000;
  static final int MAX_VALUES = 30_000_000;

  private static final int MAX_NAME_CHARS = 200;
  private static final Pattern UE_NAMES =
      Pattern.compile("(ue|user|device)(id|index|name)?|c?rnti|imsi");
  private static final Pattern RANK_NAMES = Pattern.compile("ri|rank|layers");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** The last of {@code values} is the rank. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sample(double timeMs, byte[] values) {}

  private final Channel.Trace settings;
  private final Grid grid;
  private final List<CqiTrace> traces = new ArrayList<>();
  private int rows;
  private long values;
  private int filled;
  private int repeated;
  private int untimed;

  CqiReader(Channel.Trace settings, Grid grid) {
    this.settings = settings;
    this.grid = grid;
  }

  List<CqiTrace> read(Location path) {
    for (Location file : path.isFolder() ? filesIn(path) : List.of(path)) {
      try (Lines lines = Lines.of(file)) {
        readTable(file, new Table(lines, name -> CqiColumns.isCqi(name, settings)));
      }
    }
    return traces;
  }

  String note() {
    return "%d rows for %d UEs; %d filled from a neighbouring row, %d skipped (%d repeated times, of which the last counts; %d without a time or UE)"
        .formatted(rows, traces.size(), filled, repeated + untimed, repeated, untimed);
  }

  private void readTable(Location file, Table table) {
    int time = table.column("channel.trace.timeColumn", settings.timeColumn(), Clock.TIME_NAMES);
    int ue = table.column("channel.trace.ueColumn", settings.ueColumn(), UE_NAMES);
    int rank = table.column("a header of its own", null, RANK_NAMES);
    CqiColumns columns = new CqiColumns(table, settings, grid, new HashSet<>(List.of(time, ue)));
    Clock clock =
        time < 0
            ? null
            : new Clock(table, time, Clock.TIME_NAMES, settings.timeUnit(), grid.slotMs());
    Map<String, List<Sample>> byUe = new HashMap<>();
    for (Table.Row row = table.next(); row != null; row = table.next()) {
      if (++rows > MAX_ROWS
          || values > MAX_VALUES
          || traces.size() + byUe.size() > Scenario.MAX_UES) {
        throw new BadInputException(
            row.place(),
            "a CQI trace may have "
                + MAX_ROWS
                + " rows, "
                + MAX_VALUES
                + " subband values and "
                + Scenario.MAX_UES
                + " UEs; cut it to the part that you need");
      }
      if ((time >= 0 && row.isMissing(time)) || (ue >= 0 && row.isMissing(ue))) {
        untimed++;
        continue;
      }
      List<Sample> samples =
          byUe.computeIfAbsent(
              ue < 0 ? "" : row.read(ue, CqiReader::ueName), key -> new ArrayList<>());
      byte[] cqi = columns.read(row);
      byte[] all = Arrays.copyOf(cqi, cqi.length + 1);
      all[cqi.length] =
          (byte)
              (rank < 0
                  ? settings.rank()
                  : row.isMissing(rank)
                      ? -1
                      : row.read(rank, text -> (int) Numbers.whole(text, 1, Tbs.MAX_LAYERS)));
      samples.add(
          new Sample(
              clock == null ? samples.size() * settings.rowMs() : row.read(time, clock::timeMs),
              all));
      values += cqi.length;
    }
    double startMs =
        byUe.values().stream()
            .flatMap(List::stream)
            .mapToDouble(Sample::timeMs)
            .min()
            .orElseThrow(() -> new BadInputException(file, "the trace has no rows"));
    for (String name :
        byUe.keySet().stream().sorted().sorted(Comparator.comparing(CqiReader::sortKey)).toList()) {
      traces.add(
          BadInputException.at(
              name.isEmpty() ? file : file + ": UE '" + name + "'",
              () -> toTrace(requireNonNull(byUe.remove(name)), startMs)));
    }
  }

  private CqiTrace toTrace(List<Sample> samples, double startMs) {
    samples.sort(Comparator.comparingDouble(Sample::timeMs));
    fill(samples);
    List<Sample> kept =
        IntStream.range(0, samples.size())
            .filter(
                i ->
                    i + 1 == samples.size()
                        || samples.get(i + 1).timeMs() > samples.get(i).timeMs())
            .mapToObj(samples::get)
            .toList();
    repeated += samples.size() - kept.size();
    int last = kept.size() - 1;
    double[] timesMs =
        kept.stream()
            .mapToDouble(sample -> Math.rint(1e6 * (sample.timeMs() - startMs)) / 1e6)
            .toArray();
    double lastGapMs = last == 0 ? settings.rowMs() : (timesMs[last] - timesMs[0]) / last;
    double durationMs = Math.max(grid.slotMs(), timesMs[last] + lastGapMs);
    timesMs[0] = 0; // A UE that reports late has its first report from the start.
    byte[][] cqi = new byte[kept.size()][];
    byte[] ranks = new byte[kept.size()];
    for (int row = 0; row <= last; row++) {
      byte[] all = kept.get(row).values();
      cqi[row] = Arrays.copyOf(all, all.length - 1);
      ranks[row] = all[all.length - 1];
    }
    return new CqiTrace(timesMs, durationMs, cqi, ranks);
  }

  /** A missing value takes the last known one, or at the start the first. */
  private void fill(List<Sample> samples) {
    byte[] known = samples.get(0).values().clone();
    for (int i = 0; i < known.length; i++) {
      for (int row = 0; known[i] < 0; row++) {
        Check.that(
            row < samples.size(),
            (i == known.length - 1 ? "the rank" : "a CQI column") + " has no value in any row");
        known[i] = samples.get(row).values()[i];
      }
    }
    for (Sample sample : samples) {
      boolean lacking = false;
      for (int i = 0; i < known.length; i++) {
        lacking |= sample.values()[i] < 0;
        known[i] = sample.values()[i] < 0 ? known[i] : sample.values()[i];
        sample.values()[i] = known[i];
      }
      filled += lacking ? 1 : 0;
    }
  }

  private static List<Location> filesIn(Location folder) {
    try {
      List<Location> files =
          folder.list().stream()
              .filter(
                  file ->
                      file.name()
                              .matches("(?i)(?![._~]|readme|licen[cs]e).*\\.(log|csv|tsv|txt|dat)")
                          && !file.isFolder())
              .sorted(Comparator.comparing(file -> sortKey(file.name())))
              .toList();
      if (files.isEmpty()) {
        throw new BadInputException(
            folder, "the folder has no .log, .csv, .tsv, .txt or .dat file");
      }
      return files;
    } catch (IOException e) {
      throw BadInputException.unreadable(folder, e);
    }
  }

  private static String ueName(String text) {
    Check.that(
        text.length() <= MAX_NAME_CHARS, "a UE's name may have " + MAX_NAME_CHARS + " characters");
    return text;
  }

  /** Puts ue2 before ue10. */
  private static String sortKey(String name) {
    return DIGITS
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(
            digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
  }
}
