package org.nrsched.radio.csi;

import java.util.Arrays;
import org.nrsched.core.nr.Tbs;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.BeamKernels;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.MmseKernels;

/**
 * Solves for the Type-I beams of four ports. Their layers are all columns of eight orthogonal
 * bases: four pairs of directions, with two co-phases each. So it turns the ports' Gram matrix into
 * a pair's bases, and finds the layers there.
 */
final class FourPorts {
  private static final int PAIRS = BeamKernels.PAIRS;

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
  private final Best[] bestByRank = new Best[Tbs.MAX_LAYERS];
  private final Matrix errorsOfFours;
  private Matrix errors;

  FourPorts(int samples) {
    turned = Band.real(2 * 16, 0, samples);
    errorsOfFours = Matrix.real(PAIRS * BeamKernels.ROWS_OF_FOUR, samples);
    errors = Matrix.real(2 * (1 + 3), samples);
    Arrays.setAll(bestByRank, rank -> new Best(Matrix.real(errors.rows(), samples)));
  }

  /**
   * Returns what {@link #errors} are short by: a column of a basis has a power of 2, and a precoder
   * 1 in all. Four layers' are turned after the solve, which makes them 4 times as large.
   */
  static float errorScale(int rank) {
    return rank == 4 ? 2 : 2f * rank;
  }

  /** Finds the best beam of each rank in use, from the Gram matrix of the ports. */
  void search(Band ports, CsiConfig config, CoPhases coPhases) {
    for (Best best : bestByRank) {
      best.nats = Double.NEGATIVE_INFINITY;
    }
    for (int pair = 0; pair < PAIRS && config.minRank() < 4; pair++) {
      turn(ports, pair);
      for (int rank = config.minRank(); rank <= Math.min(3, config.maxRank()); rank++) {
        int beams = config.codebook().beams(rank).size();
        for (int beam = 0; beam < beams; beam++) {
          if (direction(rank, beam) % PAIRS == pair) {
            rate(rank, beam, coPhases);
          }
        }
      }
    }
    if (config.maxRank() == 4) {
      solveFours(ports);
      for (int beam = 0; beam < PAIRS; beam++) {
        bestByRank[3].offer(beam, coPhases.nats(errorsOfFour(beam).rows(0, 2)));
      }
    }
  }

  /** Returns where the last search's best beam of a rank stands in the codebook. */
  int bestBeam(int rank) {
    return bestByRank[rank - 1].beam;
  }

  /** Returns that beam's {@link #errors}. */
  Matrix bestErrors(int rank) {
    return rank == 4 ? errorsOfFour(bestBeam(rank)) : bestByRank[rank - 1].errors;
  }

  /** Returns what {@link Mmse#errors} does, over {@link #errorScale}. */
  Matrix errors(Band ports, int rank, int beam) {
    if (rank == 4) {
      solveFours(ports);
      return errorsOfFour(beam);
    }
    turn(ports, direction(rank, beam) % PAIRS);
    solve(rank, beam);
    return errors;
  }

  private void rate(int rank, int beam, CoPhases coPhases) {
    solve(rank, beam);
    double nats = coPhases.nats(errors.rows(0, rank == 1 ? 4 : 2));
    Best best = bestByRank[rank - 1];
    if (best.offer(beam, nats)) {
      Matrix spare = best.errors;

      best.errors = errors;
      errors = spare;
    }
  }

  private static int direction(int rank, int beam) {
    return rank == 2 ? beam / 2 : beam;
  }

  private void turn(Band ports, int pair) {
    Kernels.fastest().beams().turnGram(turned, ports, pair);
  }

  private void solveFours(Band ports) {
    Band factors = turned.rows(0, 16);
    Kernels.fastest().mmse().factorFour(factors, ports, 4);
    Kernels.fastest().beams().errorsOfFour(errorsOfFours, factors);
  }

  private Matrix errorsOfFour(int beam) {
    return errorsOfFours.rows(beam * BeamKernels.ROWS_OF_FOUR, BeamKernels.ROWS_OF_FOUR);
  }

  private void solve(int rank, int beam) {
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
}
