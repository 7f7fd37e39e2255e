package org.nrsched.radio.channel;

import java.util.function.Supplier;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.radio.air.RadioLink;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.antenna.Precoders;
import org.nrsched.radio.control.ControlLink;
import org.nrsched.radio.kernels.Band;

/** A UE's simulated downlink, for its PDCCH. */
final class MimoControlLink implements ControlLink {
  /** The draws of the data's precoders count subbands from −1 up, so a bundle's count down. */
  private static final int FIRST_DRAW = -2;

  private final RadioLink serving;
  private final double[] meanSnrs;
  private final RbGroups samples;
  private final int antennas;
  private final UeChannel.Draws draws;
  private final Supplier<RadioLink.Memory> memory;

  MimoControlLink(
      RadioLink serving,
      double[] meanSnrs,
      ChannelConfig config,
      UeChannel.Draws draws,
      Supplier<RadioLink.Memory> memory) {
    this.serving = serving;
    this.meanSnrs = meanSnrs;
    this.draws = draws;
    this.memory = memory;
    samples = config.sampling().samples();
    antennas = config.impairments().rxAntennas();
  }

  @Override
  public void snrs(int slot, Beam beam, int[] startRbs, int bundles, int bundleRbs, double[] snrs) {
    int lowestRb = Integer.MAX_VALUE;
    int highestRb = 0;
    for (int i = 0; i < bundles; i++) {
      lowestRb = Math.min(lowestRb, startRbs[i]);
      highestRb = Math.max(highestRb, startRbs[i] + bundleRbs - 1);
    }
    Band response =
        serving.response(
            slot,
            beam.directions(),
            samples.groupOf(lowestRb),
            samples.groupOf(highestRb) + 1,
            memory.get());
    Precoders precoders = beam.precoders();
    for (int i = 0; i < bundles; i++) {
      long draw = draws.precoderDraw(slot, FIRST_DRAW - startRbs[i]);
      double[] weights = precoders.weights(Math.floorMod(draw, precoders.count()), 0);
      for (int rb = 0, last = -1; rb < bundleRbs; rb++) {
        int sample = samples.groupOf(startRbs[i] + rb);
        int at = i * bundleRbs + rb;
        snrs[at] = sample == last ? snrs[at - 1] : power(response, sample, weights);
        last = sample;
      }
    }
  }

  @Override
  public double neighbourSnr(int cell) {
    return meanSnrs[cell];
  }

  /** Returns |H·w|², where the rows of H are port·antennas + antenna. */
  private double power(Band response, int sample, double[] weights) {
    float[] values = response.values();
    int first = response.at(0, sample);
    double sum = 0;
    for (int antenna = 0; antenna < antennas; antenna++) {
      double re = 0;
      double im = 0;
      for (int port = 0; 2 * port < weights.length; port++) {
        int at = first + (port * antennas + antenna) * response.stride();
        double gainRe = values[at];
        double gainIm = values[at + response.imaginary()];
        re += gainRe * weights[2 * port] - gainIm * weights[2 * port + 1];
        im += gainRe * weights[2 * port + 1] + gainIm * weights[2 * port];
      }
      sum += re * re + im * im;
    }
    return sum;
  }
}
