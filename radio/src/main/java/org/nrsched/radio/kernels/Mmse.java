package org.nrsched.radio.kernels;

/**
 * The linear MMSE receiver in each lane, for noise of power 1. A channel has a row for each stream
 * and antenna, stream·antennas + antenna.
 */
public final class Mmse {
  private final Scratch grams = new Scratch();
  private final Scratch results = new Scratch();

  /** Returns room for the Gram matrices of some precoders, one after another. */
  public Band newGrams(int layers, int precoders, int firstSample, int endSample) {
    return grams.real(layers * layers * precoders, firstSample, endSample);
  }

  /**
   * Returns the mean squared errors (MSE), 1 / (1 + SINR), for Gram matrices from {@link
   * #newGrams}, with a column for each sample. Row p has the product over the layers for precoder
   * p, and {@link #mseRow} finds a single layer. The result is valid until the next call, and the
   * Gram matrices are overwritten.
   */
  public Matrix mse(Band gram, int layers) {
    int parts = layers * layers;
    int precoders = gram.rows() / parts;
    Matrix mse = results.real((1 + layers) * precoders, gram.endSample());
    MmseKernels kernels = Kernels.fastest().mmse();
    for (int precoder = 0; precoder < precoders; precoder++) {
      Matrix out = mse.everyNthRow(precoders, precoder, 1 + layers);
      Band in = gram.rows(precoder * parts, parts);
      switch (layers) {
        case 1 -> kernels.mseOfOne(out, in, 1);
        case 2 -> kernels.mseOfTwo(out, in, 1, 0, 1);
        case 3 -> kernels.mseOfThree(out, in, 1, 2);
        default -> {
          Kernels.fastest().fourLayers().factor(in, in, 1);
          Kernels.fastest().fourLayers().mse(out, in);
        }
      }
    }
    return mse;
  }

  /**
   * Returns the row of a layer's MSE under the first precoder. The other precoders' rows follow.
   */
  public static int mseRow(int layer, int layers, int precoders) {
    return layers == 1 ? 0 : (1 + layer) * precoders;
  }
}
