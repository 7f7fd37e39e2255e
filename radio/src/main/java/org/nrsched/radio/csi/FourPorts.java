package org.nrsched.radio.csi;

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
  private static final int PAIRS = 4;
  private static final float[] COSINES = {1, (float) Math.sqrt(0.5), 0, (float) -Math.sqrt(0.5)};
  private static final float[] SINES = {0, COSINES[1], 1, COSINES[1]};

  /** A rank's best beam so far, with its errors. */
  private static final class Best {
    int beam;
    double nats;
    Matrix errors;

    Best(Matrix errors) {
      this.errors = errors;
    }

    /** Beams come in another order than the codebook's, whose first must win a tie. */
    boolean losesTo(int otherBeam, double otherNats) {
      return otherNats > nats + (otherBeam < beam ? -CsiMeter.TIE_NATS : CsiMeter.TIE_NATS);
    }
  }

  private final Band turned;
  private final Best[] bestByRank = new Best[Tbs.MAX_LAYERS];
  private Matrix errors;

  FourPorts(int samples) {
    turned = Band.real(2 * 16, 0, samples);
    errors = Matrix.real(2 * (1 + Tbs.MAX_LAYERS), samples);
    Arrays.setAll(bestByRank, rank -> new Best(Matrix.real(errors.rows(), samples)));
  }

  /**
   * Returns what {@link #errors} are short by: a column of a basis has a power of 2, and a precoder
   * 1 in all.
   */
  static float errorScale(int rank) {
    return 2f * rank;
  }

  /** Finds the best beam of each rank in use, from the Gram matrix of the ports. */
  void search(Band ports, CsiConfig config, CoPhases coPhases) {
    for (Best best : bestByRank) {
      best.nats = Double.NEGATIVE_INFINITY;
    }
    for (int pair = 0; pair < PAIRS; pair++) {
      turn(ports, pair);
      for (int rank = config.minRank(); rank <= config.maxRank(); rank++) {
        int beams = config.codebook().beams(rank).size();
        for (int beam = 0; beam < beams; beam++) {
          if (direction(rank, beam) % PAIRS == pair) {
            rate(rank, beam, coPhases);
          }
        }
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
    turn(ports, direction(rank, beam) % PAIRS);
    solve(rank, beam);
    return errors;
  }

  private void rate(int rank, int beam, CoPhases coPhases) {
    solve(rank, beam);
    double nats = coPhases.nats(errors.rows(0, rank == 1 ? 4 : 2));
    Best best = bestByRank[rank - 1];
    if (best.losesTo(beam, nats)) {
      Matrix spare = best.errors;
      best.beam = beam;
      best.nats = nats;
      best.errors = errors;
      errors = spare;
    }
  }

  private static int direction(int rank, int beam) {
    return rank == 2 ? beam / 2 : beam;
  }

  private void turn(Band ports, int pair) {
    Kernels.fastest().beams().turnGram(turned, ports, COSINES[pair], SINES[pair]);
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
        case 3 -> kernels.errorsOfThree(out, gram, noise, 2 + first);
        default -> kernels.errorsOfFour(out, gram, noise);
      }
    }
  }
}
