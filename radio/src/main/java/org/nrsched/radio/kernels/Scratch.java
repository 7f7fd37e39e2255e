package org.nrsched.radio.kernels;

/** Memory for one matrix at a time, of any size. It holds whatever its last user left. */
public final class Scratch {
  private float[] values = new float[0];

  public Matrix complex(int rows, int columns) {
    return take(rows, columns, rows * Matrix.padded(columns));
  }

  public Matrix real(int rows, int columns) {
    return take(rows, columns, 0);
  }

  private Matrix take(int rows, int columns, int imaginary) {
    int stride = Matrix.padded(columns);
    int length = imaginary + rows * stride + Matrix.LANES;
    if (values.length < length) {
      values = new float[length];
    }
    return new Matrix(values, 0, stride, imaginary, rows, columns);
  }
}
