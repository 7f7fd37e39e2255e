package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.nrsched.core.testing.Program;
import org.nrsched.input.LocalLocation;
import org.nrsched.input.Location;
import org.nrsched.input.testing.FolderFixture;
import org.nrsched.study.folder.FolderLock;

class OneWriterTest extends FolderFixture {
  private static final String RUN = "run --ues 2 --seeds 2 --slots 20 --quiet --threads 1";

  @Test
  void runsThatStartTogetherGetAFolderEach() throws Exception {
    List<Integer> seeds = List.of(10, 20, 30, 40);
    CyclicBarrier together = new CyclicBarrier(seeds.size());
    ExecutorService pool = Executors.newCachedThreadPool();
    List<Future<Cli>> runs =
        pool.invokeAll(
            seeds.stream()
                .<Callable<Cli>>map(
                    seed ->
                        () -> {
                          together.await();
                          return Cli.run(folder, RUN + " --schedulers dase --first-seed " + seed);
                        })
                .toList());
    pool.shutdown();
    List<String> reports =
        Stream.of("paper", "paper-2", "paper-3", "paper-4")
            .map(name -> Cli.run(folder, "report results/" + name).ok().out())
            .toList();
    for (int i = 0; i < seeds.size(); i++) {
      String alone =
          Cli.run(folder, RUN + " --schedulers dase --first-seed " + seeds.get(i)).ok().out();
      assertThat(runs.get(i).get().ok().out()).isEqualTo(alone).isIn(reports);
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "its scheduler is for a Unix shell")
  void aLiveRunKeepsOthersOutAndAKilledOneDoesNot() throws Exception {
    String run = RUN + " --schedulers mine --external-timeout 600 --out a --external";
    String answers = "while read -r slot; do echo '{\"grants\": []}'; done";
    String stallsInItsSecondDrop = "mine=mkdir once 2>/dev/null || sleep 600; " + answers;
    try (Program first = Processes.start(folder, run, List.of(stallsInItsSecondDrop))) {
      first.awaitDrop(folder.resolve("a"));
      Map<String, String> before = snapshot("a");
      String refusal = "a: is in use by another nrsched";
      Cli.run(folder, run, "mine=" + answers, "--overwrite").assertRejected(refusal);
      Cli.run(folder, run, "mine=" + answers, "--resume").assertRejected(refusal);
      Cli.run(folder, "report a").assertRejected(refusal);
      assertThat(snapshot("a")).isEqualTo(before);
    }
    assertThat(folder.resolve("a").resolve(Location.LOCK)).exists();
    Cli.run(folder, run, "mine=" + answers, "--resume").ok();
    Cli.run(folder, run.replace("--out a", "--out whole"), "mine=" + answers).ok();
    assertThat(snapshot("a")).doesNotContainKey(Location.LOCK).isEqualTo(snapshot("whole"));
  }

  @Test
  void aRefusalInTheOwnersProcessDoesNotFreeTheFolderForOthers() throws Exception {
    try (FolderLock owner = FolderLock.of(new LocalLocation(folder.resolve("a")))) {
      Cli.run(folder, RUN + " --out a/../a").assertRejected("is in use");
      try (Program rival = Processes.start(folder, RUN, "--out a")) {
        assertThat(rival.finish(2)).contains("is in use");
      }
      assertThat(owner.folder().holdsStudy()).isFalse();
    }
  }

  @Test
  void badInputMakesNoFolder() {
    Cli.run(folder, RUN + " --schedulers nobody").assertRejected("unknown scheduler");
    Cli.run(folder, "report nowhere").assertRejected("holds no study");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void reportOnAFolderThatCannotBeWrittenStillPrintsItsTables() throws IOException {
    String tables = Cli.run(folder, RUN + " --schedulers dase --out a").ok().out();
    // Permissions do not stop root, but a folder in the lock's place stops anyone.
    Files.createDirectory(folder.resolve("a").resolve(Location.LOCK));
    Cli report = Cli.run(folder, "report a");
    assertThat(report.status()).isEqualTo(1);
    assertThat(report.out()).isEqualTo(tables);
    assertThat(report.err()).contains("cannot be written", "report.html was not rebuilt");
  }
}
