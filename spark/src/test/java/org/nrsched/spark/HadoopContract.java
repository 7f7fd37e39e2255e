package org.nrsched.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nrsched.cli.Main;
import org.nrsched.core.Catalog;
import org.nrsched.input.LocalLocation;
import org.nrsched.input.Location;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.run.Platform;

/** What must hold on every Hadoop file system. */
abstract class HadoopContract {
  private static final String RUN = "run --ues 2 --slots 20 --schedulers dase --quiet --out a";

  FileSystem system;
  Path path;
  Location folder;

  /** Returns an empty folder. */
  abstract HadoopLocation newFolder(java.nio.file.Path scratch) throws IOException;

  @BeforeEach
  void makeFolder(@TempDir java.nio.file.Path scratch) throws IOException {
    HadoopLocation made = newFolder(scratch);
    folder = made;
    path = made.path();
    system = path.getFileSystem(made.settings());
  }

  @Test
  void aStudyIsRunReplacedExtendedAndReportedAsOnALocalDisk(@TempDir java.nio.file.Path disk)
      throws IOException {
    Location local = new LocalLocation(disk);
    run(local, 0, RUN + " --seeds 2");
    run(folder, 0, RUN + " --seeds 1 --first-seed 9");
    run(folder, 0, RUN + " --seeds 1 --overwrite");
    run(folder, 0, RUN + " --seeds 2 --resume");
    run(folder, 0, "report a");
    assertThat(snapshot(folder)).containsKey("a/report.html").isEqualTo(snapshot(local));
    assertThat(system.listStatus(new Path(path, "a"))).hasSameSizeAs(local.resolve("a").list());
  }

  @Test
  void aRenameThatFailsKeepsTheOldFile() throws IOException {
    Location file = folder.resolve("study.json");
    write(file, "old");
    // With the new file gone from under it, the rename fails in the file system's own way.
    assertThatThrownBy(
            () ->
                file.write(
                    out -> {
                      out.close();
                      Path partial = system.globStatus(new Path(path, "*.partial"))[0].getPath();
                      assertThat(system.delete(partial, false)).isTrue();
                    }))
        .isInstanceOf(IOException.class);
    assertThat(read(file)).isEqualTo("old");
    assertThat(system.listStatus(path))
        .extracting(status -> status.getPath().getName())
        .containsExactly("study.json");
  }

  @Test
  void aLiveOwnerKeepsOthersOut() throws IOException {
    try (Location.Lock owner = folder.resolve("a").tryLock().orElseThrow()) {
      assertThat(run(folder, 2, RUN + " --overwrite")).contains("is in use by another nrsched");
      assertThat(owner.isHeld()).isTrue();
    }
    assertThat(folder.resolve("a").list()).isEmpty();
  }

  @Test
  void theClaimOfAKilledOwnerExpires() throws IOException {
    Path dead = new Path(path, Location.LOCK + "-" + UUID.randomUUID());
    system.create(dead).close();
    try (Location.Lock heir = Lease.tryLock(system, path, 20).orElseThrow()) {
      assertThat(heir.isHeld()).isTrue();
      assertThat(system.exists(dead)).isFalse();
    }
  }

  @Test
  void anOwnerThatWasTakenForDeadKnowsIt() throws IOException {
    try (Location.Lock stalled = Lease.tryLock(system, path, 3_600_000).orElseThrow();
        Location.Lock heir = Lease.tryLock(system, path, 20).orElseThrow()) {
      assertThat(stalled.isHeld()).isFalse();
      assertThat(heir.isHeld()).isTrue();
    }
  }

  @Test
  void oneOfTheWritersThatComeTogetherWins() throws Exception {
    CyclicBarrier together = new CyclicBarrier(3);
    Callable<Optional<Location.Lock>> writer =
        () -> {
          together.await();
          return Lease.tryLock(system, path, 1000);
        };
    ExecutorService pool = Executors.newCachedThreadPool();
    List<Location.Lock> won = new ArrayList<>();
    for (Future<Optional<Location.Lock>> lock : pool.invokeAll(Collections.nCopies(3, writer))) {
      lock.get().ifPresent(won::add);
    }
    pool.shutdown();
    assertThat(won).hasSize(1);
    won.get(0).close();
  }

  static void write(Location file, String text) throws IOException {
    file.write(out -> out.write(text.getBytes(UTF_8)));
  }

  static String read(Location file) throws IOException {
    try (InputStream in = file.open()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** Runs a command on this process's threads, checks its status and returns its stderr. */
  private static String run(Location workingFolder, int status, String line) {
    Platform platform =
        new Platform() {
          @Override
          public Location workingFolder() {
            return workingFolder;
          }

          @Override
          public Workers workers(Catalog catalog, Plugins extras, boolean slots) {
            return LOCAL.workers(catalog, extras, slots);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Main main =
        new Main(platform, InputStream.nullInputStream(), OutputStream.nullOutputStream(), err);
    assertThat(main.execute(line.split(" "))).as(() -> err.toString(UTF_8)).isEqualTo(status);
    return err.toString(UTF_8);
  }

  private static Map<String, UUID> snapshot(Location root) throws IOException {
    Map<String, UUID> files = new TreeMap<>();
    for (Location entry : root.list()) {
      if (entry.isFolder()) {
        snapshot(entry).forEach((name, hash) -> files.put(entry.name() + "/" + name, hash));
      } else {
        try (InputStream in = entry.open()) {
          files.put(entry.name(), UUID.nameUUIDFromBytes(in.readAllBytes()));
        }
      }
    }
    return files;
  }
}
