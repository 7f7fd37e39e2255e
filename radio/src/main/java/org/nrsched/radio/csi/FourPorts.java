package org.nrsched.radio.csi;

import static org.nrsched.radio.kernels.BeamKernels.PAIRS;

import java.util.Arrays;
import org.nrsched.core.nr.Tbs;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.MmseKernels;

/**
 * Solves for the Type-I beams of four ports. Their layers are all columns of eight orthogonal
 * bases: four pairs of directions, with two co-phases each. So it turns the ports' Gram matrix into
 * a pair's bases, and finds the layers there.
 */
final class FourPorts {
  /** A rank's best beam so far, with its errors. */
  private static final class Best {
    int beam;
    double nats;
    Matrix errors;

    Best(Matrix errors) {
      this.errors = errors;
    }

    /** Returns whether a beam takes its place. The codebook's first wins a tie, in any order. */
    boolean offer(int otherBeam, double otherNats) {
      boolean wins = otherNats > nats + (otherBeam < beam ? -CsiMeter.TIE_NATS : CsiMeter.TIE_NATS);
      if (wins) {
        beam = otherBeam;
        nats = otherNats;
      }
      return wins;
    }
  }

  private final Band turned;
  private final Band inverse;
  private final Matrix products;
  private final Best[] bestByRank = new Best[Tbs.MAX_LAYERS];
  private Matrix spare;

  FourPorts(int samples) {
    turned = Band.real(2 * 16, 0, samples);
    inverse = turned.rows(0, 16); // The two are never needed at once.
    products = Matrix.real(16, samples);
    spare = Matrix.real(2 * (1 + Tbs.MAX_LAYERS), samples);
    Arrays.setAll(bestByRank, rank -> new Best(Matrix.real(spare.rows(), samples)));
  }

  /**
   * Returns what {@link #errors} are short by: a column of a basis has a power of 2, and a precoder
   * 1 in all. Four layers are solved on the ports, where only the first holds.
   */
  static float errorScale(int rank) {
    return rank == 4 ? 2 : 2f * rank;
  }

  /** Finds the best beam of each rank in use, from the Gram matrix of the ports. */
  void search(Band ports, CsiConfig config, CoPhases coPhases) {
    for (Best best : bestByRank) {
      best.nats = Double.NEGATIVE_INFINITY;
    }
    for (int pair = 0; pair < PAIRS && config.minRank() <= 3; pair++) {
      Kernels.fastest().beams().turnGram(turned, ports, pair);
      if (config.minRank() <= 2) {
        searchOneAndTwo(pair, config, coPhases);
      }
      for (int beam = pair; beam < 2 * PAIRS && config.maxRank() >= 3; beam += PAIRS) {
        rate(3, beam, coPhases);
      }
    }
    if (config.maxRank() == 4) {
      invert(ports);
      for (int beam = 0; beam < PAIRS; beam++) {
        rate(4, beam, coPhases);
      }
    }
  }

  /** Returns where the last search's best beam of a rank stands in the codebook. */
  int bestBeam(int rank) {
    return bestByRank[rank - 1].beam;
  }

  /** Returns that beam's {@link #errors}. */
  Matrix bestErrors(int rank) {
    return bestByRank[rank - 1].errors;
  }

  /** Returns what {@link Mmse#errors} does, over {@link #errorScale}. */
  Matrix errors(Band ports, int rank, int beam) {
    if (rank == 4) {
      invert(ports);
    } else {
      Kernels.fastest().beams().turnGram(turned, ports, direction(rank, beam) % PAIRS);
    }
    solve(spare, rank, beam);
    return spare;
  }

  /** Their products rank the beams, and only a winner's layers are worked out. */
  private void searchOneAndTwo(int pair, CsiConfig config, CoPhases coPhases) {
    Kernels.fastest().beams().productsOfOneAndTwo(products, turned);
    for (int rank = config.minRank(); rank <= Math.min(2, config.maxRank()); rank++) {
      Best best = bestByRank[rank - 1];
      int rows = 4 / rank; // One for each co-phase.
      boolean won = false;
      for (int i = 0; i < 2 * rank; i++) {
        int beam = rank * (pair + i / rank * PAIRS) + i % rank;
        won |= best.offer(beam, coPhases.nats(products.rows(8 * (rank - 1) + i * rows, rows)));
      }
      if (won) {
        solve(best.errors, rank, best.beam);
      }
    }
  }

  private void rate(int rank, int beam, CoPhases coPhases) {
    Best best = bestByRank[rank - 1];
    Matrix errors = spare;
    solve(errors, rank, beam);
    if (best.offer(beam, coPhases.nats(errors.rows(0, 2)))) {
      spare = best.errors;
      best.errors = errors;
    }
  }

  private static int direction(int rank, int beam) {
    return rank == 2 ? beam / 2 : beam;
  }

  /** Four layers need the {@link #inverse}, and fewer need the bases of their own pair. */
  private void solve(Matrix errors, int rank, int beam) {
    if (rank == 4) {
      Kernels.fastest().beams().errorsOfFour(errors, inverse, beam);
      return;
    }
    MmseKernels kernels = Kernels.fastest().mmse();
    int first = direction(rank, beam) / PAIRS;
    float noise = errorScale(rank);
    for (int coPhase = 0; coPhase < 2; coPhase++) {
      Band gram = turned.rows(16 * coPhase, 16);
      Matrix out = errors.everyNthRow(2, coPhase, 1 + rank);
      switch (rank) {
        case 1 -> {
          kernels.errorOfOne(out, gram.row(Band.part(first, first)), noise);
          kernels.errorOfOne(out.row(1), gram.row(Band.part(2 + first, 2 + first)), noise);
        }
        case 2 ->
            kernels.errorsOfTwo(out, gram, noise, first, beam % 2 == 0 ? 2 + first : 3 - first);
        default -> kernels.errorsOfThree(out, gram, noise, 2 + first);
      }
    }
  }

  private void invert(Band ports) {
    Kernels.fastest().fourLayers().factor(inverse, ports, 4);
    Kernels.fastest().fourLayers().invert(inverse);
  }
}
