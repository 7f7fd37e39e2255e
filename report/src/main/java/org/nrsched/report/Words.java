package org.nrsched.report;

import java.util.List;
import java.util.Locale;
import org.nrsched.sim.stats.Estimate;

/** Numbers as the console and the report show them. */
final class Words {
  private Words() {}

  static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "-";
  }

  /** Returns a value with digits to suit its size. */
  static String amount(double value) {
    return fixed(value, Math.abs(value) < 10 ? 2 : 1);
  }

  /** Returns "a, b and c". */
  static String list(List<String> items) {
    int last = items.size() - 1;
    return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " and ") + items.get(last);
  }

  static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  static String count(int count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }

  static String percent(double share) {
    return Double.isFinite(share) ? fixed(100 * share, 1) + "%" : "-";
  }

  /** Returns the value and half of its interval, with digits to suit its size. */
  static String plusMinus(Estimate estimate) {
    int decimals = Math.abs(estimate.value()) < 10 ? 2 : 1;
    return fixed(estimate.value(), decimals)
        + (Double.isFinite(estimate.high())
            ? " +/- " + fixed(estimate.high() - estimate.value(), decimals)
            : "");
  }

  /** A loss of zero is shown as its upper bound. */
  static String loss(Estimate loss) {
    if (loss.value() == 0) {
      return Double.isFinite(loss.high()) ? "< " + scientific(loss.high()) : "none seen";
    }
    return Double.isFinite(loss.value()) ? scientific(loss.value()) : "-";
  }

  static String capacity(Estimate capacity, int largestUes) {
    String value = (capacity.value() == largestUes ? "at least " : "") + fixed(capacity.value(), 0);
    return Double.isFinite(capacity.low())
        ? value + " (" + fixed(capacity.low(), 0) + " to " + fixed(capacity.high(), 0) + ")"
        : value;
  }

  static String scientific(double value) {
    return String.format(Locale.ROOT, "%.1e", value).replace("e-0", "e-").replace("e+00", "");
  }
}
