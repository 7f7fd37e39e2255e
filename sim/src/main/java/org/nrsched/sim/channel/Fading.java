package org.nrsched.sim.channel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.nrsched.core.internal.DataFile;
import org.nrsched.core.internal.Decibels;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.sim.scenario.Scenario;

/**
 * One UE's MIMO tapped delay line, as a sum of rays. A ray has one Doppler shift and a gain for
 * each antenna pair, so the channel is a pure function of time, and correlation costs nothing per
 * slot.
 */
final class Fading {
  /**
   * A plane wave.
   *
   * @param radiansPerSlot its Doppler shift
   * @param gains the real and the imaginary part for each pair, tx·rxAntennas + rx
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Ray(double radiansPerSlot, float[] gains) {}

  /** The rays that arrive together. */
  record Tap(double delaySeconds, List<Ray> rays) {}

  static final int RAYS_PER_TAP = 16;

  private static final double LINE_OF_SIGHT_DOPPLER = 0.7;
  private static final Map<String, List<double[]>> PROFILES =
      DataFile.read(Fading.class, "taps.txt");

  private final int txAntennas;
  private final int rxAntennas;
  private final List<Tap> taps = new ArrayList<>();

  Fading(Scenario scenario, UniformRandomProvider random) {
    txAntennas = scenario.txAntennas();
    rxAntennas = scenario.rxAntennas();
    Channel channel = scenario.channel();
    if (channel.model() == Channel.Model.AWGN) {
      taps.add(new Tap(0, List.of(new Ray(0, parallelGains()))));
      return;
    }
    double[][] mixing =
        AntennaCorrelation.cholesky(
            AntennaCorrelation.matrix(
                channel.correlation(), scenario.isUplink(), txAntennas, rxAntennas));
    double maxRadians = maxRadiansPerSlot(scenario);
    List<double[]> profile = profile(channel.model());
    double[] powers = powers(channel.model());
    double[] delays = delaysSeconds(channel);
    for (int i = 0; i < profile.size(); i++) {
      double power = powers[i];
      boolean direct = profile.get(i).length > 2;
      taps.add(
          new Tap(
              delays[i],
              direct
                  ? List.of(new Ray(LINE_OF_SIGHT_DOPPLER * maxRadians, directGains(power, random)))
                  : scatteredRays(power, maxRadians, mixing, random)));
    }
  }

  static double maxRadiansPerSlot(Scenario scenario) {
    return 2 * Math.PI * scenario.channel().dopplerHz() * scenario.carrier().slotMs() / 1000;
  }

  static double[] delaysSeconds(Channel channel) {

    double unitNs = channel.model().name().startsWith("TDL_") ? channel.delaySpreadNs() : 1;
    return profile(channel.model()).stream()
        .mapToDouble(entry -> entry[0] * unitNs * 1e-9)
        .toArray();
  }

  /** Returns the RMS delay spread. */
  static double delaySpreadSeconds(Channel channel) {
    double[] delays = delaysSeconds(channel);
    double[] powers = powers(channel.model());
    double mean = IntStream.range(0, delays.length).mapToDouble(i -> powers[i] * delays[i]).sum();
    return Math.sqrt(
        IntStream.range(0, delays.length)
            .mapToDouble(i -> powers[i] * Math.pow(delays[i] - mean, 2))
            .sum());
  }

  List<Tap> taps() {
    return taps;
  }

  /** Returns each tap's gains in a slot, laid out as a ray's are. */
  double[][] gainsAt(int slot) {
    double[][] result = new double[taps.size()][2 * txAntennas * rxAntennas];
    for (int tap = 0; tap < taps.size(); tap++) {
      for (Ray ray : taps.get(tap).rays()) {
        double radians = ray.radiansPerSlot() * slot;
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        float[] gains = ray.gains();
        for (int i = 0; i < gains.length; i += 2) {
          result[tap][i] += gains[i] * cos - gains[i + 1] * sin;
          result[tap][i + 1] += gains[i] * sin + gains[i + 1] * cos;
        }
      }
    }
    return result;
  }

  private static List<double[]> profile(Channel.Model model) {
    boolean flat = model == Channel.Model.AWGN || model == Channel.Model.TRACE;
    return flat ? List.of(new double[2]) : requireNonNull(PROFILES.get(model.toString()));
  }

  /** Returns each tap's share of the power. */
  private static double[] powers(Channel.Model model) {
    double[] powers =
        profile(model).stream().mapToDouble(entry -> Decibels.toLinear(entry[1])).toArray();
    double total = Arrays.stream(powers).sum();
    return Arrays.stream(powers).map(power -> power / total).toArray();
  }

  /**
   * Evenly spaced angles with a random offset give J0 exactly on average, and nearly in one drop.
   */
  private static List<Ray> scatteredRays(
      double power, double maxRadians, double[][] mixing, UniformRandomProvider random) {
    double amplitude = Math.sqrt(power / RAYS_PER_TAP);
    double offset = random.nextDouble();
    List<Ray> rays = new ArrayList<>();
    for (int ray = 0; ray < RAYS_PER_TAP; ray++) {
      float[] gains = new float[2 * mixing.length];
      for (int source = 0; source < mixing.length; source++) {
        double phase = 2 * Math.PI * random.nextDouble();
        double re = amplitude * Math.cos(phase);
        double im = amplitude * Math.sin(phase);
        for (int pair = source; pair < mixing.length; pair++) {
          gains[2 * pair] += (float) (mixing[pair][source] * re);
          gains[2 * pair + 1] += (float) (mixing[pair][source] * im);
        }
      }
      rays.add(new Ray(maxRadians * Math.cos(Math.PI * (ray + offset) / RAYS_PER_TAP), gains));
    }
    return rays;
  }

  /** Ours: the direct ray meets both half-wavelength arrays at a random angle. */
  private float[] directGains(double power, UniformRandomProvider random) {
    double phase = 2 * Math.PI * random.nextDouble();
    double txStep = Math.PI * Math.cos(Math.PI * random.nextDouble());
    double rxStep = Math.PI * Math.cos(Math.PI * random.nextDouble());
    float[] gains = new float[2 * txAntennas * rxAntennas];
    for (int tx = 0; tx < txAntennas; tx++) {
      for (int rx = 0; rx < rxAntennas; rx++) {
        double radians = phase + txStep * tx + rxStep * rx;
        gains[2 * (tx * rxAntennas + rx)] = (float) (Math.sqrt(power) * Math.cos(radians));
        gains[2 * (tx * rxAntennas + rx) + 1] = (float) (Math.sqrt(power) * Math.sin(radians));
      }
    }
    return gains;
  }

  /** Antenna i reaches antenna i alone, with the total power of a fading channel. */
  private float[] parallelGains() {
    float[] gains = new float[2 * txAntennas * rxAntennas];
    for (int i = 0; i < Math.min(txAntennas, rxAntennas); i++) {
      gains[2 * (i * rxAntennas + i)] = (float) Math.sqrt(Math.max(txAntennas, rxAntennas));
    }
    return gains;
  }
}
