package org.nrsched.radio.kernels;

/**
 * The covariance of noise and interference in each lane, and the filter that makes them white. MMSE
 * behind that filter is MMSE-IRC. Channels are laid out as for {@link Mmse}.
 */
public final class Whitener {
  private final int antennas;
  private final Scratch memory = new Scratch();
  private final Scratch streams = new Scratch();

  /**
   * Its conjugate, by {@link Matrix#part}; once factored, Cholesky's triangle with its diagonal
   * squared.
   */
  private Matrix covariance = Matrix.complex(0, 0);

  private int lanes;
  private boolean white;
  private boolean factored;

  public Whitener(int antennas) {
    this.antennas = antennas;
  }

  /** Starts anew, with noise of power 1 alone. */
  public void clear(int laneCount) {
    lanes = laneCount;
    white = true;
    factored = false;
  }

  /**
   * Adds a sender from a lane on. Its weights must be 0 past their end, unless the lanes end there
   * too.
   */
  public void add(int firstLane, Matrix channel, Matrix weights) {
    Kernels.fastest()
        .antennas()
        .addCovariance(
            colour().columns(firstLane, channel.columns()), channel, weights, antennas, streams);
  }

  /** Adds more white noise, with a power for each lane. */
  public void addNoise(float[] powers) {
    Matrix sum = colour();
    for (int i = 0; i < antennas; i++) {
      int diagonal = sum.at(Matrix.part(i, i), 0);
      for (int lane = 0; lane < lanes; lane++) {
        sum.values()[diagonal + lane] += powers[lane];
      }
    }
  }

  /**
   * Returns a channel as it is behind the filter, which holds until the next call. Nothing may be
   * added after it.
   */
  public Matrix whiten(Matrix channel) {
    if (white) {
      return channel;
    }
    if (!factored) {
      factor();
    }
    int count = channel.rows() / antennas;
    Matrix out = streams.complex(channel.rows(), lanes);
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

  private Matrix colour() {
    if (white) {
      white = false;
      // A sender may begin at any lane, so its last vector can reach further than an aligned one.
      Matrix room = memory.real(antennas * antennas, lanes + Matrix.LANES);
      room.clear();
      covariance = room.columns(0, lanes);
      for (int i = 0; i < antennas; i++) {
        covariance.entry(i, i).fill(1);
      }
    }
    return covariance;
  }

  private void factor() {
    factored = true;
    for (int b = 1; b < antennas; b++) {
      for (int a = 0; a <= b; a++) {
        Matrix entry = covariance.entry(a, b);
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
