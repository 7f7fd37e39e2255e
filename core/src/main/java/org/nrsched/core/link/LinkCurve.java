package org.nrsched.core.link;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nrsched.core.internal.DataFile;
import org.nrsched.core.nr.Mcs;

/**
 * How one modulation and code rate behaves on a link. Not standardised.
 *
 * @param halfErrorDb the SNR at which half of the code blocks fail
 * @param spreadDb a code block of K bits fails with probability Q((SNR − halfErrorDb)·√K /
 *     spreadDb)
 * @param beta the EESM parameter, for linear SINRs
 */
public record LinkCurve(double halfErrorDb, double spreadDb, double beta) {
  /** The inverse of Q at 0.1. */
  public static final double TEN_PERCENT_SIGMAS = 1.2815515655446004;

  /** The block that thresholds refer to: the middle of the sizes behind the fit. */
  private static final int REFERENCE_BLOCK_BITS = 1000;

  private static final Map<String, List<double[]>> FITS =
      DataFile.read(LinkCurve.class, "bler.txt");
  private static final Map<String, List<double[]>> BETAS =
      DataFile.read(LinkCurve.class, "beta.txt");

  private static final Map<Integer, LinkCurve> CURVES = new ConcurrentHashMap<>();

  /** Returns the curve of an entry of any MCS or CQI table. */
  public static LinkCurve of(Mcs mcs) {
    // The first hash of a record makes classes at run time, which a small run would feel.
    int key = mcs.modulationOrder() << Short.SIZE | mcs.rateX2048();
    LinkCurve known = CURVES.get(key); // The call below may take a lock even for a known key.
    return known != null ? known : CURVES.computeIfAbsent(key, absent -> read(mcs));
  }

  private static LinkCurve read(Mcs mcs) {
    double rate = mcs.rateX2048() / 2.0;
    double[] fit =
        requireNonNull(FITS.get(Integer.toString(mcs.modulationOrder()))).stream()
            .filter(entry -> entry[0] == rate)
            .findFirst()
            .orElseThrow();
    return new LinkCurve(fit[1], fit[2], beta(mcs.modulationOrder(), rate));
  }

  /** Returns the SNR at which the reference block fails with probability Q({@code sigmas}). */
  public double thresholdDb(double sigmas) {
    return halfErrorDb + sigmas * spreadDb / Math.sqrt(REFERENCE_BLOCK_BITS);
  }

  /** Ours: uncalibrated modulations scale a neighbour by the constellation's squared distance. */
  private static double beta(int modulationOrder, double rate) {
    if (modulationOrder == 1) {
      return beta(2, rate) / 2;
    }
    if (modulationOrder == 10) {
      return beta(8, rate) * 4;
    }
    List<double[]> points = requireNonNull(BETAS.get(Integer.toString(modulationOrder)));
    int upper = 1;
    while (upper < points.size() - 1 && points.get(upper)[0] < rate) {
      upper++;
    }
    double[] low = points.get(upper - 1);
    double[] high = points.get(upper);
    return low[1] + (high[1] - low[1]) * (rate - low[0]) / (high[0] - low[0]);
  }
}
