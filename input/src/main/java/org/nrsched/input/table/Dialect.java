package org.nrsched.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Place;
import org.nrsched.input.text.Numbers;

/** Splits the lines of a table at whichever separator it uses. */
record Dialect(char separator) {
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', ' ');
  private static final Pattern SPACED_QUOTE = Pattern.compile("[,;|] \"");
  private static final Pattern SPACES = Pattern.compile("[\\s|]+");
  private static final Pattern DATE_AND_TIME = Pattern.compile("\\d[-./]\\d+ +\\d+:\\d");

  /** Picks the first separator that gives most of the last lines the same number of cells. */
  static Dialect detect(List<String> lines) {
    List<String> last = lines.subList(lines.size() / 2, lines.size());
    for (char separator : SEPARATORS) {
      Dialect dialect = new Dialect(separator);
      if (2 * last.stream().filter(line -> dialect.divides(line)).count() > last.size()) {
        return separator == '|' && barsOnlyGroup(lines) ? new Dialect(' ') : dialect;
      }
    }
    return new Dialect(',');
  }

  String describe() {
    return switch (separator) {
      case '\t' -> "tabs";
      case ';' -> "semicolons";
      case '|' -> "bars";
      case ',' -> "commas";
      default -> "spaces";
    };
  }

  boolean endsInsideQuotes(String line) {
    return line.indexOf('"') >= 0
        && line.chars().filter(c -> c == '"').count() % 2 == 1
        && (line.startsWith("\"") || line.contains(separator + "\""));
  }

  List<String> split(String line, Place place) {
    String text = separator == ' ' ? SPACES.matcher(line).replaceAll(" ").strip() : line;
    if (text.indexOf('"') < 0) {
      return splitPlain(text);
    }
    boolean spacedQuotes = !Character.isWhitespace(separator) && SPACED_QUOTE.matcher(text).find();
    try {
      return CsvReader.builder()
          .fieldSeparator(separator)
          .trimWhitespacesAroundQuotes(spacedQuotes)
          .allowExtraCharsAfterClosingQuote(!spacedQuotes)
          .ofSingleCsvRecord(text)
          .getFields()
          .stream()
          .map(cell -> cell.replace('\u00A0', ' ').strip())
          .toList();
    } catch (CsvParseException e) {
      throw new BadInputException(
          place,
          "not a row of a table: " + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
  }

  /** A CSV reader for each line would take most of a long log's time. */
  private List<String> splitPlain(String text) {
    List<String> cells = new ArrayList<>();
    for (int start = 0, end; start <= text.length(); start = end + 1) {
      end = text.indexOf(separator, start);
      end = end < 0 ? text.length() : end;
      cells.add(text.substring(start, end).replace('\u00A0', ' ').strip());
    }
    return cells;
  }

  /**
   * A console's bars only group its columns: a row has as many words as a line of names, and more
   * than bars divide.
   */
  private static boolean barsOnlyGroup(List<String> lines) {
    Set<Integer> ofRows = new HashSet<>();
    Set<Integer> ofNames = new HashSet<>();
    for (String line : lines) {
      List<String> words = SPACES.splitAsStream(line).filter(word -> !word.isEmpty()).toList();
      long cells = Arrays.stream(line.split("\\|", -1)).filter(cell -> !cell.isBlank()).count();
      if (cells > 1 && words.size() > cells && !DATE_AND_TIME.matcher(line).find()) {
        (words.stream().anyMatch(Numbers::isNumber) ? ofRows : ofNames).add(words.size());
      }
    }
    return !Collections.disjoint(ofRows, ofNames);
  }

  private boolean divides(String line) {
    return (separator == ' ' ? line.strip().replace('\t', ' ') : line.replaceAll("\"[^\"]*+\"", ""))
            .indexOf(separator)
        >= 0;
  }
}
