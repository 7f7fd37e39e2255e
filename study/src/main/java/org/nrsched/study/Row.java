package org.nrsched.study;

import java.util.List;
import java.util.Map;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.Names;
import org.nrsched.input.text.Numbers;

/** One row of results. Its columns are those of the CSV file. */
public final class Row {
  private final Map<String, String> values;

  Row(Map<String, String> values) {
    this.values = values;
  }

  /** Returns the columns' names, in the file's order. */
  public List<String> columns() {
    return List.copyOf(values.keySet());
  }

  /**
   * Returns a column's text, which is empty where its figure does not apply.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public String text(String column) {
    String text = values.get(column);
    if (text == null) {
      throw new IllegalArgumentException(Names.unknown("column", column, values.keySet()));
    }
    return text;
  }

  /**
   * Returns a column's value as a number, or NaN if it is empty.
   *
   * @throws IllegalArgumentException if there is no such column, or it holds words
   */
  public double number(String column) {
    String text = text(column);
    Check.that(
        text.isEmpty() || Numbers.isNumber(text),
        column + " holds '" + text + "', which is no number");
    return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
