package org.nrsched.radio.kernels;

/**
 * The covariance of noise and interference in each lane, and the filter that makes them white. MMSE
 * behind that filter is MMSE-IRC. Channels are laid out as for {@link Mmse}.
 */
public final class Whitener {
  private final int antennas;
  private final Scratch memory = new Scratch();
  private final Scratch streams = new Scratch();

  /** By {@link Band#part}; once factored, Cholesky's triangle with its diagonal squared. */
  private Band covariance = Band.ZEROS;

  private int firstSample;
  private int endSample;
  private boolean white;
  private boolean factored;

  public Whitener(int antennas) {
    this.antennas = antennas;
  }

  /** Starts anew, with noise of power 1 alone. */
  public void clear(int first, int end) {
    firstSample = first;
    endSample = end;
    white = true;
    factored = false;
  }

  /** Adds a sender on its channel's samples. Its weights must be 0 wherever it does not send. */
  public void add(Band channel, Band weights) {
    Kernels.fastest()
        .antennas()
        .addCovariance(
            colour().samples(channel.firstSample(), channel.endSample()),
            channel,
            weights,
            antennas,
            streams);
  }

  /** Adds more white noise, with a power for each sample of the band. */
  public void addNoise(float[] powers) {
    Band sum = colour();
    for (int sample = firstSample; sample < endSample; sample++) {
      for (int i = 0; i < antennas; i++) {
        sum.values()[sum.at(Band.part(i, i), sample)] += powers[sample];
      }
    }
  }

  /**
   * Returns a channel as it is behind the filter, which holds until the next call. Nothing may be
   * added after it.
   */
  public Band whiten(Band channel) {
    if (white) {
      return channel;
    }
    if (!factored) {
      factor();
    }
    int count = channel.rows() / antennas;
    Band out = streams.complex(channel.rows(), firstSample, endSample);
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

  private Band colour() {
    if (white) {
      white = false;
      covariance = memory.real(antennas * antennas, firstSample, endSample);
      covariance.clear();
      for (int sample = firstSample; sample < endSample; sample++) {
        for (int i = 0; i < antennas; i++) {
          covariance.set(Band.part(i, i), sample, 1);
        }
      }
    }
    return covariance;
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
