package org.nrsched.input.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.Names;
import org.nrsched.input.text.Numbers;

/**
 * Reads the time of a row: from one column, or from the numbers of its frame, subframe and slot,
 * which wrap.
 */
public final class RowTimes {
  private static final Pattern SLOT =
      Pattern.compile("(?:sfn|frame)?slot(?:index|idx|number|num|no|id)?()");
  private static final Pattern SUBFRAME = Pattern.compile("(subframe|sf)(index|number|num|no)?");
  private static final Pattern SFN = Pattern.compile("sfn|(system|radio)frame(number)?");
  private static final Pattern FRAME = Pattern.compile(SFN + "|frame(index|number|num|no)?");
  private static final double FRAME_MS = 10;
  private static final int FRAMES = 1024;

  /** Rows may be out of order by this share of the cycle before that counts as a wrap. */
  private static final double DISORDER = 0.04;

  private final Table table;
  private final double slotMs;
  private final @Nullable TimeColumn timeColumn;
  private final int time;
  private final int frame;
  private final int subframe;
  private final int slot;
  private final boolean isDotted;
  private final Map<String, Double> lastMs = new HashMap<>();
  private double firstMs = Double.NaN;

  public RowTimes(
      Table table, String setting, @Nullable String named, @Nullable String unit, double slotMs) {
    this.table = table;
    this.slotMs = slotMs;
    int found = table.column(setting, named, TimeColumn.TIME_NAMES);
    boolean counts = found < 0 || table.columns(SLOT).contains(found);
    slot = !counts ? -1 : found < 0 ? table.column(setting, null, SLOT) : found;
    subframe = counts ? table.column(setting, null, SUBFRAME) : -1;
    frame = counts ? table.column(setting, null, slot >= 0 || subframe >= 0 ? FRAME : SFN) : -1;
    List<String> slots = slot < 0 ? List.of() : table.firstValues(slot);
    isDotted =
        frame < 0
            && slots.stream().allMatch(text -> text.matches("\\d+\\.\\d+"))
            && slots.stream().anyMatch(text -> !text.endsWith(".0"));
    time = !counts ? found : frame >= 0 || isDotted || wrapsEachFrame(slots) ? -1 : slot;
    timeColumn = time < 0 ? null : new TimeColumn(table, time, TimeColumn.TIME_NAMES, unit, slotMs);
  }

  /** Returns the columns that give the time; none if the log has no times. */
  public List<Integer> columns() {
    return time >= 0
        ? List.of(time)
        : frame < 0 && slot < 0
            ? List.of()
            : Stream.of(frame, subframe, slot).filter(column -> column >= 0).toList();
  }

  public boolean lacksUnit() {
    return timeColumn != null && timeColumn.lacksUnit();
  }

  public String describe() {
    String names = columns().stream().map(table.header()::get).collect(Collectors.joining(" and "));
    return names
        + ", "
        + (timeColumn != null
            ? timeColumn.describe()
            : "slots of "
                + Numbers.exact(slotMs)
                + " ms that wrap every "
                + Numbers.exact(cycleMs())
                + " ms");
  }

  public boolean isMissing(Table.Row row) {
    return time >= 0 ? row.isMissing(time) : columns().stream().anyMatch(row::isMissing);
  }

  /**
   * Returns a row's time on a scale with an arbitrary zero. Each stream wraps by itself, so that a
   * file may list one after another.
   */
  public double timeMs(Table.Row row, String stream) {
    if (timeColumn != null) {
      return row.read(time, timeColumn::timeMs);
    }
    double withinMs = withinCycleMs(row);
    firstMs = Double.isNaN(firstMs) ? withinMs : firstMs;
    double earliestMs = lastMs.getOrDefault(stream, firstMs) - DISORDER * cycleMs();
    double timeMs =
        withinMs + cycleMs() * Math.max(0, Math.ceil((earliestMs - withinMs) / cycleMs()));
    lastMs.put(stream, timeMs);
    return timeMs;
  }

  private double cycleMs() {
    return frame >= 0 || isDotted ? FRAMES * FRAME_MS : FRAME_MS;
  }

  private double withinCycleMs(Table.Row row) {
    if (isDotted) {
      return row.read(
          slot,
          text -> {
            String[] parts = text.split("\\.", -1);
            Check.that(parts.length == 2, "expected FRAME.SLOT, not '" + Names.shorten(text) + "'");
            return frameMs(parts[0]) + slotMs(parts[1]);
          });
    }
    double inFrameMs = slot < 0 ? 0 : row.read(slot, this::slotMs);
    // Beside a subframe, some logs count slots within the subframe, and some within the frame.
    inFrameMs =
        subframe < 0
            ? inFrameMs
            : row.read(subframe, text -> Numbers.whole(text, 0, 9)) + inFrameMs % 1;
    return inFrameMs + (frame < 0 ? 0 : row.read(frame, RowTimes::frameMs));
  }

  private static double frameMs(String text) {
    return FRAME_MS * Numbers.whole(text, 0, 1e9);
  }

  private double slotMs(String text) {
    double ms = slotMs * Numbers.whole(text, 0, 1e6);
    Check.that(
        ms < FRAME_MS,
        "a frame of this scenario has no slot "
            + text
            + "; set carrier.subcarrierSpacingKhz to the log's");
    return ms;
  }

  private boolean wrapsEachFrame(List<String> slots) {
    if (!slots.stream()
        .allMatch(text -> text.matches("\\d{1,2}") && Integer.parseInt(text) * slotMs < FRAME_MS)) {
      return false;
    }
    return IntStream.range(1, slots.size())
        .anyMatch(
            i ->
                (Integer.parseInt(slots.get(i - 1)) - Integer.parseInt(slots.get(i))) * slotMs
                    >= FRAME_MS / 2);
  }
}
