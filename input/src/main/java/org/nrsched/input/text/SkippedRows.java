package org.nrsched.input.text;

import java.util.stream.Stream;
import org.nrsched.input.Place;

/** Counts rows that are left out for one reason. */
public final class SkippedRows {
  private final String what;
  private long count;
  private int firstLine;

  public SkippedRows(String what) {
    this.what = what;
  }

  public void add(Place place) {
    firstLine = count++ == 0 ? place.line() : firstLine;
  }

  public Stream<String> remark() {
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
