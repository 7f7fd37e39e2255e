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

  public static Band band(
      int rows, int firstSample, int endSample, double size, SplittableRandom random) {
    Band band = Band.complex(rows, firstSample, endSample);
    for (int row = 0; row < rows; row++) {
      for (int i = firstSample; i < endSample; i++) {
        band.set(row, i, random.nextDouble(-size, size), random.nextDouble(-size, size));
      }
    }
    return band;
  }
}
