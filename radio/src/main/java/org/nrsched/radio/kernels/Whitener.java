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
   * The conjugate's lower half, in the rows i·antennas + j; once factored, Cholesky's L with its
   * diagonal squared.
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
    Matrix sum = colour().columns(firstLane, channel.columns());
    int layers = weights.rows() * antennas / channel.rows();
    Matrix heard = streams.complex(layers * antennas, channel.columns());
    Mmse.precode(heard, channel, weights, antennas);
    for (int i = 0; i < antennas; i++) {
      for (int j = 0; j <= i; j++) {
        Matrix entry = sum.row(i * antennas + j);
        Kernels.FASTEST.dot(
            entry,
            entry,
            1,
            heard.everyNthRow(antennas, i, layers),
            heard.everyNthRow(antennas, j, layers));
      }
    }
  }

  /** Adds more white noise, with a power for each lane. */
  public void addNoise(float[] powers) {
    Matrix sum = colour();
    for (int i = 0; i < antennas; i++) {
      int diagonal = sum.at(i * antennas + i, 0);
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
        Kernels.FASTEST.dot(
            out.row(first + i),
            channel.row(first + i),
            -1,
            covariance.rows(i * antennas, i),
            out.rows(first, i));
      }
      Kernels.FASTEST.divideByRoot(
          out.everyNthRow(antennas, i, count), covariance.row(i * antennas + i));
    }
    return out;
  }

  private Matrix colour() {
    if (white) {
      white = false;
      // A sender may begin at any lane, so its last vector can reach further than an aligned one.
      Matrix room = memory.complex(antennas * antennas, lanes + Matrix.LANES);
      room.joined(room.rows()).fill(0);
      covariance = room.columns(0, lanes);
      covariance.everyNthRow(antennas + 1, 0, antennas).fill(1);
    }
    return covariance;
  }

  private void factor() {
    factored = true;
    for (int j = 0; j < antennas; j++) {
      for (int i = j; i < antennas && j > 0; i++) {
        Matrix entry = covariance.row(i * antennas + j);
        Kernels.FASTEST.dot(
            entry, entry, -1, covariance.rows(j * antennas, j), covariance.rows(i * antennas, j));
      }
      Kernels.FASTEST.divideByRoot(
          covariance.everyNthRow(antennas, (j + 1) * antennas + j, antennas - 1 - j),
          covariance.row(j * antennas + j));
    }
  }
}
