package org.nrsched.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.FileHashes;
import org.nrsched.input.Location;
import org.nrsched.input.Place;
import org.nrsched.input.capture.CaptureRows;
import org.nrsched.input.text.Lines;
import org.nrsched.input.text.Numbers;
import org.nrsched.input.text.RowSource;
import org.nrsched.input.text.SkippedRows;

/** Streams the rows of a text table, of JSON or of a capture, any of them gzipped. */
public final class Table implements Closeable {
  /** The content of each column is guessed from this many rows. */
  private static final int WINDOW_ROWS = 200;

  private static final int WINDOW_CELLS = 500_000;
  private static final Set<String> MISSING =
      Set.of("", "-", "--", "\u2013", "\u2014", "na", "n/a", "#n/a", "null", "none", "?");

  /** A row of data. */
  public final class Row {
    private final List<String> values;
    private final Place place;

    private Row(RowSource.Cells cells) {
      values = cells.values();
      place = cells.place();
    }

    public Place place() {
      return place;
    }

    public boolean isMissing(int column) {
      return Table.isMissing(text(column));
    }

    /** Converts a cell, and reports a rejected value with its line and column. */
    public <T> T read(int column, Function<String, T> convert) {
      try {
        return convert.apply(Lines.checkDecoded(text(column), place));
      } catch (IllegalArgumentException e) {
        throw new BadInputException(
            place, "column '" + Names.shorten(header.get(column)) + "': " + e.getMessage(), e);
      }
    }

    public String text(int column) {
      if (column >= values.size() && !isLog) {
        throw ragged("");
      }
      return column < values.size() ? values.get(column) : "";
    }

    private BadInputException ragged(String hint) {
      return new BadInputException(
          place,
          "the row has "
              + values.size()
              + " cells, but the table has "
              + header.size()
              + " columns"
              + hint);
    }
  }

  private final RowSource source;
  private final List<String> header;
  private final boolean isLog;
  private final List<RowSource.Cells> window = new ArrayList<>();
  private final SkippedRows ragged = new SkippedRows("rows with too few or too many cells");

  /** The columns from this one on hold no numbers, so a row may leave them out. */
  private final int firstOptional;

  private int read;

  private Table(RowSource source, boolean isLog) {
    this.source = source;
    this.isLog = isLog;
    header = source.header().values();
    for (int cells = 0; window.size() < WINDOW_ROWS && cells < WINDOW_CELLS; ) {
      RowSource.Cells row = source.next();
      if (row == null) {
        break;
      }
      window.add(row);
      cells += row.values().size();
    }
    firstOptional =
        1
            + IntStream.range(0, header.size())
                .filter(column -> firstValues(column).stream().anyMatch(Numbers::isNumber))
                .max()
                .orElse(0);
  }

  /**
   * Opens a table whose every row matters. {@code isWanted} knows the name of a column that the
   * caller needs.
   */
  public static Table open(Location file, Predicate<String> isWanted, FileHashes hashes) {
    return open(file, isWanted, hashes, false);
  }

  /**
   * Opens a log, whose ragged rows are skipped and counted, since any of their cells may be in the
   * wrong column.
   */
  public static Table openLog(Location file, Predicate<String> isWanted, FileHashes hashes) {
    return open(file, isWanted, hashes, true);
  }

  private static Table open(
      Location file, Predicate<String> isWanted, FileHashes hashes, boolean isLog) {
    InputStream bytes = Lines.open(file, hashes::hashing);
    try {
      try {
        return new Table(source(file.toString(), bytes, isWanted), isLog);
      } catch (IOException | RuntimeException e) {
        bytes.close();
        throw e;
      }
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  private static RowSource source(String name, InputStream bytes, Predicate<String> isWanted)
      throws IOException {
    bytes.mark(256);
    byte[] start = bytes.readNBytes(256);
    bytes.reset();
    int magic = ByteBuffer.wrap(Arrays.copyOf(start, Integer.BYTES)).getInt();
    // Blank lines can begin as pcapng does, but only it has zeros in its length.
    if (CaptureRows.recognises(magic) && start.length > 7 && (start[4] == 0 || start[7] == 0)) {
      return new CaptureRows(name, bytes, magic);
    }
    Lines lines = new Lines(name, bytes);
    return JsonRows.recognises(new String(start, UTF_8).replaceAll("[^ -~\n]", ""))
        ? new JsonRows(lines)
        : new TextRows(lines, isWanted);
  }

  public static boolean isMissing(String text) {
    return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  public boolean hasHeader() {
    return source.hasHeader();
  }

  public List<String> header() {
    return header;
  }

  /** Returns whether a comma in a number can only be a decimal one. */
  public boolean hasDecimalCommas() {
    return source.separator() == ';';
  }

  public String format() {
    return source.format();
  }

  /** Returns what has been left out so far. */
  public List<String> remarks() {
    return Stream.concat(source.remarks().stream(), ragged.remark()).toList();
  }

  /** Returns what the first rows have in a column. */
  public List<String> firstValues(int column) {
    return window.stream()
        .map(RowSource.Cells::values)
        .filter(row -> column < row.size() && !isMissing(row.get(column)))
        .map(row -> row.get(column))
        .toList();
  }

  public BadInputException error(String cause) {
    return new BadInputException(source.header().place(), cause);
  }

  /** Returns the columns whose {@link #key} fits. */
  public List<Integer> columns(Pattern names) {
    return columnsWhere(name -> names.matcher(key(name)).matches());
  }

  /** Returns the headers of the columns that are not among {@code used}, for a remark. */
  public String unusedHeaders(Collection<Integer> used) {
    Set<Integer> read = Set.copyOf(used);
    return Names.shorten(
        columnsWhere(name -> !name.isEmpty()).stream()
            .filter(column -> !read.contains(column))
            .map(header::get)
            .collect(Collectors.joining(", ")),
        200);
  }

  private List<Integer> columnsWhere(Predicate<String> fits) {
    return IntStream.range(0, header.size()).filter(i -> fits.test(header.get(i))).boxed().toList();
  }

  /** Returns the column that a setting names, or else the one whose name fits, or else -1. */
  public int column(String setting, @Nullable String named, Pattern usualNames) {
    List<Integer> found =
        named == null ? columns(usualNames) : columnsWhere(name -> isNamed(name, named));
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
  public @Nullable Row next() {
    while (true) {
      RowSource.Cells cells = read < window.size() ? window.get(read++) : source.next();
      if (cells == null) {
        return null;
      }
      Row row = new Row(cells);
      int count = cells.values().size();
      boolean isLong =
          count > header.size()
              && cells.values().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty());
      if (isLong && !(isLog && source.separator() != ',')) {
        throw row.ragged(
            source.separator() == ',' ? "; decimal commas need quotes or another separator" : "");
      }
      if (!isLog || !(isLong || lacksCells(cells.values()))) {
        return row;
      }
      ragged.add(cells.place());
    }
  }

  @Override
  public void close() {
    source.close();
  }

  /** A short row that ends in words where numbers belong has lost a cell further left. */
  private boolean lacksCells(List<String> values) {
    int count = values.size();
    return count < firstOptional
        || (count == firstOptional
            && count < header.size()
            && !isMissing(values.get(count - 1))
            && !Numbers.isNumber(values.get(count - 1)));
  }

  /** Returns a header's letters and digits in lower case, with µ as u. */
  public static String key(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("[\u00B5\u03BC]", "u")
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  public static boolean isNamed(String header, @Nullable String named) {
    return named != null && !key(named).isEmpty() && key(header).equals(key(named));
  }
}
