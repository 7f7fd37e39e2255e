package org.nrsched.radio.kernels;

/**
 * The covariance of noise and interference in each lane, and the filter that makes them white. MMSE
 * behind that filter is MMSE-IRC. Channels are laid out as for {@link Mmse}.
 */
public final class Whitener {
  private final int antennas;
  private final int[] firstRows;
  private final float[] identity;
  private final Scratch memory = new Scratch();
  private final Scratch streams = new Scratch();

  /**
   * See {@link Band#part}. Once factored, it holds the Cholesky factor with its diagonal squared.
   */
  private Band covariance = Band.ZEROS;

  private boolean white;
  private boolean factored;

  public Whitener(int antennas) {
    this.antennas = antennas;
    firstRows = new int[antennas * antennas];
    identity = new float[antennas * antennas];
    for (int i = 0; i < antennas; i++) {
      identity[Band.part(i, i)] = 1;
    }
  }

  /** Starts anew with noise of power 1, to which nothing may be added. */
  public void clear() {
    white = true;
  }

  /** Starts anew on some samples, with a real row of the powers of their white noise. */
  public void reset(Band noise) {
    white = false;
    factored = false;
    covariance = memory.real(identity.length, noise.firstSample(), noise.endSample());
    Kernels.fastest().real().scaleRows(covariance, noise, firstRows, identity);
  }

  /**
   * Adds an interferer on its channel's samples. Its weights must be 0 wherever it does not send.
   */
  public void add(Band channel, Band weights) {
    Kernels.fastest()
        .antennas()
        .addCovariance(
            covariance.samples(channel.firstSample(), channel.endSample()),
            channel,
            weights,
            antennas,
            streams);
  }

  /**
   * Returns the whitened channel, which is valid until the next call. No interferer may be added
   * afterwards.
   */
  public Band whiten(Band channel) {
    if (white) {
      return channel;
    }
    if (!factored) {
      factor();
    }
    int count = channel.rows() / antennas;
    Band out = streams.complex(channel.rows(), channel.firstSample(), channel.endSample());
    for (int i = 0; i < antennas; i++) {
      for (int first = 0; first < channel.rows(); first += antennas) {
        Kernels.fastest()
            .antennas()
            .dot(
                out.row(first + i),
                channel.row(first + i),
                -1,
                covariance.entries(i, i),
                out.rows(first, i));
      }
      Kernels.fastest()
          .antennas()
          .divideByRoot(out.everyNthRow(antennas, i, count), covariance.entry(i, i));
    }
    return out;
  }

  private void factor() {
    factored = true;
    for (int b = 1; b < antennas; b++) {
      for (int a = 0; a <= b; a++) {
        Band entry = covariance.entry(a, b);
        Kernels.fastest()
            .antennas()
            .dot(entry, entry, -1, covariance.entries(a, a), covariance.entries(a, b));
        if (a < b) {
          Kernels.fastest().antennas().divideByRoot(entry, covariance.entry(a, a));
        }
      }
    }
  }
}
