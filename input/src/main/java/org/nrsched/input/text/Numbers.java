package org.nrsched.input.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.Names;

/** Reads numbers as people write them, and writes them the same way in every locale. */
public final class Numbers {
  private static final int MAX_CHARS = 100;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,4})?");
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}(([_ '\u00A0\u202F]\\d{3})+|(,\\d{3}){2,}|(\\.\\d{3}){2,})");
  private static final Pattern GROUPED_WITH_DECIMALS =
      Pattern.compile(
          "([+-]?[1-9]\\d{0,2}([,._ '\u00A0\u202F])\\d{3}(?:\\2\\d{3})*)(?!\\2)[.,](\\d+)");
  private static final MathContext SIX_DIGITS = new MathContext(6);

  private Numbers() {}

  public static boolean isNumber(String text) {
    return text.length() <= MAX_CHARS && NUMBER.matcher(tidy(text)).matches();
  }

  /** Returns whether it is a few digits with at most one point, which every parser reads alike. */
  public static boolean isPlain(String text) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      points += c == '.' ? 1 : c >= '0' && c <= '9' ? 0 : 2;
    }
    return points < 2 && text.length() > points && text.length() < 16;
  }

  /**
   * Parses a number in a range. A comma is a decimal comma, but 1,200 is refused wherever 1200
   * would be in range too, unless the file is known to use decimal commas.
   */
  public static double real(String text, double min, double max, boolean decimalCommas) {
    double plain = isPlain(text) ? Double.parseDouble(text) : Double.NaN;
    return plain >= min && plain <= max
        ? plain
        : precise(text, min, max, decimalCommas).doubleValue();
  }

  /** Like {@link #real}, with every digit kept. */
  public static BigDecimal precise(String text, double min, double max, boolean decimalCommas) {
    return inRange(decimal(text, max, !decimalCommas && text.contains(",")), text, min, max);
  }

  /** Parses a whole number in a range; 1e3 and 7.0 are whole. */
  public static long whole(String text, double min, double max) {
    BigDecimal value = decimal(text, max, true);
    Check.that(value.stripTrailingZeros().scale() <= 0, "expected a whole number, not " + text);
    return inRange(value, text, min, max).longValue();
  }

  /** Returns the shortest digits that read back as the same value, with no exponent. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Returns six significant digits, or nothing for a value that is not known. */
  public static String rounded(double value) {
    return Double.isFinite(value) ? sixDigits(value).toPlainString() : "";
  }

  /** Rounds a finite value to six digits, with no zeros at its end. */
  public static BigDecimal sixDigits(double value) {
    return new BigDecimal(value, SIX_DIGITS).stripTrailingZeros();
  }

  private static BigDecimal decimal(String written, double max, boolean mayBeThousands) {
    if (!isNumber(written)) {
      throw new IllegalArgumentException(
          "expected a finite number, not '" + Names.shorten(written) + "'");
    }
    String text = tidy(written);
    String joined = text.replace(",", "").replace(".", "");
    if (mayBeThousands
        && THOUSANDS.matcher(text).matches()
        && Math.abs(Double.parseDouble(joined)) <= max) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' could be a decimal or "
              + joined
              + "; write "
              + joined
              + " or "
              + exact(Double.parseDouble(joined) / 1000));
    }
    return new BigDecimal(text.replace(',', '.'));
  }

  private static BigDecimal inRange(BigDecimal value, String text, double min, double max) {
    double approximate = value.doubleValue();
    if (!(Double.isFinite(approximate) && approximate >= min && approximate <= max)) {
      String range =
          Double.isFinite(min) && Double.isFinite(max)
              ? exact(min) + " to " + exact(max)
              : "finite";
      throw new IllegalArgumentException("must be " + range + ", not " + text);
    }
    return value;
  }

  private static String tidy(String text) {
    String plain = text.strip().replace('\u2212', '-');
    Matcher decimals = GROUPED_WITH_DECIMALS.matcher(plain);
    if (decimals.matches()) {
      return decimals.group(1).replaceAll("[^-\\d]", "") + "." + decimals.group(3);
    }
    return plain.length() > 4 && GROUPED.matcher(plain).matches()
        ? plain.replaceAll("[^-\\d]", "")
        : plain;
  }
}
