package org.nrsched.radio.csi;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.radio.air.RadioLink;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.antenna.Codebook;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Scratch;

/**
 * Picks the beams of a large array that are worth trying on the band, by their power on the
 * wideband covariance.
 */
final class Shortlist {
  static final int BEAMS = 4;

  private final Codebook codebook;
  private final Scratch conjugates = new Scratch();
  private final Scratch covariances = new Scratch();
  private final Scratch products = new Scratch();

  /** A row for each position, and a lane for each direction. */
  private final Band directions;

  private final Band powers;

  Shortlist(Codebook codebook) {
    this.codebook = codebook;
    Matrix rows = codebook.directions();
    directions = Band.complex(rows.columns(), 0, rows.rows());
    for (int direction = 0; direction < rows.rows(); direction++) {
      for (int position = 0; position < rows.columns(); position++) {
        directions.set(
            position, direction, rows.re(direction, position), rows.im(direction, position));
      }
    }
    powers = Band.real(1, 0, rows.rows());
  }

  /**
   * Finds each direction's power from {@link RadioLink#tapsByPort}. Over a wide band the taps are
   * uncorrelated, so their powers add up.
   */
  void measurePowers(Matrix taps) {
    int positions = directions.rows();

    powers.clear();
    for (int slant = 0; slant < 2; slant++) {
      Matrix ports = taps.rows(slant * positions, positions);
      Band covariance = covariances.complex(positions, 0, positions);
      Kernels.fastest().multiply(covariance, ports, ports.adjoint(conjugates));
      Band product = products.complex(positions, 0, directions.endSample());
      Kernels.fastest().multiplyTransposed(product, covariance, directions);
      Kernels.fastest().antennas().dot(powers, powers, 1, directions, product);
    }
  }

  /** Returns the beams of a rank whose layers' powers have the greatest product, best first. */
  List<Beam> beams(int rank) {
    List<Beam> best = new ArrayList<>();
    double[] scores = new double[BEAMS + 1];
    for (Beam beam : codebook.beams(rank)) {
      double score = score(requireNonNull(beam.directions()), rank);
      int place = best.size();
      for (; place > 0 && scores[place - 1] < score; place--) {
        scores[place] = scores[place - 1];
      }
      if (place < BEAMS) {
        scores[place] = score;
        best.add(place, beam);
        best.subList(Math.min(best.size(), BEAMS), best.size()).clear();
      }
    }
    return best;
  }

  private double score(Matrix own, int rank) {
    double product = 1;
    for (int layer = 0; layer < rank; layer++) {
      product *= powers.re(0, own.at(layer % own.rows(), 0) / codebook.directions().stride());
    }
    return product;
  }
}
