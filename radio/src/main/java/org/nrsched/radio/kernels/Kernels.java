package org.nrsched.radio.kernels;

import static java.lang.Math.fma;

/**
 * The simulator's inner loops, in scalar form. A lane is a column, usually one sample of the band.
 * No lane depends on another, and the order of the operations is part of each kernel's definition.
 * So a subclass gives the same bits at any vector width.
 */
public class Kernels {
  /** The Taylor series of cos(πx) and of sin(πx)/x in x², from the highest power down. */
  static final float[] COSINE = {-0.02580689f, 0.23533063f, -1.3352628f, 4.058712f, -4.934802f, 1};

  static final float[] SINE = {
    -0.007370431f, 0.082145885f, -0.5992645f, 2.5501640f, -5.1677127f, 3.1415927f
  };

  private static final RealKernels REAL = new RealKernels();
  private static final MmseKernels MMSE = new MmseKernels();
  private static final FourLayerKernels FOUR_LAYERS = new FourLayerKernels();
  private static final BeamKernels BEAMS = new BeamKernels();
  private static final AntennaKernels ANTENNAS = new AntennaKernels();
  private static final ReportKernels REPORTS = new ReportKernels();

  /** Returns the fastest kernels for the work announced so far. */
  public static Kernels fastest() {
    return VectorModule.kernels();
  }

  /** Announces work to come, in samples of a 4×4 channel. */
  public static void expect(long lanes) {
    VectorModule.expect(lanes);
  }

  public RealKernels real() {
    return REAL;
  }

  public MmseKernels mmse() {
    return MMSE;
  }

  public FourLayerKernels fourLayers() {
    return FOUR_LAYERS;
  }

  public BeamKernels beams() {
    return BEAMS;
  }

  public AntennaKernels antennas() {
    return ANTENNAS;
  }

  public ReportKernels reports() {
    return REPORTS;
  }

  /** out = a·b, for complex matrices. */
  public void multiply(Matrix out, Matrix a, Matrix b) {
    multiply(out, a, a.stride(), 1, b);
  }

  /** out = a·b, where out is a band. */
  public final void multiply(Band out, Matrix a, Matrix b) {
    for (int first = 0; first < out.endSample(); first += Matrix.LANES) {
      multiply(out.tile(first), a, b.columns(first, b.columns() - first));
    }
  }

  /** out = a·b, where out and b are bands. */
  public final void multiply(Band out, Matrix a, Band b) {
    for (int first = out.firstSample() & -Matrix.LANES;
        first < out.endSample();
        first += Matrix.LANES) {
      multiply(out.tile(first), a, b.tile(first));
    }
  }

  /** out = aᵀ·b, for complex rows. So a has a lane for each row of out. */
  public void multiplyTransposed(Band out, Band a, Band b) {
    for (int first = out.firstSample() & -Matrix.LANES;
        first < out.endSample();
        first += Matrix.LANES) {
      for (int row = 0; row < out.rows(); row += Matrix.LANES) {
        Matrix columns = a.tile(row);
        multiply(
            out.tile(first).rows(row, columns.columns()),
            columns,
            1,
            columns.stride(),
            b.tile(first));
      }
    }
  }

  /** In a, {@code rowStep} leads to the next row of out, and {@code termStep} to the next term. */
  private static void multiply(Matrix out, Matrix a, int rowStep, int termStep, Matrix b) {
    float[] x = a.values();
    float[] y = b.values();
    float[] z = out.values();
    int terms = b.rows();
    int step = b.stride();
    int xImaginary = a.imaginary();
    int yImaginary = b.imaginary();
    for (int row = 0; row < out.rows(); row++) {
      // Two lanes at a time hide each other's latency. The second may be padding.
      for (int i = 0; i < out.columns(); i += 2) {
        float re0 = 0;
        float im0 = 0;
        float re1 = 0;
        float im1 = 0;
        for (int k = 0, p = a.offset() + row * rowStep, q = b.at(0, i);
            k < terms;
            k++, p += termStep, q += step) {
          float xr = x[p];
          float xi = x[p + xImaginary];
          float yr = y[q];
          float yi = y[q + yImaginary];
          re0 = fma(xi, -yi, fma(xr, yr, re0));
          im0 = fma(xi, yr, fma(xr, yi, im0));
          yr = y[q + 1];
          yi = y[q + 1 + yImaginary];
          re1 = fma(xi, -yi, fma(xr, yr, re1));
          im1 = fma(xi, yr, fma(xr, yi, im1));
        }
        int to = out.at(row, i);
        z[to] = re0;
        z[to + 1] = re1;
        z[to + out.imaginary()] = im0;
        z[to + 1 + out.imaginary()] = im1;
      }
    }
  }

  /**
   * In each lane, out is the rows of a times amplitude·e^(j·angle·time), to 2e-6. The angles are in
   * the unit of {@link Phasors}, and their array has room for a whole last vector.
   */
  public void rotate(Matrix out, Matrix a, int[] angles, int time, float amplitude) {
    float[] c = COSINE;
    float[] s = SINE;
    for (int i = 0; i < out.columns(); i++) {
      // The angle in cycles, from −1/2 to 1/2. The series give half of it, which is then doubled.
      float x =
          Float.intBitsToFloat((angles[i] * time + Integer.MIN_VALUE) >>> 9 | 0x3f800000) - 1.5f;
      float y = x * x;
      float cos = fma(fma(fma(fma(fma(c[0], y, c[1]), y, c[2]), y, c[3]), y, c[4]), y, c[5]);
      float sin = fma(fma(fma(fma(fma(s[0], y, s[1]), y, s[2]), y, s[3]), y, s[4]), y, s[5]) * x;
      float re = (cos - sin) * (cos + sin) * amplitude;
      float im = cos * sin * (2 * amplitude);
      for (int row = 0; row < a.rows(); row++) {
        out.set(
            row,
            i,
            fma(a.im(row, i), -im, a.re(row, i) * re),
            fma(a.im(row, i), re, a.re(row, i) * im));
      }
    }
  }
}
