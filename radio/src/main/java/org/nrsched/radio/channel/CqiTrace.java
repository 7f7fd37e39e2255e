package org.nrsched.radio.channel;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * One UE's measured reports, on the scenario's subbands. A row holds until the next, and the first
 * from the start.
 *
 * @param pages the rows, by rising time
 * @param width the values of a row: one for each subband, or one for all
 * @param isSinr whether the values are {@link #encodeSinr SINRs}, and not CQIs
 * @param startNs the time at which the trace starts
 * @param durationMs the time after which the trace repeats
 * @param digest a hash of the other components
 */
public record CqiTrace(
    List<Page> pages, int width, boolean isSinr, long startNs, double durationMs, String digest)
    implements Serializable {
  public static final double LEAST_SINR_DB = -20;
  public static final double MOST_SINR_DB = 43.5;

  /**
   * Some rows, which need not be in memory. Each is a time in ns as a long, its values, and its
   * rank.
   */
  public interface Page extends Serializable {
    long firstNs();

    /** Thread-safe. */
    byte[] rows();
  }

  /** A place in the trace, which holds one page. */
  public final class Cursor {
    private int page = -1;
    private ByteBuffer rows = ByteBuffer.allocate(0);
    private int at;

    /** Moves to the row of a time, and returns whether that is another. */
    public boolean seek(double timeMs) {
      long ns = startNs + Math.round(1e6 * (timeMs % durationMs));
      int rowBytes = rowBytes(width);
      int wanted = lastUpTo(ns, pages.size(), index -> pages.get(index).firstNs());
      boolean turns = wanted != page;
      if (turns) {
        page = wanted;
        rows = ByteBuffer.wrap(pages.get(page).rows());
      }
      int before = at;
      at = rowBytes * lastUpTo(ns, rows.capacity() / rowBytes, row -> rows.getLong(row * rowBytes));
      return turns || at != before;
    }

    public int value(int subband) {
      return rows.get(at + Long.BYTES + (width == 1 ? 0 : subband)) & 0xFF;
    }

    public int rank() {
      return rows.get(at + Long.BYTES + width);
    }
  }

  public static int rowBytes(int width) {
    return Long.BYTES + width + 1;
  }

  /** Returns quarters of a dB above the least, from 0 to 254. */
  public static int encodeSinr(double db) {
    return (int)
        Math.round(4 * (Math.max(LEAST_SINR_DB, Math.min(MOST_SINR_DB, db)) - LEAST_SINR_DB));
  }

  public static double decodeSinrDb(double value) {
    return LEAST_SINR_DB + value / 4;
  }

  public Cursor cursor() {
    return new Cursor();
  }

  private static int lastUpTo(long ns, int count, IntToLongFunction timeNs) {
    int low = 0;
    for (int high = count - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (timeNs.applyAsLong(middle) <= ns) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
