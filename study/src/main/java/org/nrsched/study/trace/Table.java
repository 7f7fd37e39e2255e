package org.nrsched.study.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.study.input.BadInputException;
import org.nrsched.study.input.Lines;
import org.nrsched.study.input.Numbers;
import org.nrsched.study.input.Place;

/**
 * Streams a table as people save it: any separator, comments, blank rows, a title above the header,
 * or the header in a comment. Without a header, the columns are named 1, 2, 3 and so on.
 */
final class Table {
  /** The header must be among this many lines, not counting blank ones. */
  private static final int WINDOW_LINES = 200;

  private static final int WINDOW_CHARS = 2 * Lines.MAX_LINE_CHARS;
  private static final Pattern BLANK = Pattern.compile("[\\s,;|\"\u00A0\u001A]*");
  private static final Pattern COMMENT = Pattern.compile("(?i)\\s*\"?(#(?!N/A)|//|%|sep=.$)");
  private static final Set<String> MISSING =
      Set.of("", "-", "--", "\u2013", "\u2014", "na", "n/a", "#n/a", "null", "none", "?");

  private record Line(String text, Place place) {}

  /** A row of data. */
  final class Row {
    private final List<String> values;
    private final Place place;

    private Row(List<String> values, Place place) {
      this.values = values;
      this.place = place;
    }

    Place place() {
      return place;
    }

    boolean isMissing(int column) {
      return MISSING.contains(text(column).toLowerCase(Locale.ROOT));
    }

    /** Converts a cell, and reports a rejected value with its line and column. */
    <T> T read(int column, Function<String, T> convert) {
      try {
        return convert.apply(Lines.checkDecoded(text(column), place));
      } catch (IllegalArgumentException e) {
        throw new BadInputException(
            place, "column '" + Names.shorten(header.get(column)) + "': " + e.getMessage(), e);
      }
    }

    private String text(int column) {
      if (column >= values.size()) {
        throw new BadInputException(
            place,
            "the row has "
                + values.size()
                + " cells, but the table has "
                + header.size()
                + " columns");
      }
      return values.get(column);
    }
  }

  private final Lines lines;
  private final ArrayDeque<Line> window = new ArrayDeque<>();
  private final Dialect dialect;
  private final List<String> header;
  private final Place headerPlace;
  private boolean hasHeader = true;

  /** {@code isWanted} knows the name of a column that the caller needs. */
  Table(Lines lines, Predicate<String> isWanted) {
    this.lines = lines;
    List<Line> comments = new ArrayList<>();
    for (int chars = 0;
        window.size() < WINDOW_LINES && chars < WINDOW_CHARS;
        chars += window.getLast().text().length()) {
      Line line = nextLine(comments);
      if (line == null) {
        break;
      }
      window.add(line);
    }
    if (window.isEmpty()) {
      throw new BadInputException(lines.place().source(), "the file has no rows");
    }
    dialect = Dialect.detect(window.stream().map(Line::text).toList());
    Optional<Line> written =
        window.stream()
            .filter(line -> split(line).stream().anyMatch(isWanted))
            .max(
                Comparator.comparingLong(
                    line -> split(line).stream().filter(cell -> !cell.isEmpty()).count()));
    if (written.isPresent()) {
      header = split(written.get());
      headerPlace = written.get().place();
      window.removeIf(line -> line.place().line() <= headerPlace.line());
      return;
    }
    int width = width();
    Line above = dropTitles(width);
    Optional<Line> inComment =
        comments.stream()
            .filter(
                line ->
                    namesInComment(line).stream().anyMatch(isWanted)
                        && namesInComment(line).size() == width)
            .reduce((first, second) -> second);
    hasHeader = inComment.isPresent() || above != null;
    headerPlace = inComment.orElse(above == null ? window.getFirst() : above).place();
    header =
        inComment
            .map(Table::namesInComment)
            .orElseGet(
                () ->
                    above != null
                        ? split(above)
                        : IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList());
  }

  boolean hasHeader() {
    return hasHeader;
  }

  List<String> header() {
    return header;
  }

  boolean hasDecimalCommas() {
    return dialect.impliesDecimalCommas();
  }

