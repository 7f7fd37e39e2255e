package org.nrsched.input.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Place;
import org.nrsched.input.text.Lines;
import org.nrsched.input.text.Numbers;
import org.nrsched.input.text.RowSource;

/**
 * A table as people save it: any separator, comments, blank rows, a title above the header, or the
 * header in a comment.
 */
final class TextRows implements RowSource {
  /** The header must be among this many lines, not counting blank ones. */
  private static final int WINDOW_LINES = 200;

  private static final int WINDOW_CHARS = 2 * Lines.MAX_LINE_CHARS;
  private static final Pattern BLANK = Pattern.compile("[\\s,;|\"\u00A0\u001A]*");
  private static final Pattern RULE = Pattern.compile("[\\s|+:]*+[-=]{3}[-=|+:\\s]*+");
  private static final char ESCAPE = 0x1B;
  private static final Pattern COLOUR = Pattern.compile(ESCAPE + "\\[[\\d;]*[A-Za-z]");
  private static final Pattern COMMENT = Pattern.compile("(?i)\\s*\"?(#(?!N/A)|//|%|```|sep=.$)");

  private record Line(String text, Place place) {}

  private final Lines lines;
  private final ArrayDeque<Line> window = new ArrayDeque<>();
  private final Set<String> titles = new HashSet<>();
  private final Dialect dialect;
  private final List<String> header;
  private final Place headerPlace;
  private boolean hasHeader = true;
  private int rowsAbove;

  /** {@code isWanted} knows the name of a column that the caller needs. */
  TextRows(Lines lines, Predicate<String> isWanted) {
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
                    line -> split(line).stream().filter(cell -> !cell.isEmpty()).count()))
            .or(this::plainHeader);
    if (written.isPresent()) {
      header = split(written.get());
      headerPlace = written.get().place();
      dropDownTo(written.get());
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
            .map(TextRows::namesInComment)
            .orElseGet(
                () ->
                    above != null
                        ? split(above)
                        : IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList());
  }

  @Override
  public Cells header() {
    return new Cells(header, headerPlace);
  }

  @Override
  public boolean hasHeader() {
    return hasHeader;
  }

  @Override
  public char separator() {
    return dialect.separator();
  }

  @Override
  public String format() {
    return "a table with " + dialect.describe() + (hasHeader ? "" : " and no header");
  }

  @Override
  public List<String> remarks() {
    return rowsAbove == 0 ? List.of() : List.of(rowsAbove + " rows above the header are skipped");
  }

  /** Joined files and consoles repeat their titles and their header. */
  @Override
  public @Nullable Cells next() {
    while (true) {
      Line line = window.isEmpty() ? nextLine(new ArrayList<>()) : window.poll();
      if (line == null) {
        return null;
      }
      List<String> values = dialect.split(withContinuations(line), line.place());
      if (!hasHeader || !(values.equals(header) || titles.contains(line.text()))) {
        return new Cells(values, line.place());
      }
    }
  }

  @Override
  public void close() {
    lines.close();
  }

  /** Takes the lines down to the header out of the window. */
  private void dropDownTo(Line written) {
    while (!window.isEmpty() && window.getFirst().place().line() <= written.place().line()) {
      Line line = window.removeFirst();
      List<String> cells = split(line);
      if (!line.equals(written)
          && cells.size() == header.size()
          && 2 * cells.stream().filter(Numbers::isNumber).count() >= cells.size()) {
        rowsAbove++;
      } else {
        titles.add(line.text());
      }
    }
  }

  /**
   * Returns a first line of words alone that has as many cells as the line with numbers below it.
   */
  private Optional<Line> plainHeader() {
    List<List<String>> first = window.stream().limit(2).map(this::split).toList();
    boolean fits =
        first.size() == 2
            && dialect.separator() != ' '
            && first.get(0).size() > 1
            && first.get(0).size() == first.get(1).size()
            && first.get(0).stream().noneMatch(Numbers::isNumber)
            && 2 * first.get(0).stream().filter(cell -> !Table.isMissing(cell)).count()
                > first.get(0).size()
            && first.get(1).stream().anyMatch(Numbers::isNumber);
    return fits ? Optional.of(window.getFirst()) : Optional.empty();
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
          split(window.getFirst()).stream().filter(cell -> !Table.isMissing(cell)).toList();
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
    for (String written = lines.next(); written != null; written = lines.next()) {
      String text = written.indexOf(ESCAPE) < 0 ? written : COLOUR.matcher(written).replaceAll("");
      if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
        return new Line(text, lines.place());
      }
      if (COMMENT.matcher(text).lookingAt()) {
        if (comments.size() < WINDOW_LINES && text.length() < 10_000) {
          comments.add(new Line(text, lines.place()));
        }
      } else if (!BLANK.matcher(text).matches() && !RULE.matcher(text).matches()) {
        return new Line(text, lines.place());
      }
    }
    return null;
  }
}
