package org.nrsched.study.calibration;

import static java.lang.Math.sqrt;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Bwp;
import org.nrsched.radio.air.RadioLink;
import org.nrsched.radio.fading.Multipath;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.network.Couplings;
import org.nrsched.radio.spatial.Spreads;
import org.nrsched.sim.deployment.CellNetwork;
import org.nrsched.sim.deployment.Streams;
import org.nrsched.sim.deployment.Survey;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.stats.Distribution;

/** Drops UEs in a reference deployment, with the code that every network uses, on all cores. */
public final class NetworkCalibration {
  /** The tolerances are meant for at least this many UEs. */
  public static final int SAMPLES = 20_000;

  /** Small drops, since one drop's UEs share their shadowing. */
  private static final int UES_PER_SEED = 100;

  /** The subcarriers of one RB, each in a sample of its own. */
  private static final Sampling ONE_RB = new Sampling(new Bwp(0, 12), 1, 15e3, 1);

  /** Our CDF, as its values in rising order, beside the curve of 3GPP's companies. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Result(
      NetworkReferences.Case deployment, NetworkReferences.Curve curve, double[] ours) {
    public double at(int percentile) {
      return Distribution.quantile(ours, percentile / 100.0);
    }

    public boolean passes() {
      return IntStream.range(0, curve.theirs().size())
          .allMatch(
              point -> {
                double value = at(deployment.percentiles().get(point));
                return value >= curve.low(point) && value <= curve.high(point);
              });
    }
  }

  private final NetworkReferences.Case deployment;
  private final CellNetwork network;

  private NetworkCalibration(NetworkReferences.Case deployment) {
    this.deployment = deployment;
    network = new CellNetwork(deployment.scenario(), Traces.NONE);
  }

  public static List<Result> of(NetworkReferences.Case deployment) {
    return new NetworkCalibration(deployment).results();
  }

  private List<Result> results() {
    List<double[]> ues =
        Survey.overDrops(
            1,
            SAMPLES,
            UES_PER_SEED,
            seed -> {
              IntFunction<Couplings> couplings = network.couplings(seed);
              return ue -> measure(couplings.apply(ue), new Streams(seed, ue));
            });
    return IntStream.range(0, deployment.curves().size())
        .mapToObj(
            i ->
                new Result(
                    deployment,
                    deployment.curves().get(i),
                    ues.stream().mapToDouble(values -> values[i]).sorted().toArray()))
        .toList();
  }

  private double[] measure(Couplings ue, Streams streams) {
    Spreads spreads =
        asks(Quantity.ZSD)
            ? Spreads.of(requireNonNull(ue.serving().scattering()).rays())
            : new Spreads(0, 0, 0, 0, 0);
    double[] singularDb = asks(Quantity.SV1) ? singularValuesDb(ue, streams) : new double[2];
    return deployment.curves().stream()
        .mapToDouble(
            curve ->
                switch (curve.quantity()) {
                  case COUPLING_GAIN -> ue.gainsDb()[ue.servingCell()];
                  case SIR -> ue.sinrDb(Double.NEGATIVE_INFINITY);
                  case SINR -> network.location(ue).geometryDb();
                  case DS -> 1e9 * spreads.delayS();
                  case ASD -> spreads.asdDeg();
                  case ZSD -> spreads.zsdDeg();
                  case ASA -> spreads.asaDeg();
                  case ZSA -> spreads.zsaDeg();
                  case SV1 -> singularDb[0];
                  case SV2 -> singularDb[1];
                  case SV_RATIO -> singularDb[0] - singularDb[1];
                })
        .toArray();
  }

  private boolean asks(Quantity quantity) {
    return deployment.curves().stream().anyMatch(curve -> curve.quantity() == quantity);
  }

  /**
   * Returns the eigenvalues of HHᴴ, averaged over one RB, for two UE antennas, with the antennas'
   * gains but no loss.
   */
  private double[] singularValuesDb(Couplings ue, Streams streams) {
    int cell = ue.servingCell();
    Multipath multipath = network.attach(ue, streams).attachment().fading().apply(cell);
    double antennaGain = Decibels.toLinear(ue.gainsDb()[cell] + ue.serving().lossDb());
    int subcarriers = ONE_RB.samples().count();
    Band h =
        new RadioLink(multipath, antennaGain, ONE_RB.shifts(multipath.delaysS()), 1, 0, false)
            .response(0, null, 0, subcarriers, new RadioLink.Memory());
    double[] sums = new double[2];
    for (int i = 0; i < subcarriers; i++) {
      double first = 0;
      double second = 0;
      double re = 0;
      double im = 0;
      for (int row = 0; row < h.rows(); row += 2) {
        first += h.re(row, i) * h.re(row, i) + h.im(row, i) * h.im(row, i);
        second += h.re(row + 1, i) * h.re(row + 1, i) + h.im(row + 1, i) * h.im(row + 1, i);
        re += h.re(row, i) * h.re(row + 1, i) + h.im(row, i) * h.im(row + 1, i);
        im += h.im(row, i) * h.re(row + 1, i) - h.re(row, i) * h.im(row + 1, i);
      }
      double apart = sqrt((first - second) * (first - second) / 4 + re * re + im * im);
      sums[0] += (first + second) / 2 + apart;
      sums[1] += Math.abs((first + second) / 2 - apart);
    }
    return Arrays.stream(sums).map(sum -> Decibels.of(sum / subcarriers)).toArray();
  }
}
