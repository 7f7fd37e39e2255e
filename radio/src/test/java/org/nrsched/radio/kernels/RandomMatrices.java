package org.nrsched.radio.kernels;

import java.util.SplittableRandom;

public final class RandomMatrices {
  private RandomMatrices() {}

  public static Matrix complex(int rows, int columns, double size, SplittableRandom random) {
    Matrix matrix = Matrix.complex(rows, columns);
    for (int i = 0; i < rows * columns; i++) {
      matrix.set(
          i / columns, i % columns, random.nextDouble(-size, size), random.nextDouble(-size, size));
    }
    return matrix;
  }
}
