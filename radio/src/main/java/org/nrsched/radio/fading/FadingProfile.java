package org.nrsched.radio.fading;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nrsched.core.internal.DataFile;
import org.nrsched.core.internal.Decibels;

/**
 * The statistics of a MIMO tapped delay line.
 *
 * @param model the delay profile
 * @param delaySpreadNs the RMS delay spread, where the profile is scaled
 * @param correlation the antennas' correlation
 * @param uplink whether the UE is the transmitter, which the correlation depends on
 * @param txAntennas the transmitter's antennas
 * @param rxAntennas the receiver's antennas
 */
public record FadingProfile(
    ChannelModel model,
    double delaySpreadNs,
    Correlation correlation,
    boolean uplink,
    int txAntennas,
    int rxAntennas) {
  private static final Map<String, List<double[]>> TAPS =
      DataFile.read(FadingProfile.class, "taps.txt");

  double[] delaysSeconds() {
    double unitNs = model.name().startsWith("TDL_") ? delaySpreadNs : 1;
    return taps().stream().mapToDouble(entry -> entry[0] * unitNs * 1e-9).toArray();
  }

  /** Returns each tap's share of the power. */
  public double[] powers() {
    double[] powers = taps().stream().mapToDouble(entry -> Decibels.toLinear(entry[1])).toArray();
    double total = Arrays.stream(powers).sum();
    return Arrays.stream(powers).map(power -> power / total).toArray();
  }

  boolean isLineOfSight(int tap) {
    return taps().get(tap).length > 2;
  }

  public double rmsDelaySeconds() {
    double[] delays = delaysSeconds();
    double[] powers = powers();
    double mean = IntStream.range(0, delays.length).mapToDouble(i -> powers[i] * delays[i]).sum();
    return Math.sqrt(
        IntStream.range(0, delays.length)
            .mapToDouble(i -> powers[i] * Math.pow(delays[i] - mean, 2))
            .sum());
  }

  private List<double[]> taps() {
    boolean flat = model == ChannelModel.AWGN || model == ChannelModel.TRACE;
    return flat ? List.of(new double[2]) : requireNonNull(TAPS.get(model.toString()));
  }
}
