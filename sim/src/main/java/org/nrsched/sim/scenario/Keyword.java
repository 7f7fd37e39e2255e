package org.nrsched.sim.scenario;

import java.util.Locale;

/** Spells an enum constant the way that scenarios do. */
final class Keyword {
  private Keyword() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
