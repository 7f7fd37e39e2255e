package org.nrsched.input.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Place;
import org.nrsched.input.text.JsonText;
import org.nrsched.input.text.Lines;
import org.nrsched.input.text.Node;
import org.nrsched.input.text.RowSource;
import org.nrsched.input.text.SkippedRows;

/**
 * JSON Lines, or JSON values that each spread over many lines, as a table. Each object in a list
 * gives a row, with the plain values of the objects around it. A list of numbers gives the columns
 * key0, key1 and so on.
 */
final class JsonRows implements RowSource {
  /** The columns are the keys of this many rows. */
  private static final int WINDOW_ROWS = 1000;

  private static final int MAX_COLUMNS = 2000;

  /** Each row of a list repeats the values around it, so one value must not give too many. */
  private static final int MAX_CELLS = 1_000_000;

  private record Row(Map<String, String> values, Place place) {}

  private final Lines lines;
  private final ArrayDeque<Row> pending = new ArrayDeque<>();
  private final Set<String> columns = new LinkedHashSet<>();
  private final Set<String> lateKeys = new TreeSet<>();
  private final SkippedRows broken = new SkippedRows("lines that are not JSON");
  private @Nullable String heldLine;
  private int cells;

  JsonRows(Lines lines) {
    this.lines = lines;
    for (int read = 0; pending.size() < WINDOW_ROWS && read < MAX_CELLS && readValue(); ) {
      read += cells;
    }
    pending.forEach(
        row ->
            row.values().keySet().stream()
                .filter(key -> columns.size() < MAX_COLUMNS)
                .forEach(columns::add));
    if (columns.isEmpty()) {
      throw new BadInputException(
          lines.place().source(),
          Stream.concat(Stream.of("the JSON has no object with values"), remarks().stream())
              .collect(Collectors.joining("; ")));
    }
  }

  static boolean recognises(String start) {
    return start.matches("(?s)(\\s*(#|//|```)[^\n]*\n)*\\s*(\\[\\s*)?\\{\\s*\".*");
  }

  @Override
  public Cells header() {
    return new Cells(List.copyOf(columns), Place.of(lines.place().source()));
  }

  @Override
  public @Nullable Cells next() {
    while (pending.isEmpty()) {
      if (!readValue()) {
        return null;
      }
    }
    Row row = pending.remove();
    row.values().keySet().stream()
        .filter(key -> !columns.contains(key) && lateKeys.size() < 10)
        .forEach(lateKeys::add);
    return new Cells(
        columns.stream().map(key -> row.values().getOrDefault(key, "")).toList(), row.place());
  }

  @Override
  public String format() {
    return "JSON";
  }

  @Override
  public List<String> remarks() {
    return Stream.concat(
            broken.remark(),
            lateKeys.isEmpty()
                ? Stream.empty()
                : Stream.of(
                    "keys that the first "
                        + WINDOW_ROWS
                        + " rows lack are not read: "
                        + Names.shorten(String.join(", ", lateKeys), 200)))
        .toList();
  }

  @Override
  public void close() {
    lines.close();
  }

  private boolean readValue() {
    String line = heldLine == null ? lines.next() : heldLine;
    heldLine = null;
    if (line == null) {
      return false;
    }
    Place start = lines.place();
    StringBuilder text = new StringBuilder(line);
    boolean spreads = line.strip().matches("[\\[{\\s]+");
    for (int depth = JsonText.openBrackets(line);
        depth > 0 && (line = lines.next()) != null;
        depth += JsonText.openBrackets(line)) {
      if (!spreads && line.startsWith("{")) {
        heldLine = line; // So the one before was cut short.
        break;
      }
      if (text.append('\n').append(line).length() > Lines.MAX_LINE_CHARS) {
        throw new BadInputException(
            start,
            "a JSON value is longer than "
                + Lines.MAX_LINE_CHARS
                + " characters; write a line for each record");
      }
    }
    cells = 1;
    Node value;
    try {
      value = JsonText.parse(start, text.toString());
    } catch (BadInputException e) {
      broken.add(start);
      return true;
    }
    for (Node item : value instanceof Node.Items list ? list.items() : List.of(value)) {
      if (item instanceof Node.Fields fields) {
        addRows(fields, Map.of());
      } else if (!(item instanceof Node.Empty)) {
        broken.add(start);
      }
    }
    return true;
  }

  private void addRows(Node.Fields object, Map<String, String> around) {
    Map<String, String> values = new LinkedHashMap<>(around);
    List<Node.Fields> listed = new ArrayList<>();
    flatten(object, "", values, listed);
    cells += values.size() + 1;
    if (cells > MAX_CELLS) {
      throw new BadInputException(
          object.place(), "a JSON value gives more than " + MAX_CELLS + " cells");
    }
    if (listed.isEmpty()) {
      pending.add(new Row(values, object.place()));
    }
    listed.forEach(item -> addRows(item, values));
  }

  /**
   * A key is named after its object only where it needs that: under dl or ul, or if it is taken.
   */
  private static void flatten(
      Node.Fields object, String parent, Map<String, String> values, List<Node.Fields> listed) {
    for (Node.Entry entry : object.entries()) {
      boolean qualified =
          parent.matches("(?i)dl|ul") || (values.containsKey(entry.key()) && !parent.isEmpty());
      String key = qualified ? parent + "." + entry.key() : entry.key();
      if (entry.value() instanceof Node.Scalar scalar) {
        values.put(key, scalar.text());
      } else if (entry.value() instanceof Node.Fields inner) {
        flatten(inner, entry.key(), values, listed);
      } else if (entry.value() instanceof Node.Items list) {
        for (int i = 0; i < list.items().size(); i++) {
          if (list.items().get(i) instanceof Node.Fields item) {
            listed.add(item);
          } else {
            values.put(
                key + i, list.items().get(i) instanceof Node.Scalar number ? number.text() : "");
          }
        }
      } else {
        values.putIfAbsent(key, "");
      }
    }
  }
}
