package org.nrsched.optimal;

/** What is left of the option {@code work}. It is counted and not timed, so that results repeat. */
final class Work {
  /** About this many steps of a table take as long as one unit of CP-SAT's work. */
  private static final double STEPS_PER_UNIT = 3e8;

  private double unitsLeft;

  Work(double units) {
    unitsLeft = units;
  }

  double unitsLeft() {
    return unitsLeft;
  }

  void spendSteps(long steps) {
    unitsLeft -= steps / STEPS_PER_UNIT;
  }
}
