package org.nrsched.radio.kernels;

import static java.lang.Math.fma;
import static org.nrsched.radio.kernels.Kernels.ZEROS;

/** A small complex matrix in each lane: precoding, and the products that a receiver needs. */
public class AntennaKernels {
  /**
   * In each lane, out = base + sign·Σ conj(a)·b over the rows. If out's parts coincide, it gets the
   * real one.
   */
  public void dot(Matrix out, Matrix base, float sign, Matrix a, Matrix b) {
    float[] x = a.values();
    float[] y = b.values();
    int terms = a.rows();
    for (int i = 0; i < out.columns(); i++) {
      float re = 0;
      float im = 0;
      for (int k = 0, p = a.offset() + i, q = b.offset() + i;
          k < terms;
          k++, p += a.stride(), q += b.stride()) {
        float xr = x[p];
        float xi = x[p + a.imaginary()];
        float yr = y[q];
        float yi = y[q + b.imaginary()];
        re = fma(xi, yi, fma(xr, yr, re));
        im = fma(-xi, yr, fma(xr, yi, im));
      }
      re = fma(re, sign, base.re(0, i));
      out.values()[out.offset() + out.imaginary() + i] = fma(im, sign, base.im(0, i));
      out.values()[out.offset() + i] = re;
    }
  }

  /**
   * In each lane, out = H·W. Rows of H and out are stream·antennas + antenna; {@code weights} has
   * conj(W) in layer·ports + port.
   */
  public void precode(Matrix out, Matrix channel, Matrix weights, int antennas) {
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
   * In each lane, out = HᴴH, kept by {@link Matrix#part}. The rows of H are stream·antennas +
   * antenna.
   */
  public void gram(Matrix out, Matrix channel, int antennas) {
    addProducts(
        out,
        ZEROS,
        channel.everyNthRow(antennas, 0, channel.rows() / antennas),
        antennas,
        channel.stride());
  }

  /**
   * In each lane, adds the conjugate of (H·W)·(H·W)ᴴ to a sum that is kept by {@link Matrix#part}.
   * It takes H and W as {@link #precode} does.
   */
  public void addCovariance(
      Matrix sum, Matrix channel, Matrix weights, int antennas, Scratch memory) {
    int layers = weights.rows() * antennas / channel.rows();
    Matrix heard = memory.complex(layers * antennas, channel.columns());
    precode(heard, channel, weights, antennas);
    addProducts(
        sum, sum, heard.rows(0, antennas).swappedParts(), layers, antennas * heard.stride());
  }

  /**
   * Adds Σ conj(x_a)·x_b to each entry of base. x has the first term of each sum; the others lie
   * {@code step} apart.
   */
  private void addProducts(Matrix out, Matrix base, Matrix x, int terms, int step) {
    for (int b = 0; b < x.rows(); b++) {
      for (int a = 0; a <= b; a++) {
        dot(
            out.entry(a, b),
            base.entry(a, b),
            1,
            x.row(a).repeated(terms, step),
            x.row(b).repeated(terms, step));
      }
    }
  }

  /** In each lane, divides complex rows by the root of a real pivot, which counts as at least 1. */
  public void divideByRoot(Matrix rows, Matrix pivot) {
    for (int i = 0; i < rows.columns(); i++) {
      float scale = 1 / (float) Math.sqrt(Math.max(pivot.re(0, i), 1));
      for (int row = 0; row < rows.rows(); row++) {
        rows.set(row, i, rows.re(row, i) * scale, rows.im(row, i) * scale);
      }
    }
  }
}
