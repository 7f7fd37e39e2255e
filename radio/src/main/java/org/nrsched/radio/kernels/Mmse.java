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
   * Returns the squared errors, 1 / (1 + SINR), for what {@link #newGrams} gave, with a column for
   * each sample. Their product over the layers is in each precoder's own row; {@link #errorRow}
   * finds each layer's. They hold until the next call, and the Gram matrices are lost.
   */
  public Matrix errors(Band gram, int layers) {
    int parts = layers * layers;
    int precoders = gram.rows() / parts;
    Matrix errors = results.real((1 + layers) * precoders, gram.endSample());
    MmseKernels kernels = Kernels.fastest().mmse();
    for (int precoder = 0; precoder < precoders; precoder++) {
      Matrix out = errors.everyNthRow(precoders, precoder, 1 + layers);
      Band in = gram.rows(precoder * parts, parts);
      switch (layers) {
        case 1 -> kernels.errorOfOne(out, in, 1);
        case 2 -> kernels.errorsOfTwo(out, in, 1, 0, 1);
        case 3 -> kernels.errorsOfThree(out, in, 1, 2);
        default -> {
          Kernels.fastest().fourLayers().factor(in, in, 1);
          Kernels.fastest().fourLayers().errors(out, in);
        }
      }
    }
    return errors;
  }

  /** Returns the row of a layer's error under the first precoder. The others' follow it. */
  public static int errorRow(int layer, int layers, int precoders) {
    return layers == 1 ? 0 : (1 + layer) * precoders;
  }
}
