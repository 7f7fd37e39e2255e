package org.nrsched.study.trace;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.nrsched.study.input.BadInputException;
import org.nrsched.study.input.Place;

/** Splits the lines of a table at whichever separator it uses. */
record Dialect(char separator) {
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', ' ');
  private static final Pattern SPACED_QUOTE = Pattern.compile("[,;|] \"");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  /** Picks the first separator that gives most of the last lines the same number of cells. */
  static Dialect detect(List<String> lines) {
    List<String> last = lines.subList(lines.size() / 2, lines.size());
    for (char separator : SEPARATORS) {
      Dialect dialect = new Dialect(separator);
      if (2 * last.stream().filter(line -> dialect.divides(line)).count() > last.size()) {
        return dialect;
      }
    }
    return new Dialect(',');
  }

  /** Returns whether a comma in a number can only be a decimal one. */
  boolean impliesDecimalCommas() {
    return separator == ';';
  }

  boolean endsInsideQuotes(String line) {
    return line.chars().filter(c -> c == '"').count() % 2 == 1
        && (line.startsWith("\"") || line.contains(separator + "\""));
  }

  List<String> split(String line, Place place) {
    String text = separator == ' ' ? SPACES.matcher(line.strip()).replaceAll(" ") : line;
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

  private boolean divides(String line) {
    return (separator == ' ' ? line.strip().replace('\t', ' ') : line.replaceAll("\"[^\"]*+\"", ""))
            .indexOf(separator)
        >= 0;
  }
}
