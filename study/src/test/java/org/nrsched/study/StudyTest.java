package org.nrsched.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Candidate;
import org.nrsched.core.Metric;

class StudyTest {
  private static final Study SMALL =
      Study.preset("paper").set("carrier.bandwidthMhz", 10).set("slots", 40).ues(2, 3).seeds(2);

  @TempDir Path folder;

  private static final class Flat implements Metric {
    @Override
    public String name() {
      return "flat";
    }

    @Override
    public double weight(Candidate candidate) {
      return 1;
    }
  }

  private record Own(String name, Consumer<Allocation> rule) implements Allocator {
    @Override
    public void allocate(Allocation allocation) {
      rule.accept(allocation);
    }
  }

  @Test
  void theRowsAreThoseOfTheCsvFilesAndOfTheStoredStudy() throws IOException {
    Results results = SMALL.schedulers("jade", "type0").run(folder);
    assertThat(lines(results.summary()))
        .hasSizeGreaterThan(4)
        .isEqualTo(Files.readAllLines(folder.resolve("summary.csv")));
    assertThat(lines(results.ues()))
        .hasSize(1 + 2 * 2 * 5)
        .isEqualTo(Files.readAllLines(folder.resolve("ues.csv")));
    assertThat(results.capacity()).isEmpty();
    assertThat(results.folder()).isEqualTo(folder);
    assertThat(lines(Results.open(folder).summary())).isEqualTo(lines(results.summary()));
    Row row = results.summary().get(0);
    assertThat(row.number("ues")).isEqualTo(2);
    assertThat(row.number("optimum_share")).isNaN();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> row.text("goodput_mbs"))
        .withMessageContaining("goodput_mbps");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> row.number("scheduler"))
        .withMessageContaining("'jade'");
  }

  @Test
  void anOwnAllocatorJoinsTheScenariosUnlessTheSchedulersAreNamed() throws IOException {
    Study study = SMALL.addAllocator(() -> new Own("idle", allocation -> {}));
    assertThat(study.run(folder.resolve("a")).summary())
        .anyMatch(row -> row.text("scheduler").equals("jade"))
        .filteredOn(row -> row.text("scheduler").equals("idle"))
        .isNotEmpty()
        .allMatch(row -> row.number("goodput_mbps") == 0);
    assertThat(study.schedulers("dase").run(folder.resolve("b")).summary())
        .extracting(row -> row.text("scheduler"))
        .containsOnly("dase");
  }

  @Test
  void anOwnMetricCanBeNamed() throws IOException {
    Study study = SMALL.schedulers("dase:flat");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> study.run(folder))
        .withMessageContaining("flat");
    assertThat(study.addMetric(Flat::new).run(folder).summary())
        .anyMatch(row -> row.number("goodput_mbps") > 0);
  }

  @Test
  void sweepsMultiply() throws IOException {
    Results results =
        SMALL
            .ues(2)
            .schedulers("dase")
            .sweep("radio.snrDb", 0, 20)
            .sweep("link.model", "ideal", "harq")
            .run(folder);
    assertThat(results.summary())
        .filteredOn(row -> row.text("class").equals("all"))
        .map(row -> row.text("radio.snrDb") + " " + row.text("link.model"))
        .containsExactly("0 ideal", "0 harq", "20 ideal", "20 harq");
  }

  @Test
  void resumingGivesTheUnbrokenStudyAndRunningAgainIsRefused() throws IOException {
    Study study = SMALL.schedulers("dase");
    study.resume(folder.resolve("a"));
    Files.writeString(folder.resolve("a/report.html"), "of two seeds");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> study.run(folder.resolve("a")))
        .withMessageContaining("holds earlier results");
    assertThat(lines(study.seeds(3).resume(folder.resolve("a")).ues()))
        .isEqualTo(lines(study.seeds(3).threads(1).run(folder.resolve("b")).ues()));
    assertThat(folder.resolve("a/report.html")).doesNotExist();
  }

  @Test
  void aFileGivesItsCapacity() throws IOException {
    // One RB carries 2.128 Mb/s, so two UEs of 0.85 Mb/s fit.
    Files.writeString(
        folder.resolve("s.yaml"),
        """
        {schedulers: [dase], ues: [1], seeds: 2, slots: 100, carrier: {bwpRbs: 1},
         radio: {snrDb: 40, gnbAntennas: 1, ueAntennas: 1}, channel: {model: awgn},
         traffic: [{name: a, model: periodic, packetBits: 1064, packetsPerSecond: 800, delayBudgetMs: 5, dropProbability: 0.01}]}
        """);
    assertThat(
            Study.load(folder.resolve("s.yaml"))
                .capacity(0.95, 10)
                .run(folder.resolve("out"))
                .capacity())
        .map(row -> row.number("capacity_ues"))
        .containsExactly(2.0);
  }

  @Test
  void badInputIsNamedAndWritesNothing() {
    Path out = folder.resolve("out");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Study.preset("papr"))
        .withMessageContaining("paper");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Study.load(folder.resolve("none.yaml")))
        .withMessageContainingAll("none.yaml", "no such file");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SMALL.set("link.modle", "harq").run(out))
        .withMessageContaining("model");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SMALL.seeds(0).run(out))
        .withMessageContaining("seeds");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Results.open(out))
        .withMessageContaining("holds no study");
    assertThat(out).doesNotExist();
  }

  @Test
  void aSchedulerThatThrowsIsNamedAndItsSlotIsKept() {
    Study study =
        SMALL.addAllocator(
            () ->
                new Own(
                    "broken",
                    allocation -> {
                      throw new ArithmeticException("by zero");
                    }));
    assertThatIllegalStateException()
        .isThrownBy(() -> study.run(folder))
        .withMessageContainingAll("broken", "by zero");
    assertThat(folder.resolve("failed-slot.json")).isNotEmptyFile();
  }

  private static List<String> lines(List<Row> rows) {
    return Stream.concat(
            Stream.of(rows.get(0).columns()),
            rows.stream().map(row -> row.columns().stream().map(row::text).toList()))
        .map(cells -> String.join(",", cells))
        .toList();
  }
}
