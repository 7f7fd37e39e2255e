package org.nrsched.radio.fading;

import org.apache.commons.rng.UniformRandomProvider;
import org.nrsched.radio.kernels.Cholesky;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Phasors;

/**
 * Draws the rays of a MIMO tapped delay line. Antenna correlation is in their gains, so it costs
 * nothing per slot.
 */
public final class TappedDelayLine {
  public static final int RAYS_PER_TAP = 16;
  private static final double LINE_OF_SIGHT_DOPPLER = 0.7;

  private final FadingProfile profile;
  private final double[] powers;
  private final double[][] mixing;
  private final int[] firstRays;

  public TappedDelayLine(FadingProfile profile) {
    this.profile = profile;
    powers = profile.powers();
    mixing =
        Cholesky.of(
            AntennaCorrelation.matrix(
                profile.correlation(),
                profile.uplink(),
                profile.txAntennas(),
                profile.rxAntennas()));
    firstRays = new int[powers.length + 1];
    for (int tap = 0; tap < powers.length; tap++) {
      boolean single = profile.model() == ChannelModel.AWGN || profile.isLineOfSight(tap);
      firstRays[tap + 1] = firstRays[tap] + (single ? 1 : RAYS_PER_TAP);
    }
  }

  /** {@code normalisedDoppler} is the largest Doppler shift times the slot's duration. */
  public Multipath draw(double normalisedDoppler, UniformRandomProvider random) {
    int[] anglesPerSlot = new int[firstRays[powers.length]];
    Matrix gains = Matrix.packed(anglesPerSlot.length, mixing.length);
    for (int tap = 0; tap < powers.length; tap++) {
      if (profile.model() == ChannelModel.AWGN) {
        setParallel(gains);
      } else if (profile.isLineOfSight(tap)) {
        anglesPerSlot[firstRays[tap]] = Phasors.angle(LINE_OF_SIGHT_DOPPLER * normalisedDoppler);
        setDirect(gains.row(firstRays[tap]), powers[tap], random);
      } else {
        // Evenly spaced angles with a random offset give Jakes' autocorrelation J0 exactly on
        // average, and nearly in one drop.
        double offset = random.nextDouble();
        for (int ray = 0; ray < RAYS_PER_TAP; ray++) {
          anglesPerSlot[firstRays[tap] + ray] =
              Phasors.angle(normalisedDoppler * Math.cos(Math.PI * (ray + offset) / RAYS_PER_TAP));
          setScattered(gains.row(firstRays[tap] + ray), powers[tap] / RAYS_PER_TAP, random);
        }
      }
    }
    return Multipath.whole(
        profile.delaysSeconds(), firstRays, anglesPerSlot, gains, profile.txAntennas());
  }

  private void setScattered(Matrix gains, double power, UniformRandomProvider random) {
    for (int source = 0; source < mixing.length; source++) {
      int phase = Phasors.angle(random.nextDouble());
      double re = Math.sqrt(power) * Phasors.cos(phase);
      double im = Math.sqrt(power) * Phasors.sin(phase);
      int end = profile.correlation() == Correlation.LOW ? source + 1 : mixing.length;
      for (int pair = source; pair < end; pair++) {
        gains.set(
            0,
            pair,
            gains.re(0, pair) + mixing[pair][source] * re,
            gains.im(0, pair) + mixing[pair][source] * im);
      }
    }
  }

  /** Our choice is that the direct ray meets both half-wavelength arrays at a random angle. */
  private void setDirect(Matrix gains, double power, UniformRandomProvider random) {
    double phase = 2 * Math.PI * random.nextDouble();
    double txStep = Math.PI * Math.cos(Math.PI * random.nextDouble());
    double rxStep = Math.PI * Math.cos(Math.PI * random.nextDouble());
    for (int tx = 0; tx < profile.txAntennas(); tx++) {
      for (int rx = 0; rx < profile.rxAntennas(); rx++) {
        double radians = phase + txStep * tx + rxStep * rx;
        gains.set(
            0,
            tx * profile.rxAntennas() + rx,
            Math.sqrt(power) * Math.cos(radians),
            Math.sqrt(power) * Math.sin(radians));
      }
    }
  }

  /** Antenna i reaches antenna i alone, with the total power of a fading channel. */
  private void setParallel(Matrix gains) {
    int rx = profile.rxAntennas();
    for (int i = 0; i < Math.min(profile.txAntennas(), rx); i++) {
      gains.set(0, i * rx + i, Math.sqrt(Math.max(profile.txAntennas(), rx)));
    }
  }
}
