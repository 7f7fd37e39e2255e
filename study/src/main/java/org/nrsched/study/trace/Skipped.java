package org.nrsched.study.trace;

import java.util.stream.Stream;
import org.nrsched.study.input.Place;

/** Counts rows that are left out for one reason. */
final class Skipped {
  private final String what;
  private long count;
  private int firstLine;

  Skipped(String what) {
    this.what = what;
  }

  void add(Place place) {
    firstLine = count++ == 0 ? place.line() : firstLine;
  }

  long count() {
    return count;
  }

  Stream<String> remark() {
    return count == 0
        ? Stream.empty()
        : Stream.of(
            count
                + " "
                + what
                + " are skipped"
                + (firstLine > 0 ? ", the first at line " + firstLine : ""));
  }
}
