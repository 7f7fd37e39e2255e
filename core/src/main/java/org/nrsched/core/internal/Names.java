package org.nrsched.core.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks up names as people type them, and suggests the nearest one for a misspelling. */
public final class Names {
  private static final int LONGEST_SHOWN = 60;

  private Names() {}

  /** Returns the known name that differs from {@code name} at most in case and separators. */
  public static Optional<String> match(String name, Collection<String> known) {
    if (known.contains(name)) {
      return Optional.of(name);
    }
    String wanted = fold(name);
    return known.stream().filter(other -> fold(other).equals(wanted)).findFirst();
  }

  /** Like {@link #match}, but throws an {@link IllegalArgumentException} that suggests a name. */
  public static String resolve(String kind, String name, Collection<String> known) {
    return match(name, known)
        .orElseThrow(() -> new IllegalArgumentException(unknown(kind, name, known)));
  }

  /** Returns a message that {@code name} is no known {@code kind}, with the nearest that is. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String typed = fold(shorten(name));
    String hint =
        known.stream()
            .filter(other -> isNear(typed, fold(shorten(other))))
            .min(Comparator.comparingInt(other -> distance(typed, fold(shorten(other)))))
            .map(other -> "; did you mean '" + other + "'?")
            .orElse("");
    String choices =
        known.isEmpty() ? "there are none" : "known: " + shorten(String.join(", ", known), 400);
    return "unknown " + kind + " '" + shorten(name) + "'" + hint + " (" + choices + ")";
  }

  /** Cuts a user's text to a length that suits a message. */
  public static String shorten(String text) {
    return shorten(text, LONGEST_SHOWN);
  }

  public static String shorten(String text, int maxChars) {
    return text.length() <= maxChars ? text : text.substring(0, maxChars) + "...";
  }

  private static boolean isNear(String typed, String name) {
    return distance(typed, name) <= Math.max(2, name.length() / 3)
        || (typed.length() >= 3 && name.startsWith(typed));
  }

  /** Returns the form in which two spellings of one name are equal. */
  public static String fold(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
  }

  /** Spells an enum constant the way that scenarios do. */
  public static String keyword(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Levenshtein distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], row[j + 1]));
      }
    }
    return row[b.length()];
  }
}
