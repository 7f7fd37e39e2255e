package org.nrsched.input.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;
import org.nrsched.input.BadInputException;
import org.nrsched.input.LocalLocation;
import org.nrsched.input.Location;

/** The base of tests that work on files. Names count from a temporary folder. */
public abstract class FolderFixture {
  @TempDir protected Path folder;

  protected Path file(String name) {
    return folder.resolve(name);
  }

  protected Location location(String name) {
    return new LocalLocation(file(name));
  }

  protected void write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), text);
  }

  protected List<Map<String, String>> csv(String name) throws IOException {
    try (var reader = CsvReader.builder().ofNamedCsvRecord(file(name))) {
      return reader.stream().map(row -> row.getFieldsAsMap()).toList();
    }
  }

  /** Returns the rows of a CSV file that have a value in a column. */
  protected List<Map<String, String>> csv(String name, String column, String value)
      throws IOException {
    return csv(name).stream().filter(row -> row.get(column).equals(value)).toList();
  }

  /** Returns every file under a folder by its relative path, with a hash of its bytes. */
  protected Map<String, String> snapshot(String name) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(file(name))) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        files.put(
            file(name).relativize(path).toString(),
            UUID.nameUUIDFromBytes(Files.readAllBytes(path)).toString());
      }
    }
    return files;
  }

  protected static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /** The command line turns this exception into its message and the exit status 2. */
  protected static void assertRefused(ThrowingCallable action, String... parts) {
    assertThatThrownBy(action)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts)
        .hasMessageNotContaining("Exception");
  }
}
