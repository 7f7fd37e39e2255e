package org.nrsched.core.nr;

import java.util.List;
import java.util.Map;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.DataFile;

/**
 * A bandwidth part. Every other RB index in nrsched counts from its start.
 *
 * @param startRb its first RB on the common grid
 * @param rbs its size
 */
public record Bwp(int startRb, int rbs) {
  /** The largest BWP. */
  public static final int MAX_RBS = 275;

  /** The last common RB at which a BWP can start: an offset to carrier of 2199, plus 274. */
  public static final int MAX_START_RB = 2473;

  /** Checks the ranges. */
  public Bwp {
    Check.range("startRb", startRb, 0, MAX_START_RB);
    Check.range("rbs", rbs, 1, MAX_RBS);
  }

  /** Returns the RBs of a carrier (TS 38.101-1, -2 Table 5.3.2-1), in FR2 or else in FR1. */
  public static int carrierRbs(int bandwidthMhz, int numerology, boolean fr2) {
    int spacingKhz = 15 << Check.range("numerology", numerology, 0, 3);
    String range = fr2 ? "FR2" : "FR1";
    List<double[]> entries = Carriers.TABLE.get(range + "/" + spacingKhz);
    if (entries == null) {
      throw new IllegalArgumentException(
          range + " has no numerology " + numerology + "; FR1 has 0 to 2, and FR2 has 2 and 3");
    }
    for (double[] entry : entries) {
      if (entry[0] == bandwidthMhz) {
        return (int) entry[1];
      }
    }
    List<Integer> allowed = entries.stream().map(entry -> (int) entry[0]).toList();
    throw new IllegalArgumentException(
        range
            + " has no carrier of "
            + bandwidthMhz
            + " MHz at "
            + spacingKhz
            + " kHz; it has "
            + allowed
            + " MHz");
  }

  /** Returns the RBG size for {@code rbg-Size} config 1 or 2 (TS 38.214 Table 5.1.2.2.1-1). */
  public int rbgRbs(int config) {
    int first = rbs <= 36 ? 2 : rbs <= 72 ? 4 : rbs <= 144 ? 8 : 16;
    return Math.min(16, first * Check.range("config", config, 1, 2));
  }

  /** Returns the CSI subband sizes of TS 38.214 Table 5.2.1.4-2: none below 24 RBs. */
  public List<Integer> subbandSizesRbs() {
    int first = rbs <= 72 ? 4 : rbs <= 144 ? 8 : 16;
    return rbs < 24 ? List.of() : List.of(first, 2 * first);
  }

  private static final class Carriers {
    static final Map<String, List<double[]>> TABLE = DataFile.read(Bwp.class, "bandwidth.txt");
  }
}
