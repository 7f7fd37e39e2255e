package org.nrsched.input.text;

import java.io.Closeable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.input.Place;

/** The rows of a file in one format, as text. */
public interface RowSource extends Closeable {
  /** The cells of a row, and where it stands. */
  record Cells(List<String> values, Place place) {}

  /** Returns the names of the columns. Without a header they are 1, 2, 3 and so on. */
  Cells header();

  /** Returns the next row, or null at the end. */
  @Nullable Cells next();

  /** Returns the format in words. */
  String format();

  /** Returns remarks on what has been left out so far. */
  List<String> remarks();

  default boolean hasHeader() {
    return true;
  }

  /** Returns the character between cells, or 0 if the format has none. */
  default char separator() {
    return 0;
  }

  @Override
  void close();
}
