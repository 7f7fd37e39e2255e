package org.nrsched.radio.kernels;

import static java.lang.Math.fma;
import static org.nrsched.radio.kernels.Band.ZEROS;

/** A small complex matrix in each lane: precoding, and the products that a receiver needs. */
public class AntennaKernels {
  /**
   * In each lane, out = base + sign·Σ conj(a)·b over the rows. A real row of out gets the real
   * part.
   */
  public void dot(Band out, Band base, float sign, Band a, Band b) {
    float[] x = a.values();
    float[] y = b.values();
    int terms = a.rows();
    for (int i = out.firstSample(); i < out.endSample(); i++) {
      float re = base.re(0, i);
      float im = base.im(0, i);
      for (int k = 0, p = a.at(0, i), q = b.at(0, i);
          k < terms;
          k++, p += a.stride(), q += b.stride()) {
        float xr = sign * x[p];
        float xi = sign * x[p + a.imaginary()];
        float yr = y[q];
        float yi = y[q + b.imaginary()];
        re = fma(xi, yi, fma(xr, yr, re));
        im = fma(-xi, yr, fma(xr, yi, im));
      }
      out.set(0, i, re, im);
    }
  }

  /**
   * In each lane, out = H·W. Rows of H and out are stream·antennas + antenna; {@code weights} has
   * conj(W) in layer·ports + port.
   */
  public void precode(Band out, Band channel, Band weights, int antennas) {
    int ports = channel.rows() / antennas;
    for (int row = 0; row < out.rows(); row++) {
      dot(
          out.row(row),
          ZEROS,
          1,
          weights.rows(row / antennas * ports, ports),
          channel.everyNthRow(antennas, row % antennas, ports));
    }
  }

  /**
   * In each lane, out = HᴴH, stored as {@link Band#part} describes. The rows of H are
   * stream·antennas + antenna.
   */
  public void gram(Band out, Band channel, int antennas) {
    for (int b = 0; b * antennas < channel.rows(); b++) {
      for (int a = 0; a <= b; a++) {
        dot(
            out.entry(a, b),
            ZEROS,
            1,
            channel.rows(a * antennas, antennas),
            channel.rows(b * antennas, antennas));
      }
    }
  }

  /**
   * In each lane, adds (H·W)·(H·W)ᴴ to a sum that is stored as {@link Band#part} describes. It
   * takes H and W as {@link #precode} does.
   */
  public void addCovariance(Band sum, Band channel, Band weights, int antennas, Scratch memory) {
    int layers = weights.rows() * antennas / channel.rows();
    Band received = memory.complex(layers * antennas, sum.firstSample(), sum.endSample());
    precode(received, channel, weights, antennas);
    for (int b = 0; b < antennas; b++) {
      for (int a = 0; a <= b; a++) {
        Band entry = sum.entry(a, b);
        dot(
            entry,
            entry,
            1,
            received.everyNthRow(antennas, b, layers),
            received.everyNthRow(antennas, a, layers));
      }
    }
  }

  /** In each lane, divides complex rows by the root of a real pivot, which counts as at least 1. */
  public void divideByRoot(Band rows, Band pivot) {
    for (int i = rows.firstSample(); i < rows.endSample(); i++) {
      float scale = 1 / (float) Math.sqrt(Math.max(pivot.re(0, i), 1));
      for (int row = 0; row < rows.rows(); row++) {
        rows.set(row, i, rows.re(row, i) * scale, rows.im(row, i) * scale);
      }
    }
  }
}
