package org.nrsched.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.nrsched.input.Location;

/**
 * A lock for file systems that have none, nor an atomic create. A writer makes a file of its own,
 * and owns the folder if it then sees no other; so listings must show every finished write. The
 * owner keeps rewriting its file. An owner whose heartbeat has stopped for too long is taken for
 * dead.
 */
final class Lease implements Location.Lock {
  static final long HEARTBEAT_MS = 2000;

  private static final int HEARTBEATS_TO_EXPIRE = 15;
  private static final int ATTEMPTS = 10;

  private final FileSystem system;
  private final Path claim;
  private final long heartbeatMs;
  private final ScheduledExecutorService heartbeats =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "lease");
            thread.setDaemon(true);
            return thread;
          });

  private Lease(FileSystem system, Path folder, long heartbeatMs) {
    this.system = system;
    this.heartbeatMs = heartbeatMs;
    claim = new Path(folder, Location.LOCK + "-" + UUID.randomUUID());
  }

  /** Waits until a rival shows a heartbeat, or until the rival's lease expires. */
  static Optional<Location.Lock> tryLock(FileSystem system, Path folder, long heartbeatMs)
      throws IOException {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Lease lease = new Lease(system, folder, heartbeatMs);
      lease.touch();
      // The file system's own clock, since those of two drivers may differ.
      long nowMs = system.getFileStatus(lease.claim).getModificationTime();
      List<FileStatus> rivals = lease.rivals();
      if (rivals.isEmpty()) {
        var unused =
            lease.heartbeats.scheduleWithFixedDelay(
                lease::heartbeat, heartbeatMs, heartbeatMs, TimeUnit.MILLISECONDS);
        return Optional.of(lease);
      }
      lease.close();
      for (FileStatus rival : rivals) {
        if (lease.seesHeartbeatOf(rival, nowMs)) {
          return Optional.empty();
        }
        system.delete(rival.getPath(), false);
      }
      // Writers that came together have all stepped back, and must not come together again.
      sleep(ThreadLocalRandom.current().nextLong(heartbeatMs));
    }
    return Optional.empty();
  }

  @Override
  public boolean isHeld() throws IOException {
    return system.exists(claim);
  }

  @Override
  public synchronized void close() {
    heartbeats.shutdown();
    try {
      system.delete(claim, false);
    } catch (IOException e) {
      // The results are whole, and the claim expires.
    }
  }

  private synchronized void heartbeat() {
    try {
      if (!heartbeats.isShutdown() && isHeld()) {
        touch();
      }
    } catch (IOException e) {
      // The next beat may get through. If none does and a rival takes over, isHeld tells.
    }
  }

  private void touch() throws IOException {
    system.create(claim, true).close();
  }

  private List<FileStatus> rivals() throws IOException {
    return Arrays.stream(system.listStatus(claim.getParent()))
        .filter(file -> file.getPath().getName().startsWith(Location.LOCK + "-"))
        .filter(file -> !file.getPath().getName().equals(claim.getName()))
        .toList();
  }

  private boolean seesHeartbeatOf(FileStatus rival, long nowMs) throws IOException {
    long stepMs = heartbeatMs / 4;
    for (long ageMs = Math.max(0, nowMs - rival.getModificationTime());
        ageMs < HEARTBEATS_TO_EXPIRE * heartbeatMs;
        ageMs += stepMs) {
      sleep(stepMs);
      try {
        if (system.getFileStatus(rival.getPath()).getModificationTime()
            != rival.getModificationTime()) {
          return true;
        }
      } catch (FileNotFoundException e) {
        return false;
      }
    }
    return false;
  }

  private static void sleep(long ms) throws InterruptedIOException {
    try {
      Thread.sleep(ms);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the folder");
    }
  }
}
