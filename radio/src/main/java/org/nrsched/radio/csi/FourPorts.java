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
 * bases: four pairs of directions, with two co-phases each. So the ports' Gram matrix is
 * transformed to each pair's bases, where the layers' MSE is cheap to find.
 */
final class FourPorts {
  /** A rank's best beam so far, with its MSE. */
  private static final class Best {
    int beam;
    double nats;
    Matrix mse;

    Best(Matrix mse) {
      this.mse = mse;
    }

    /** Keeps the better beam, and returns whether it is the new one. The lower index wins a tie. */
    boolean offer(int otherBeam, double otherNats) {
      boolean wins = otherNats > nats + (otherBeam < beam ? -CsiMeter.TIE_NATS : CsiMeter.TIE_NATS);
      if (wins) {
        beam = otherBeam;
        nats = otherNats;
      }
      return wins;
    }
  }

  private final Band gramInBases;
  private final Band inverse;
  private final Matrix products;
  private final Best[] bestByRank = new Best[Tbs.MAX_LAYERS];
  private Matrix spare;

  FourPorts(int samples) {
    gramInBases = Band.real(2 * 16, 0, samples);
    inverse = gramInBases.rows(0, 16); // The two are never needed at once.
    products = Matrix.real(16, samples);
    spare = Matrix.real(2 * (1 + Tbs.MAX_LAYERS), samples);
    Arrays.setAll(bestByRank, rank -> new Best(Matrix.real(spare.rows(), samples)));
  }

  /**
   * Returns the factor from {@link #mse} to the true MSE. A column of a basis has power 2, while a
   * precoder's layers share power 1. For four layers, {@link #invert} allows for the sharing.
   */
  static float mseScale(int rank) {
    return rank == 4 ? 2 : 2f * rank;
  }

  /** Finds the best beam of each rank in use, from the Gram matrix of the ports. */
  void search(Band ports, CsiConfig config, CoPhases coPhases) {
    for (Best best : bestByRank) {
      best.nats = Double.NEGATIVE_INFINITY;
    }
    for (int pair = 0; pair < PAIRS && config.minRank() <= 3; pair++) {
      Kernels.fastest().beams().changeBasis(gramInBases, ports, pair);
      if (config.minRank() <= 2) {
        searchOneAndTwo(pair, config, coPhases);
      }
      for (int beam = pair; beam < 2 * PAIRS && config.maxRank() >= 3; beam += PAIRS) {
        tryBeam(3, beam, coPhases);
      }
    }
    if (config.maxRank() == 4) {
      invert(ports);
      for (int beam = 0; beam < PAIRS; beam++) {
        tryBeam(4, beam, coPhases);
      }
    }
  }

  /** Returns the codebook index of a rank's best beam in the last search. */
  int bestBeam(int rank) {
    return bestByRank[rank - 1].beam;
  }

  /** Returns that beam's {@link #mse}. */
  Matrix bestMse(int rank) {
    return bestByRank[rank - 1].mse;
  }

  /** Returns the result of {@link Mmse#mse}, divided by {@link #mseScale}. */
  Matrix mse(Band ports, int rank, int beam) {
    if (rank == 4) {
      invert(ports);
    } else {
      Kernels.fastest().beams().changeBasis(gramInBases, ports, direction(rank, beam) % PAIRS);
    }
    solve(spare, rank, beam);
    return spare;
  }

  /** The product of the layers' MSE orders the beams, so only a winner is solved for each layer. */
  private void searchOneAndTwo(int pair, CsiConfig config, CoPhases coPhases) {
    Kernels.fastest().beams().productsOfOneAndTwo(products, gramInBases);
    for (int rank = config.minRank(); rank <= Math.min(2, config.maxRank()); rank++) {
      Best best = bestByRank[rank - 1];
      int rows = 4 / rank; // One for each co-phase.
      boolean won = false;
      for (int i = 0; i < 2 * rank; i++) {
        int beam = rank * (pair + i / rank * PAIRS) + i % rank;
        won |=
            best.offer(
                beam,
                coPhases.mutualInformationNats(products.rows(8 * (rank - 1) + i * rows, rows)));
      }
      if (won) {
        solve(best.mse, rank, best.beam);
      }
    }
  }

  private void tryBeam(int rank, int beam, CoPhases coPhases) {
    Best best = bestByRank[rank - 1];
    Matrix mse = spare;
    solve(mse, rank, beam);
    if (best.offer(beam, coPhases.mutualInformationNats(mse.rows(0, 2)))) {
      spare = best.mse;
      best.mse = mse;
    }
  }

  private static int direction(int rank, int beam) {
    return rank == 2 ? beam / 2 : beam;
  }

  /** Four layers need the {@link #inverse}, and fewer need the bases of their own pair. */
  private void solve(Matrix mse, int rank, int beam) {
    if (rank == 4) {
      Kernels.fastest().beams().mseOfFour(mse, inverse, beam);
      return;
    }
    MmseKernels kernels = Kernels.fastest().mmse();
    int first = direction(rank, beam) / PAIRS;
    float noise = mseScale(rank);
    for (int coPhase = 0; coPhase < 2; coPhase++) {
      Band gram = gramInBases.rows(16 * coPhase, 16);
      Matrix out = mse.everyNthRow(2, coPhase, 1 + rank);
      switch (rank) {
        case 1 -> {
          kernels.mseOfOne(out, gram.row(Band.part(first, first)), noise);
          kernels.mseOfOne(out.row(1), gram.row(Band.part(2 + first, 2 + first)), noise);
        }
        case 2 -> kernels.mseOfTwo(out, gram, noise, first, beam % 2 == 0 ? 2 + first : 3 - first);
        default -> kernels.mseOfThree(out, gram, noise, 2 + first);
      }
    }
  }

  private void invert(Band ports) {
    Kernels.fastest().fourLayers().factor(inverse, ports, 4);
    Kernels.fastest().fourLayers().invert(inverse);
  }
}
