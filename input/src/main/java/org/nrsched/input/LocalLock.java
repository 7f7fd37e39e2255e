package org.nrsched.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The operating system's lock on a file, which ends with its process however that ends. */
final class LocalLock implements Location.Lock {
  /** On POSIX, closing any channel of a file drops its lock, so no second one may be opened. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private LocalLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static Optional<Location.Lock> tryLock(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path file = folder.toRealPath().resolve(Location.LOCK);
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    FileChannel channel = null;
    boolean won = false;
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      won = channel.tryLock() != null && isStillAt(file, channel);
      return won ? Optional.of(new LocalLock(file, channel)) : Optional.empty();
    } finally {
      if (!won) {
        release(file, channel);
      }
    }
  }

  @Override
  public boolean isHeld() {
    return channel.isOpen() && Files.exists(file);
  }

  /**
   * Deletes the file, so that it is not among the results. A rival may have opened it just before,
   * so it then grows by a byte, which tells it from any new file of that name.
   */
  @Override
  public void close() throws IOException {
    boolean interrupted = Thread.interrupted(); // Or the channel would refuse the write.
    try {
      Files.deleteIfExists(file);
      channel.write(ByteBuffer.allocate(1), channel.size());
    } catch (IOException e) {
      // The results are whole, and a file that stays behind blocks nobody.
    } finally {
      release(file, channel);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static boolean isStillAt(Path file, FileChannel channel) throws IOException {
    try {
      return Files.size(file) == channel.size();
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  private static void release(Path file, @Nullable FileChannel channel) throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      HELD.remove(file);
    }
  }
}
