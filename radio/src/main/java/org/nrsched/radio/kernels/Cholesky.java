package org.nrsched.radio.kernels;

/** Factors a real correlation matrix. */
public final class Cholesky {
  private Cholesky() {}

  /**
   * Returns the lower-triangular L with L·Lᵀ = {@code matrix}, of which it reads only the lower
   * half.
   */
  public static double[][] of(double[][] matrix) {
    double[][] lower = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int k = 0; k <= i; k++) {
        double rest = matrix[i][k];
        for (int j = 0; j < k; j++) {
          rest -= lower[i][j] * lower[k][j];
        }
        // A singular matrix has pivots of 0, which rounding can make negative.
        lower[i][k] =
            i == k
                ? (rest > 1e-12 ? Math.sqrt(rest) : 0)
                : lower[k][k] == 0 ? 0 : rest / lower[k][k];
      }
    }
    return lower;
  }
}