  BadInputException error(String cause) {
    return new BadInputException(headerPlace, cause);
  }

  /** Returns the column that a setting names, or else the one whose name fits, or else -1. */
  int column(String setting, @Nullable String named, Pattern usualNames) {
    List<Integer> found =
        IntStream.range(0, header.size())
            .filter(
                i ->
                    named == null
                        ? usualNames.matcher(key(header.get(i))).matches()
                        : isNamed(header.get(i), named))
            .boxed()
            .toList();
    if (named != null && found.isEmpty()) {
      throw error(setting + ": " + Names.unknown("column", named, header));
    }
    if (found.size() > 1) {
      throw error(
          "the columns "
              + found.stream().map(header::get).toList()
              + " all fit; choose one with "
              + setting);
    }
    return found.isEmpty() ? -1 : found.get(0);
  }

  /** Returns the next row, or null at the end. */
  @Nullable Row next() {
    while (true) {
      Line line = window.isEmpty() ? nextLine(new ArrayList<>()) : window.poll();
      if (line == null) {
        return null;
      }
      List<String> values = dialect.split(withContinuations(line), line.place());
      if (values.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new BadInputException(
            line.place(),
            "the row has "
                + values.size()
                + " cells, but the table has "
                + header.size()
                + " columns"
                + (dialect.separator() == ','
                    ? "; decimal commas need quotes or another separator"
                    : ""));
      }
      if (!hasHeader || !values.equals(header)) { // Joined files repeat their header.
        return new Row(values, line.place());
      }
    }
  }

  /** Returns a header's letters and digits in lower case, with µ as u. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("[\u00B5\u03BC]", "u")
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  static boolean isNamed(String header, @Nullable String named) {
    return named != null && !key(named).isEmpty() && key(header).equals(key(named));
  }

  private String withContinuations(Line line) {
    String text = line.text();
    for (int count = 0; dialect.endsInsideQuotes(text); count++) {
      String more = window.isEmpty() ? lines.next() : window.removeFirst().text();
      if (more == null || count == 20 || text.length() > Lines.MAX_LINE_CHARS) {
        throw new BadInputException(line.place(), "a quote is not closed");
      }
      text += "\n" + more;
    }
    return text;
  }

  /** Drops the lines above the numbers, and returns the last if it could be their header. */
  private @Nullable Line dropTitles(int width) {
    Line header = null;
    while (window.size() > 1) {
      List<String> filled =
          split(window.getFirst()).stream()
              .filter(cell -> !MISSING.contains(cell.toLowerCase(Locale.ROOT)))
              .toList();
      // A full row with a number in it is data, so that a bad value there is reported, not skipped.
      boolean isData =
          filled.stream().allMatch(Numbers::isNumber)
              || (filled.size() == width && filled.stream().anyMatch(Numbers::isNumber));
      if (isData) {
        break;
      }
      Line title = window.removeFirst();
      header = width > 1 && filled.size() == width && dialect.separator() != ' ' ? title : null;
    }
    return header;
  }

  /** Returns the cells that the later rows fill, since titles come first. */
  private int width() {
    return window.stream()
        .skip(window.size() / 2)
        .map(this::split)
        .mapToInt(
            row ->
                1
                    + IntStream.range(0, row.size())
                        .filter(i -> !row.get(i).isEmpty())
                        .max()
                        .orElse(0))
        .max()
        .orElseThrow();
  }

  private List<String> split(Line line) {
    return dialect.split(line.text(), line.place());
  }

  private static List<String> namesInComment(Line line) {
    String names =
        line.text().substring(line.text().lastIndexOf(':') + 1).replaceAll("[#%\"]|//", "").strip();
    return Arrays.stream(names.split(names.matches(".*[,;\t].*") ? "[,;\t]" : " +", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private @Nullable Line nextLine(List<Line> comments) {
    for (String text = lines.next(); text != null; text = lines.next()) {
      if (COMMENT.matcher(text).lookingAt()) {
        if (comments.size() < WINDOW_LINES && text.length() < 10_000) {
          comments.add(new Line(text, lines.place()));
        }
      } else if (!BLANK.matcher(text).matches()) {
        return new Line(text, lines.place());
      }
    }
    return null;
  }
}
