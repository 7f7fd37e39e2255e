package org.nrsched.input.cqi;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;
import org.nrsched.input.BadInputException;
import org.nrsched.radio.channel.CqiTrace;

/**
 * Keeps the pages of traces: the first in memory, and the rest in a temporary file, so that a long
 * trace needs no more heap.
 */
final class PageStore {
  private static final long MAX_IN_MEMORY_BYTES = 16 << 20;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record InMemory(long firstNs, byte[] rows) implements CqiTrace.Page {}

  private record OnDisk(long firstNs, RandomAccessFile file, long position, int length)
      implements CqiTrace.Page {
    @Override
    public byte[] rows() {
      byte[] rows = new byte[length];
      synchronized (file) {
        try {
          file.seek(position);
          file.readFully(rows);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return rows;
    }

    /** A cluster's executors get the rows themselves. */
    private Object writeReplace() {
      return new InMemory(firstNs, rows());
    }
  }

  private @Nullable RandomAccessFile file;
  private long storedBytes;

  CqiTrace.Page store(long firstNs, byte[] rows) {
    storedBytes += rows.length;
    if (storedBytes <= MAX_IN_MEMORY_BYTES) {
      return new InMemory(firstNs, rows);
    }
    try {
      file = file == null ? create() : file;
      long position = file.length();
      file.seek(position);
      file.write(rows);
      return new OnDisk(firstNs, file, position, rows.length);
    } catch (IOException e) {
      throw BadInputException.unwritable("the folder for temporary files", e);
    }
  }

  /** Where an open file can be deleted, not even a killed run leaves it behind. */
  private static RandomAccessFile create() throws IOException {
    java.io.File path = Files.createTempFile("nrsched-trace", null).toFile();
    RandomAccessFile file = new RandomAccessFile(path, "rw");
    if (!path.delete()) {
      path.deleteOnExit();
    }
    return file;
  }
}
