package org.nrsched.radio.fading;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.nrsched.radio.kernels.Ray;

/**
 * One UE's MIMO tapped delay line, as a sum of rays. A ray has one Doppler shift and a gain for
 * each antenna pair, so the channel is a pure function of time, and correlation costs nothing per
 * slot.
 */
public final class Fading {
  public static final int RAYS_PER_TAP = 16;

  private static final double LINE_OF_SIGHT_DOPPLER = 0.7;

  private final int txAntennas;
  private final int rxAntennas;
  private final List<List<Ray>> taps = new ArrayList<>();

  public Fading(FadingProfile profile, UniformRandomProvider random) {
    txAntennas = profile.txAntennas();
    rxAntennas = profile.rxAntennas();
    if (profile.model() == ChannelModel.AWGN) {
      taps.add(List.of(new Ray(0, parallelGains())));
      return;
    }
    double[][] mixing =
        AntennaCorrelation.cholesky(
            AntennaCorrelation.matrix(
                profile.correlation(), profile.uplink(), txAntennas, rxAntennas));
    double maxRadians = profile.maxRadiansPerSlot();
    double[] powers = profile.powers();
    for (int tap = 0; tap < powers.length; tap++) {
      taps.add(
          profile.isLineOfSight(tap)
              ? List.of(
                  new Ray(LINE_OF_SIGHT_DOPPLER * maxRadians, directGains(powers[tap], random)))
              : scatteredRays(powers[tap], maxRadians, mixing, random));
    }
  }

  /** Returns the rays of each tap. */
  public List<List<Ray>> taps() {
    return taps;
  }

  /** Returns each tap's gains in a slot, laid out as a ray's are. */
  public double[][] gainsAt(int slot) {
    double[][] result = new double[taps.size()][2 * txAntennas * rxAntennas];
    for (int tap = 0; tap < taps.size(); tap++) {
      for (Ray ray : taps.get(tap)) {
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
