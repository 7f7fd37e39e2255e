package org.nrsched.radio.kernels;

/**
 * The linear MMSE receiver in each lane, for noise of power 1. A channel has a row for each stream
 * and antenna, stream·antennas + antenna. Its Gram matrix HᴴH is Hermitian, and is kept as n² real
 * rows: entry (a, b) with a ≤ b at b² + 2a, and its imaginary part after it.
 */
public final class Mmse {
  private final Scratch grams = new Scratch();
  private final Scratch results = new Scratch();

  /** Returns the row of a Gram matrix that has the real part of entry (a, b), for a ≤ b. */
  public static int part(int a, int b) {
    return b * b + 2 * a;
  }

  /** out = H·W, where {@code weights} has conj(W) in the rows layer·ports + port. */
  public static void precode(Matrix out, Matrix channel, Matrix weights, int antennas) {
    int ports = channel.rows() / antennas;
    for (int row = 0; row < out.rows(); row++) {
      Kernels.FASTEST.dot(
          out.row(row),
          Kernels.ZEROS,
          1,
          weights.rows(row / antennas * ports, ports),
          channel.everyNthRow(antennas, row % antennas, ports));
    }
  }

  /** out = HᴴH. */
  public static void gram(Matrix out, Matrix channel, int antennas) {
    for (int b = 0; b * antennas < channel.rows(); b++) {
      for (int a = 0; a <= b; a++) {
        Kernels.FASTEST.dot(
            out.paired(part(a, b), part(a, b) + (a < b ? 1 : 0)),
            Kernels.ZEROS,
            1,
            channel.rows(a * antennas, antennas),
            channel.rows(b * antennas, antennas));
      }
    }
  }

  /**
   * Returns room for the Gram matrices of some precoders, in the rows part·precoders + precoder.
   */
  public Matrix newGrams(int layers, int precoders, int lanes) {
    Matrix room = grams.real(solved(layers) * solved(layers) * precoders, lanes);
    int used = layers * layers * precoders;
    room.rows(used, room.rows() - used).fill(0);
    return room.rows(0, used);
  }

  /**
   * Returns the squared errors, 1 / (1 + SINR), for what {@link #newGrams} gave. Their product over
   * the layers is in each precoder's own row; {@link #errorRow} finds each layer's. They hold until
   * the next call.
   */
  public Matrix errors(Matrix gram, int layers) {
    int precoders = gram.rows() / (layers * layers);
    Matrix errors = results.real((1 + solved(layers)) * precoders, gram.columns());
    if (layers == 1) {
      Kernels.FASTEST.errorOfOne(errors.joined(precoders), gram.joined(precoders));
    } else if (layers == 2) {
      Kernels.FASTEST.errorsOfTwo(errors.joined(precoders), gram.joined(precoders));
    } else {
      Kernels.FASTEST.errorsOfFour(errors.joined(precoders), gram.joined(precoders));
    }
    return errors;
  }

  /** Returns the row of a layer's error under the first precoder. The others' follow it. */
  public static int errorRow(int layer, int layers, int precoders) {
    return layers == 1 ? 0 : (1 + layer) * precoders;
  }

  public static double sinr(float error) {
    return Math.max(0, 1 / error - 1);
  }

  /** Three layers are solved as four, of which the last is silent. */
  private static int solved(int layers) {
    return layers == 3 ? 4 : layers;
  }
}
