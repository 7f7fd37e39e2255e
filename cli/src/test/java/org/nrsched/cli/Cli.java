package org.nrsched.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.nrsched.core.Catalog;
import org.nrsched.input.LocalLocation;
import org.nrsched.input.Location;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.run.Platform;

/** The result of running a command line in this process, from a folder. */
record Cli(int status, String out, String err) {
  /** Flags for a study that takes a moment. */
  static final String SMALL =
      " --ues 4,8 --seeds 2 --slots 60 --quiet --set carrier.bandwidthMhz=10";

  static Cli run(Path folder, String line, String... more) {
    return feed(folder, new byte[0], line, more);
  }

  static Cli feed(Path folder, byte[] input, String line, String... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new Main(in(folder), new ByteArrayInputStream(input), out, err)
            .execute(
                Stream.concat(Arrays.stream(line.split(" ")), Arrays.stream(more))
                    .toArray(String[]::new));
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  Cli ok() {
    assertThat(status).as(err).isZero();
    return this;
  }

  void assertRejected(String... parts) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(parts).doesNotContain("Exception", "\tat ");
  }

  static List<Map<String, String>> csv(Path file) throws IOException {
    try (var reader = CsvReader.builder().ofNamedCsvRecord(file)) {
      return reader.stream().map(row -> row.getFieldsAsMap()).toList();
    }
  }

  /** Returns every file under a folder by its relative path, with a hash of its bytes. */
  static Map<String, String> snapshot(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(
            folder.relativize(file).toString(),
            UUID.nameUUIDFromBytes(Files.readAllBytes(file)).toString());
      }
    }
    return files;
  }

  private static Platform in(Path folder) {
    return new Platform() {
      @Override
      public Location workingFolder() {
        return new LocalLocation(folder);
      }

      @Override
      public Workers workers(Catalog catalog, Plugins extras, boolean traceSlots) {
        return LOCAL.workers(catalog, extras, traceSlots);
      }
    };
  }
}
