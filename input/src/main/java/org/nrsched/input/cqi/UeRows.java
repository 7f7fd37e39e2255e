package org.nrsched.input.cqi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.nrsched.core.internal.Check;
import org.nrsched.input.FileHashes;
import org.nrsched.radio.channel.CqiTrace;

/**
 * Turns one UE's rows into a trace. Each flush sorts the rows that are held, and stores them in
 * pages.
 */
final class UeRows {
  private static final int PAGE_BYTES = 16 << 10;

  /** The last of {@code values} is the rank. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sample(long timeNs, byte[] values) {}

  private final PageStore store;
  private final int width;
  private final List<Sample> held = new ArrayList<>();
  private final List<CqiTrace.Page> pages = new ArrayList<>();
  private final ByteBuffer page;
  private final MessageDigest digest = FileHashes.sha256();
  private byte[] known = new byte[0];
  private long lastNs = Long.MIN_VALUE;
  private long stored;
  long added;
  long filled;
  long repeated;
  double valueSum;

  UeRows(PageStore store, int width) {
    this.store = store;
    this.width = width;
    page = ByteBuffer.allocate(PAGE_BYTES - PAGE_BYTES % CqiTrace.rowBytes(width));
  }

  void add(double timeMs, byte[] values) {
    Check.that(Math.abs(timeMs) < 4e12, "the time is more than a century from the first");
    long timeNs = Math.round(1e6 * timeMs);
    Check.that(
        timeNs > lastNs,
        "the row is far out of order, and the file is too long to sort in memory; sort it by time");
    held.add(new Sample(timeNs, values));
    added++;
  }

  /**
   * Stores all but the newest rows, and returns how many have left memory. Of rows with one time,
   * the last counts.
   */
  int flush(boolean isLast, int otherwiseRank) {
    held.sort(Comparator.comparingLong(Sample::timeNs));
    if (known.length == 0) {
      known = firstKnown(otherwiseRank);
    }
    int count = isLast ? held.size() : held.size() * 9 / 10;
    for (int i = 0; i < count; i++) {
      Sample sample = held.get(i);
      fill(sample.values());
      if (i + 1 < held.size() && held.get(i + 1).timeNs() == sample.timeNs()) {
        repeated++;
      } else {
        append(sample.timeNs());
      }
    }
    held.subList(0, count).clear();
    if (isLast) {
      storePage();
    }
    return count;
  }

  long firstNs() {
    return pages.get(0).firstNs();
  }

  long stored() {
    return stored;
  }

  /** The last row lasts as long as the others do on average, or else {@code rowMs}. */
  CqiTrace toTrace(long startNs, boolean isSinr, double rowMs, double leastMs) {
    double lastGapMs = stored == 1 ? rowMs : (lastNs - firstNs()) / 1e6 / (stored - 1);
    double durationMs = Math.max(leastMs, (lastNs - startNs) / 1e6 + lastGapMs);
    digest.update((isSinr + " " + startNs + " " + durationMs).getBytes(UTF_8));
    return new CqiTrace(
        List.copyOf(pages),
        width,
        isSinr,
        startNs,
        durationMs,
        HexFormat.of().formatHex(digest.digest()));
  }

  private byte[] firstKnown(int otherwiseRank) {
    byte[] first = new byte[width + 1];
    for (int i = 0; i <= width; i++) {
      int index = i;
      first[i] =
          (byte)
              held.stream()
                  .mapToInt(sample -> sample.values()[index])
                  .filter(value -> value != CqiColumns.MISSING)
                  .findFirst()
                  .orElse(i == width ? otherwiseRank : CqiColumns.MISSING);
      Check.that(first[i] != CqiColumns.MISSING, "a column of CQI or SINR has no value in any row");
    }
    return first;
  }

  /** A missing value takes the last known one, or at the start the first. */
  private void fill(byte[] values) {
    boolean lacking = false;
    for (int i = 0; i <= width; i++) {
      lacking |= i < width && values[i] == CqiColumns.MISSING;
      known[i] = values[i] == CqiColumns.MISSING ? known[i] : values[i];
    }
    filled += lacking ? 1 : 0;
  }

  private void append(long timeNs) {
    page.putLong(timeNs).put(known);
    lastNs = timeNs;
    stored++;
    for (int i = 0; i < width; i++) {
      valueSum += (double) (known[i] & 0xFF) / width;
    }
    if (!page.hasRemaining()) {
      storePage();
    }
  }

  private void storePage() {
    if (page.position() > 0) {
      byte[] rows = Arrays.copyOf(page.array(), page.position());
      digest.update(rows);
      pages.add(store.store(page.getLong(0), rows));
      page.clear();
    }
  }
}
