package org.nrsched.core.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The outside vectors and traces, which are not part of the repository. */
public final class Shared {
  private Shared() {}

  /** Skips the test where something is absent, or fails it under {@code -Dnrsched.strict}. */
  public static void require(boolean present, String what) {
    if (Boolean.getBoolean("nrsched.strict")) {
      assertThat(present).as("%s is required under -Dnrsched.strict", what).isTrue();
    } else if (!present) {
      System.err.println("Skipping a test: " + what + " is absent");
    }
    assumeTrue(present, what + " is absent");
  }

  public static Path path(String name) {
    Path path =
        Path.of(System.getProperty("nrsched.shared", "../../shared"), name)
            .toAbsolutePath()
            .normalize();
    require(Files.exists(path), "shared/" + name);
    return path;
  }

  public static List<String> lines(String name) {
    try {
      List<String> lines = Files.readAllLines(path(name));
      assertThat(lines).hasSizeGreaterThan(1);
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Row> csv(String name) {
    List<String> lines = lines(name);
    List<String> header = List.of(lines.get(0).split(",", -1));
    return lines.stream()
        .skip(1)
        .map(line -> new Row(header, List.of(line.split(",", -1))))
        .toList();
  }

  /** A row of a CSV file without quoting. */
  public record Row(List<String> header, List<String> cells) {
    public String text(String column) {
      return cells.get(header.indexOf(column));
    }

    public int integer(String column) {
      return Integer.parseInt(text(column));
    }

    public double number(String column) {
      return Double.parseDouble(text(column));
    }
  }
}
