package org.nrsched.radio.kernels;

import java.util.Arrays;

/**
 * A view of an array: rows of real or complex numbers, with a lane for each sample of the band.
 * They lie in tiles of {@link Matrix#LANES} samples. So a kernel finds its rows at constant
 * distances, which the JIT folds into its instructions. The kernels may work on the whole of any
 * tile that the view touches. A view with another stride suits only {@link AntennaKernels#dot},
 * {@link AntennaKernels#divideByRoot} and the result of {@link Kernels#multiply}.
 *
 * @param values the array
 * @param offset where the first row has, or would have, the band's first sample
 * @param tileStep from one tile to the next
 * @param stride from one row to the next
 * @param imaginary from a real part to its imaginary part
 * @param rows how many rows
 * @param firstSample the view's first sample
 * @param endSample the sample after its last
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Band(
    float[] values,
    int offset,
    int tileStep,
    int stride,
    int imaginary,
    int rows,
    int firstSample,
    int endSample) {
  /** From one real row to the next, and from a complex row's real part to its imaginary part. */
  static final int REAL_ROW = Matrix.LANES;

  static final int COMPLEX_ROW = 2 * REAL_ROW;

  /** Rows of zeros, of any number and length. */
  static final Band ZEROS =
      new Band(new float[Matrix.LANES], 0, 0, 0, 0, Integer.MAX_VALUE, 0, Integer.MAX_VALUE);

  public static Band complex(int rows, int firstSample, int endSample) {
    return zeros(COMPLEX_ROW, rows, firstSample, endSample);
  }

  public static Band real(int rows, int firstSample, int endSample) {
    return zeros(REAL_ROW, rows, firstSample, endSample);
  }

  private static Band zeros(int stride, int rows, int firstSample, int endSample) {
    float[] values = new float[length(stride, rows, firstSample, endSample)];
    return on(values, stride, rows, firstSample, endSample);
  }

  static int length(int stride, int rows, int firstSample, int endSample) {
    return (tileOf(endSample - 1) + 1 - tileOf(firstSample)) * rows * stride;
  }

  static Band on(float[] values, int stride, int rows, int firstSample, int endSample) {
    int tileStep = rows * stride;
    return new Band(
        values,
        -tileOf(firstSample) * tileStep,
        tileStep,
        stride,
        stride - REAL_ROW,
        rows,
        firstSample,
        endSample);
  }

  public static int tileOf(int sample) {
    return sample >> 4;
  }

  /**
   * Returns the row with the real part of entry (a, b), a ≤ b, of a Hermitian matrix that is kept
   * as n² real rows. Its imaginary part follows.
   */
  public static int part(int a, int b) {
    return b * b + 2 * a;
  }

  /** Returns where a real part is in {@link #values}. */
  public int at(int row, int sample) {
    return offset + tileOf(sample) * tileStep + row * stride + (sample & (Matrix.LANES - 1));
  }

  public float re(int row, int sample) {
    return values[at(row, sample)];
  }

  public float im(int row, int sample) {
    return values[at(row, sample) + imaginary];
  }

  public void set(int row, int sample, double value) {
    values[at(row, sample)] = (float) value;
  }

  /** On a real row, only {@code re} is stored. */
  public void set(int row, int sample, double re, double im) {
    values[at(row, sample) + imaginary] = (float) im;
    values[at(row, sample)] = (float) re;
  }

  /** Sets the whole array to 0, also outside this view. */
  public void clear() {
    Arrays.fill(values, 0);
  }

  public Band row(int row) {
    return rows(row, 1);
  }

  public Band rows(int first, int count) {
    return everyNthRow(1, first, count);
  }

  public Band everyNthRow(int n, int first, int count) {
    return view(first, n * stride, imaginary, count);
  }

  public Band samples(int first, int end) {
    return new Band(values, offset, tileStep, stride, imaginary, rows, first, end);
  }

  /** Returns an entry of a Hermitian matrix as a complex row. An entry on the diagonal is real. */
  Band entry(int a, int b) {
    return view(part(a, b), stride, a < b ? stride : 0, 1);
  }

  /**
   * Returns the first entries of a Hermitian matrix's column b, above the diagonal, as complex
   * rows.
   */
  Band entries(int count, int b) {
    return view(part(0, b), 2 * stride, stride, count);
  }

  /** Returns the tile that begins at a sample, cut off at the view's end. */
  Matrix tile(int sample) {
    return new Matrix(
        values, at(0, sample), stride, imaginary, rows, Math.min(Matrix.LANES, endSample - sample));
  }

  private Band view(int firstRow, int newStride, int newImaginary, int count) {
    return new Band(
        values,
        offset + firstRow * stride,
        tileStep,
        newStride,
        newImaginary,
        count,
        firstSample,
        endSample);
  }
}
