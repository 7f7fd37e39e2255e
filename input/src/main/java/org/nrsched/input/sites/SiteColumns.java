package org.nrsched.input.sites;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.internal.Names;
import org.nrsched.input.table.Table;
import org.nrsched.input.text.Numbers;

/** Finds the quantities of a table of places by their headers, in whichever unit each one names. */
final class SiteColumns {
  /** The units that a header may end in, and what turns each into ours. */
  record Units(Map<String, DoubleUnaryOperator> conversions) {
    static final Units LENGTH =
        new Units(
            Map.of("", m -> m, "m", m -> m, "km", km -> 1000 * km, "ft", feet -> 0.3048 * feet));
    static final Units ANGLE =
        new Units(Map.of("", d -> d, "deg", d -> d, "degrees", d -> d, "rad", Math::toDegrees));
    static final Units POWER =
        new Units(
            Map.ofEntries(
                entry("", dbm -> dbm),
                entry("dbm", dbm -> dbm),
                entry("dbw", dbw -> dbw + 30),
                entry("w", w -> Decibels.of(w) + 30),
                entry("mw", Decibels::of)));
    static final Units SPEED =
        new Units(
            Map.ofEntries(
                entry("", v -> v),
                entry("kmh", v -> v),
                entry("kph", v -> v),
                entry("ms", v -> 3.6 * v),
                entry("mps", v -> 3.6 * v),
                entry("mph", v -> 1.609344 * v)));
  }

  /** A column of numbers, which the table may lack. */
  final class Quantity {
    private final int column;
    private final DoubleUnaryOperator conversion;
    private final double min;
    private final double max;

    private Quantity(int column, DoubleUnaryOperator conversion, double min, double max) {
      this.column = column;
      this.conversion = conversion;
      this.min = min;
      this.max = max;
    }

    boolean exists() {
      return column >= 0;
    }

    double in(Table.Row row) {
      return row.read(
          column,
          text -> {
            // Where 1200 is out of range, 1,200 can only be a decimal.
            double value =
                conversion.applyAsDouble(
                    Numbers.real(
                        text,
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        table.hasDecimalCommas() || max < 1000));
            Check.that(
                value >= min && value <= max,
                "must be "
                    + Numbers.exact(min)
                    + " to "
                    + Numbers.exact(max)
                    + ", not "
                    + Names.shorten(text));
            return value;
          });
    }

    double in(Table.Row row, double otherwise) {
      filled += exists() && row.isMissing(column) ? 1 : 0;
      return exists() && !row.isMissing(column) ? in(row) : otherwise;
    }
  }

  private final Table table;
  private final Set<Integer> used = new HashSet<>();
  private int filled;

  SiteColumns(Table table) {
    this.table = table;
  }

  /**
   * Takes a pattern for the header's letters and digits before its unit, and the range in our unit.
   */
  Quantity quantity(String names, Units units, double min, double max) {
    List<String> known = units.conversions().keySet().stream().sorted().toList();
    List<Integer> found = matching("(?:" + names + ")(?:in)?(?:" + String.join("|", known) + ")");
    if (found.size() > 1) {
      throw table.error(
          "the columns "
              + found.stream().map(table.header()::get).toList()
              + " name the same thing; remove or rename all but one");
    }
    if (found.isEmpty()) {
      return new Quantity(-1, DoubleUnaryOperator.identity(), min, max);
    }
    used.addAll(found);
    String key = Table.key(table.header().get(found.get(0)));
    String unit =
        known.stream()
            .filter(end -> key.matches("(?:" + names + ")(?:in)?" + end))
            .findFirst()
            .orElseThrow();
    return new Quantity(found.get(0), requireNonNull(units.conversions().get(unit)), min, max);
  }

  /** Returns the first column that fits one of the patterns, tried in turn; or else −1. */
  int text(String... names) {
    int column = Stream.of(names).flatMap(name -> matching(name).stream()).findFirst().orElse(-1);
    used.add(column);
    return column;
  }

  /** Returns what was filled in or left unread, for a note. */
  String remarks() {
    String ignored = table.unusedHeaders(used);
    return (filled == 0 ? "" : "; " + filled + " empty cells take the scenario's values")
        + (ignored.isEmpty() ? "" : "; not read: " + ignored);
  }

  private List<Integer> matching(String pattern) {
    return table.columns(Pattern.compile(pattern));
  }
}
