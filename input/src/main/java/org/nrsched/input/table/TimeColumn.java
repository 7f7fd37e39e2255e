package org.nrsched.input.table;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.Names;
import org.nrsched.input.text.Numbers;

/** Reads a column of times or durations in ms: numbers with a unit, or dates and times of day. */
public final class TimeColumn {
  /** The endings of a header that name its unit. */
  public static final String UNIT =
      "(?:in)?(ms|msec|millis|milliseconds?|us|usec|micros|microseconds?|ns|nanoseconds?|s|secs?|seconds?)?";

  static final Pattern TIME_NAMES =
      Pattern.compile(
          "(?:(?:arrival|rel|relative|elapsed|unix|epoch|sim)?(?:time|timestamp)|t|ts|datetime|elapsed|arrival|frametime(?:relative|epoch))"
              + UNIT);

  private static final double DAY_MS = 86_400_000;
  private static final Pattern UNIT_WORD =
      Pattern.compile("(?i).*(?:[^a-z]|(?-i:[a-z](?=[A-Z])))" + UNIT + "[^a-z]*");
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "(?i)(?:(\\d{1,4})([-./])(\\d{1,2})\\2(\\d{1,4})[T_"
              + " ,]+)?(\\d{1,2})[:.](\\d{2})[:.](\\d{2}(?:[.,]\\d{1,9})?) ?([AP]M)?"
              + " ?(?:Z|UTC|([+-])(\\d{2}):?(\\d{2})?)?");

  private final String unit;
  private final boolean hasDates;
  private final double unitMs;
  private final boolean decimalCommas;
  private @Nullable Matcher first;
  private @Nullable BigDecimal origin;
  private double lastTimeOfDayMs = Double.NaN;

  /** {@code names} matches the usual headers of such a column, with the unit as group 1. */
  public TimeColumn(
      Table table, int column, Pattern names, @Nullable String unitSetting, double slotMs) {
    String named = unitSetting != null ? unitSetting : unitOf(table.header().get(column), names);
    String firstValue = table.firstValues(column).stream().findFirst().orElse("");
    unit = !named.isEmpty() ? named : isWireshark(table) ? "s" : unitOfEpoch(firstValue);
    hasDates = DATE_TIME.matcher(firstValue).matches();
    unitMs =
        unit.isEmpty()
            ? Double.NaN
            : unit.startsWith("slot")
                ? slotMs
                : unit.startsWith("s")
                    ? 1000
                    : unit.startsWith("n")
                        ? 1e-6
                        : unit.startsWith("u") || unit.startsWith("mic") ? 1e-3 : 1;
    decimalCommas = table.hasDecimalCommas();
  }

  /**
   * Returns whether a table has the columns that Wireshark or tshark exports, in seconds and bytes.
   */
  public static boolean isWireshark(Table table) {
    List<String> keys = table.header().stream().map(Table::key).toList();
    return keys.containsAll(List.of("no", "time", "length")) || keys.contains("framelen");
  }

  public boolean lacksUnit() {
    return unit.isEmpty() && !hasDates;
  }

  public String describe() {
    return hasDates ? "dates or times of day" : unit;
  }

  public double durationMs(String text) {
    return unit() * Numbers.real(text, 0, 1e15, decimalCommas);
  }

  /** Returns a time on a scale with an arbitrary zero. */
  public double timeMs(String text) {
    if (origin != null && origin.signum() == 0 && Numbers.isPlain(text)) {
      return unit() * Double.parseDouble(text);
    }
    Matcher time = DATE_TIME.matcher(text);
    if (!time.matches()) {
      Check.that(
          first == null && Numbers.isNumber(text),
          "expected a time like those above, a number or 2026-12-31 23:59:59, not '"
              + Names.shorten(text)
              + "'");
      // Counting from the first row keeps the digits of times since 1970.
      BigDecimal value = Numbers.precise(text, -1e20, 1e20, decimalCommas);
      origin =
          Objects.requireNonNullElse(
              origin, value.abs().doubleValue() < 1e7 ? BigDecimal.ZERO : value);
      return unit() * value.subtract(origin).doubleValue();
    }
    Check.that(origin == null, "expected a number like those above, not '" + text + "'");
    first = Objects.requireNonNullElse(first, time);
    int hour = Check.range("the hour", Integer.parseInt(time.group(5)), 0, 24);
    if (time.group(8) != null) {
      hour = hour % 12 + (time.group(8).equalsIgnoreCase("PM") ? 12 : 0);
    }
    double ms =
        1000
                * (3600 * hour
                    + 60 * Integer.parseInt(time.group(6))
                    + Double.parseDouble(time.group(7).replace(',', '.')))
            - zoneMs(time);
    if (time.group(1) == null) {
      double days = Double.isNaN(lastTimeOfDayMs) ? 0 : Math.rint((lastTimeOfDayMs - ms) / DAY_MS);
      lastTimeOfDayMs = ms + DAY_MS * days; // The nearest day carries it past midnight.
      return lastTimeOfDayMs;
    }
    Check.that(
        first.group(1) != null, "expected a time of day like those above, not '" + text + "'");
    boolean sameDay =
        IntStream.of(1, 3, 4)
            .allMatch(group -> time.group(group).equals(requireNonNull(first).group(group)));
    return ms + (sameDay ? 0 : DAY_MS * (epochDay(time) - epochDay(first)));
  }

  private double unit() {
    Check.that(
        !Double.isNaN(unitMs),
        "the header names no unit; end it in one, as in time_ms, or set the trace's timeUnit");
    return unitMs;
  }

  private static String unitOf(String header, Pattern names) {
    String key = Table.key(header);
    Matcher usual = names.matcher(key);
    Matcher other = UNIT_WORD.matcher(header);
    String unit = usual.matches() ? usual.group(1) : other.matches() ? other.group(1) : null;
    return key.startsWith("slot")
        ? "slots"
        : unit == null || header.matches("(?i:t|time|timestamp)s|TS|TIMES|TIMESTAMPS")
            ? ""
            : unit.toLowerCase(Locale.ROOT);
  }

  /** A time since 1970 that lies between 2001 and 2286 has 10, 13, 16 or 19 digits. */
  private static String unitOfEpoch(String text) {
    return switch (text.matches("\\d+([.,]\\d+)?") ? text.split("[.,]", -1)[0].length() : 0) {
      case 10 -> "s";
      case 13 -> "ms";
      case 16 -> "us";
      case 19 -> "ns";
      default -> "";
    };
  }

  private static double zoneMs(Matcher time) {
    if (time.group(9) == null) {
      return 0;
    }
    int minutes =
        60 * Integer.parseInt(time.group(10))
            + (time.group(11) == null ? 0 : Integer.parseInt(time.group(11)));
    return (time.group(9).equals("-") ? -60_000.0 : 60_000.0) * minutes;
  }

  private static long epochDay(Matcher time) {
    int a = Integer.parseInt(time.group(1));
    int b = Integer.parseInt(time.group(3));
    int c = Integer.parseInt(time.group(4));
    try {
      if (time.group(1).length() == 4) {
        return LocalDate.of(a, b, c).toEpochDay();
      }
      boolean dayFirst = a > 12 || time.group(2).equals(".");
      Check.that(
          dayFirst || b > 12 || a == b,
          "in '" + time.group() + "' either number could be the month; write dates as 2026-12-31");
      return LocalDate.of(c, dayFirst ? b : a, dayFirst ? a : b).toEpochDay();
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("'" + time.group() + "' is not a date", e);
    }
  }
}
