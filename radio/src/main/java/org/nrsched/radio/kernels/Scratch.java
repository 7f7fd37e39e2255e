package org.nrsched.radio.kernels;

/** Memory for one matrix or band at a time, of any size. It holds whatever its last user left. */
public final class Scratch {
  private float[] values = new float[0];

  public Matrix complex(int rows, int columns) {
    return matrix(rows, columns, rows * Matrix.padded(columns));
  }

  public Matrix real(int rows, int columns) {
    return matrix(rows, columns, 0);
  }

  public Band complex(int rows, int firstSample, int endSample) {
    return band(Band.COMPLEX_ROW, rows, firstSample, endSample);
  }

  public Band real(int rows, int firstSample, int endSample) {
    return band(Band.REAL_ROW, rows, firstSample, endSample);
  }

  private Matrix matrix(int rows, int columns, int imaginary) {
    int stride = Matrix.padded(columns);
    return new Matrix(
        take(imaginary + rows * stride + Matrix.LANES), 0, stride, imaginary, rows, columns);
  }

  private Band band(int stride, int rows, int firstSample, int endSample) {
    return Band.on(
        take(Band.length(stride, rows, firstSample, endSample)),
        stride,
        rows,
        firstSample,
        endSample);
  }

  private float[] take(int length) {
    if (values.length < length) {
      values = new float[length];
    }
    return values;
  }
}
