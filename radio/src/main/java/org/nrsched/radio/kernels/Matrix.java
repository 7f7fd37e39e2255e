package org.nrsched.radio.kernels;

import java.util.Arrays;

/**
 * A view of an array: rows of real or complex numbers. The kernels work along a row, whose columns
 * they call lanes. They may write up to 15 lanes past its end, so a result needs a matrix from
 * {@link #complex} or {@link #real}. These leave that room for any view that begins at column 0.
 *
 * @param values the array
 * @param offset where the first row begins
 * @param stride from one row to the next
 * @param imaginary from a real part to its imaginary part
 * @param rows how many rows
 * @param columns how many lanes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Matrix(float[] values, int offset, int stride, int imaginary, int rows, int columns) {
  /** The lanes of the widest vector that is used. */
  public static final int LANES = 16;

  public static int padded(int columns) {
    return (columns + LANES - 1) & -LANES;
  }

  public static Matrix complex(int rows, int columns) {
    return packed(rows, padded(columns)).columns(0, columns);
  }

  /** Returns a complex matrix with no room between its rows, for the kernels to read. */
  public static Matrix packed(int rows, int columns) {
    return new Matrix(
        new float[2 * rows * columns + LANES], 0, columns, rows * columns, rows, columns);
  }

  public static Matrix real(int rows, int columns) {
    return new Matrix(
        new float[rows * padded(columns) + LANES], 0, padded(columns), 0, rows, columns);
  }

  /** Returns where a real part is in {@link #values}. */
  public int at(int row, int column) {
    return offset + row * stride + column;
  }

  public float re(int row, int column) {
    return values[at(row, column)];
  }

  public float im(int row, int column) {
    return values[at(row, column) + imaginary];
  }

  public void set(int row, int column, double value) {
    values[at(row, column)] = (float) value;
  }

  public void set(int row, int column, double re, double im) {
    values[at(row, column)] = (float) re;
    values[at(row, column) + imaginary] = (float) im;
  }

  /** Sets every real part, and the imaginary ones to 0. */
  public void fill(float value) {
    for (int row = 0; row < rows; row++) {
      Arrays.fill(
          values, at(row, 0) + imaginary, at(row, imaginary == 0 ? 0 : columns) + imaginary, 0);
      Arrays.fill(values, at(row, 0), at(row, columns), value);
    }
  }

  public Matrix row(int row) {
    return rows(row, 1);
  }

  public Matrix rows(int first, int count) {
    return everyNthRow(1, first, count);
  }

  public Matrix everyNthRow(int n, int first, int count) {
    return new Matrix(values, at(first, 0), n * stride, imaginary, count, columns);
  }

  public Matrix columns(int first, int count) {
    return new Matrix(values, at(0, first), stride, imaginary, rows, count);
  }

  /** Returns the same numbers with each {@code n} rows end to end as one, padding and all. */
  public Matrix joined(int n) {
    return new Matrix(values, offset, n * stride, imaginary, rows / n, (n - 1) * stride + columns);
  }

  /** Returns rows that have no padding, each cut into {@code n}. */
  public Matrix split(int n) {
    return new Matrix(values, offset, stride / n, imaginary, rows * n, stride / n);
  }

  /** Returns the conjugate of a complex matrix, with a lane for each of its rows. */
  public Band adjoint(Scratch memory) {
    Band copy = memory.complex(columns, 0, rows);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        copy.set(column, row, re(row, column), -im(row, column));
      }
    }
    return copy;
  }
}
