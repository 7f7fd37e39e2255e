package org.nrsched.input.schema;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.Names;

/** Reads START:STOP:STEP, and MATLAB's START:STEP:STOP where only that makes sense. */
final class Ranges {
  private static final String NUMBER = "\\s*(-?\\d{1,9}(?:\\.\\d{1,9})?)\\s*";
  private static final Pattern RANGE =
      Pattern.compile(NUMBER + ":" + NUMBER + "(?::" + NUMBER + ")?");
  private static final int MAX_VALUES = 1000;

  private Ranges() {}

  /** Returns the values of a range, which includes its end; any other text is its own one value. */
  static List<String> expand(String text) {
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      return List.of(text);
    }
    BigDecimal start = new BigDecimal(range.group(1));
    BigDecimal second = new BigDecimal(range.group(2));
    BigDecimal third = range.group(3) == null ? BigDecimal.ONE : new BigDecimal(range.group(3));
    List<String> stepLast = values(start, second, third);
    List<String> stepBetween = range.group(3) == null ? List.of() : values(start, third, second);
    Check.that(
        !stepLast.isEmpty() || !stepBetween.isEmpty(),
        "'"
            + text
            + "' is no range of 2 to "
            + MAX_VALUES
            + " values; write START:STOP:STEP, as in 10:50:10");
    Check.that(
        stepLast.isEmpty() || stepBetween.isEmpty() || stepLast.equals(stepBetween),
        "'"
            + text
            + "' could be "
            + Names.shorten(String.join(",", stepLast))
            + " or "
            + Names.shorten(String.join(",", stepBetween))
            + "; write the list");
    return stepLast.isEmpty() ? stepBetween : stepLast;
  }

  private static List<String> values(BigDecimal start, BigDecimal stop, BigDecimal step) {
    long steps =
        step.signum() == 0 ? 0 : stop.subtract(start).divideToIntegralValue(step).longValue();
    return steps < 1 || steps >= MAX_VALUES
        ? List.of()
        : LongStream.rangeClosed(0, steps)
            .mapToObj(
                i ->
                    start
                        .add(step.multiply(BigDecimal.valueOf(i)))
                        .stripTrailingZeros()
                        .toPlainString())
            .toList();
  }
}
