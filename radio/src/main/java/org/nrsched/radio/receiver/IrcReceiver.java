package org.nrsched.radio.receiver;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.nr.Tbs;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.RadioLink;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.air.UeLinks;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Mmse;
import org.nrsched.radio.kernels.Scratch;
import org.nrsched.radio.kernels.Whitener;

/**
 * MMSE with interference rejection, on a known channel. Each interferer has its own RBs and
 * precoders. An interferer whose link is not modelled adds its mean power to the noise. One
 * receiver serves many UEs in turn, on one thread.
 */
public final class IrcReceiver {
  /** Identifies an uplink covariance, which a gNB reuses for all its UEs. */
  private record CovarianceKey(
      Air air, int sentSlot, int slot, int cell, int firstSample, int endSample) {}

  private final int antennas;
  private final Whitener whitener;
  private final Mmse mmse = new Mmse();
  private final RadioLink.Memory memory = new RadioLink.Memory();
  private final Scratch layers = new Scratch();
  private final Scratch portGram = new Scratch();
  private final Band noise;
  private final Matrix sinrs;
  private @Nullable CovarianceKey lastKey;

  public IrcReceiver(int antennas, int samples) {
    this.antennas = antennas;
    whitener = new Whitener(antennas);
    noise = Band.real(1, 0, samples);
    // A piece begins in any lane, so its last vector may reach a whole one past the band.
    sinrs = Matrix.real(Tbs.MAX_LAYERS, samples + Matrix.LANES).columns(0, samples);
  }

  /**
   * Returns a row for each layer, with its SINR on the signal's samples. They are valid until the
   * next call.
   */
  public Matrix receive(Signal signal, Air air, int slot, Impairments impairments) {
    int rank = signal.rank();
    for (Signal.Piece piece : signal.pieces()) {
      int first = piece.firstSample();
      int end = piece.endSample();
      estimateInterference(signal.ue(), air, slot, first, end);
      Band received = layers.complex(rank * antennas, first, end);
      Kernels.fastest()
          .antennas()
          .precode(
              received,
              signal.ue().serving().response(slot, piece.directions(), first, end, memory),
              piece.weights(),
              antennas);
      Band gram = mmse.newGrams(rank, 1, first, end);
      Kernels.fastest().antennas().gram(gram, whitener.whiten(received), antennas);
      Matrix mse = mmse.mse(gram, rank).rows(Mmse.mseRow(0, rank, 1), rank);
      impairments.mseToSinrs(
          sinrs.rows(0, rank).columns(first, end - first), mse.columns(first, end - first), 1);
    }
    return sinrs.rows(0, rank);
  }

  /** Builds the covariance of the interference and noise on some samples of a UE's link. */
  public void estimateInterference(UeLinks own, Air air, int slot, int firstSample, int endSample) {
    CovarianceKey key =
        air.hasOneReceiverPerCell()
            ? new CovarianceKey(air, air.slot(), slot, own.cell(), firstSample, endSample)
            : null;
    if (key != null && key.equals(lastKey)) {
      return;
    }
    lastKey = key;
    if (air.cells() == 1) {
      whitener.clear();
      return;
    }
    whitener.reset(noise(own, air, firstSample, endSample));
    for (int cell = 0; cell < air.cells(); cell++) {
      if (cell != own.cell()) {
        for (Signal signal : air.signals(cell)) {
          RadioLink link = air.interferingLink(own, cell, signal);
          if (link != null) {
            addInterferer(signal, link, slot, firstSample, endSample);
          }
        }
      }
    }
  }

  /**
   * Returns the Gram matrix of a beam's ports on the whole band, whitened by the last {@link
   * #estimateInterference}.
   */
  public Band portGram(RadioLink link, int slot, Beam beam) {
    int ports = beam.precoders().ports();
    Band gram = portGram.real(ports * ports, 0, noise.endSample());
    Kernels.fastest()
        .antennas()
        .gram(
            gram,
            whitener.whiten(link.response(slot, beam.directions(), 0, gram.endSample(), memory)),
            antennas);
    return gram;
  }

  public Matrix tapsByPort(RadioLink link, int slot) {
    return link.tapsByPort(slot, memory);
  }

  /**
   * Returns the receiver's own noise, with the mean power of the interferers whose links are not
   * modelled.
   */
  private Band noise(UeLinks own, Air air, int firstSample, int endSample) {
    Band sum = noise.samples(firstSample, endSample);
    air.sumWeakPowers(noise, own, firstSample, endSample);
    for (int sample = firstSample; sample < endSample; sample++) {
      sum.values()[sum.at(0, sample)]++;
    }
    return sum;
  }

  private void addInterferer(
      Signal signal, RadioLink link, int slot, int firstSample, int endSample) {
    for (Signal.Piece piece : signal.pieces()) {
      int first = Math.max(firstSample, piece.firstSample());
      int end = Math.min(endSample, piece.endSample());
      if (first < end) {
        whitener.add(link.response(slot, piece.directions(), first, end, memory), piece.weights());
      }
    }
  }
}
