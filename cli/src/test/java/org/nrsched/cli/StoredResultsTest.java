package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A study that was stored with each format version must open, whole, in this one. */
class StoredResultsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = "v1")
  void aStoredStudyGivesItsReportAndEveryFigureThatItHad(String version) throws IOException {
    Path stored = Path.of("src/test/resources/stored", version);
    Files.createDirectories(folder.resolve("drops"));
    for (String name : Cli.snapshot(stored).keySet()) {
      Files.copy(stored.resolve(name), folder.resolve(name));
    }
    Cli.run(folder, "report .").ok();
    assertThat(folder.resolve("report.html")).content().contains("stored study");
    Files.delete(folder.resolve("summary.csv"));
    Cli.run(folder, "run --resume --out .").ok();
    List<Map<String, String>> before = Cli.csv(stored.resolve("summary.csv"));
    assertThat(Cli.csv(folder.resolve("summary.csv")))
        .zipSatisfy(before, (now, then) -> assertThat(now).containsAllEntriesOf(then));
  }
}
