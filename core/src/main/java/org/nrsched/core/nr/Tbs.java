package org.nrsched.core.nr;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.DataFile;

/** The transport block size of TS 38.214 5.1.3.2 and 6.1.4.2, in exact integer arithmetic. */
public final class Tbs {
  /** The most layers of one codeword. */
  public static final int MAX_LAYERS = 4;

  /** The resource elements of one RB in one slot. */
  public static final int RES_PER_RB = 12 * 14;

  private static final int MAX_COUNTED_RES_PER_RB = 156;
  private static final int LARGEST_TABULATED_BITS = 3824;
  private static final int CRC_BITS = 24;
  private static final int[] TABULATED_BITS =
      requireNonNull(DataFile.read(Tbs.class, "tbs.txt").get("bits")).stream()
          .mapToInt(entry -> (int) entry[0])
          .toArray();

  private Tbs() {}

  /** Returns the TBS in bits. {@code dataResPerRb} is N'_RE: what DM-RS and overhead leave. */
  public static int bits(Mcs mcs, int dataResPerRb, int rbs, int layers) {
    return bits(mcs, dataResPerRb, rbs, layers, 1);
  }

  /** Returns the TBS with the scaling factor of paging and random access: 1, 0.5 or 0.25. */
  public static int bits(Mcs mcs, int dataResPerRb, int rbs, int layers, double scaling) {
    return bits(mcs.modulationOrder(), mcs.rateX2048(), 2048, dataResPerRb, rbs, layers, scaling);
  }

  /** The code rate is {@code rate / rateUnit}. */
  static int bits(
      int modulationOrder,
      long rate,
      long rateUnit,
      int dataResPerRb,
      int rbs,
      int layers,
      double scaling) {
    Check.range("res", dataResPerRb, 1, RES_PER_RB);
    Check.range("rbs", rbs, 1, Bwp.MAX_RBS);
    Check.range("layers", layers, 1, MAX_LAYERS);
    Check.that(scaling == 1 || scaling == 0.5 || scaling == 0.25, "scaling must be 1, 0.5 or 0.25");
    long res = (long) Math.min(MAX_COUNTED_RES_PER_RB, dataResPerRb) * rbs;
    long scaledInfo = res * rate * modulationOrder * layers * (long) (4 * scaling);
    long unit = 4 * rateUnit;
    // The comparison needs N_info's fraction; no later step depends on it.
    int infoBits = (int) (scaledInfo / unit);
    return scaledInfo <= LARGEST_TABULATED_BITS * unit
        ? small(infoBits)
        : large(infoBits, 4 * rate <= rateUnit);
  }

  private static int small(int infoBits) {
    int n = Math.max(3, log2(infoBits) - 6);
    int index = Arrays.binarySearch(TABULATED_BITS, Math.max(24, infoBits >> n << n));
    return TABULATED_BITS[index >= 0 ? index : -index - 1];
  }

  private static int large(int infoBits, boolean lowRate) {
    int n = log2(infoBits - CRC_BITS) - 5;
    int quantized = Math.max(3840, (infoBits - CRC_BITS + (1 << (n - 1))) >> n << n);
    int withCrc = quantized + CRC_BITS;
    int blocks = lowRate ? ceilDiv(withCrc, 3816) : quantized > 8424 ? ceilDiv(withCrc, 8424) : 1;
    return 8 * blocks * ceilDiv(withCrc, 8 * blocks) - CRC_BITS;
  }

  private static int log2(int value) {
    return 31 - Integer.numberOfLeadingZeros(value);
  }

  static int ceilDiv(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
