package org.nrsched.report;

import java.util.List;
import java.util.stream.IntStream;

/** A table of text, for the console and the report alike. Its first row is the header. */
record TextTable(String title, String note, List<List<String>> rows) {
  /** The first column is set left and the others right. */
  String aligned() {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(
                column ->
                    rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow())
            .toArray();
    StringBuilder text = new StringBuilder(title).append('\n');
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        text.append("  ")
            .append(column == 0 ? row.get(column) + padding : padding + row.get(column));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
