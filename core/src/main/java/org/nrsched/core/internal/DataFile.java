package org.nrsched.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A bundled table: each line is a key and entries, and an entry is numbers joined by colons. */
public final class DataFile {
  private DataFile() {}

  /** Returns each key's entries in order, from the resource beside {@code owner}. */
  public static Map<String, List<double[]>> read(Class<?> owner, String name) {
    Map<String, List<double[]>> table = new LinkedHashMap<>();
    for (String line : text(owner, name).lines().toList()) {
      if (!line.startsWith("#")) {
        String[] words = line.split(" ", -1);
        List<double[]> entries = table.computeIfAbsent(words[0], key -> new ArrayList<>());
        for (int i = 1; i < words.length; i++) {
          entries.add(
              Arrays.stream(words[i].split(":", -1)).mapToDouble(Double::parseDouble).toArray());
        }
      }
    }
    return table;
  }

  /** Returns the whole UTF-8 resource beside {@code owner}. */
  public static String text(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
