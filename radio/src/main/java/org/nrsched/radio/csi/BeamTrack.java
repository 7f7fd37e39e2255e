package org.nrsched.radio.csi;

import static java.lang.Math.cos;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.kernels.Kernels;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Scratch;

/**
 * A held beam's Gram matrices over a block of reports, on a slow link that nothing interferes with.
 * They hold no frequency above twice the Doppler shift, so they are computed for five reports, and
 * a polynomial gives the others.
 */
public final class BeamTrack {
  private static final int NODES = 5;

  /**
   * The most that the fastest ray may turn within a block, which keeps the error near 2e-5 of the
   * mean gain.
   */
  private static final double MOST_TURNS = 0.085;

  private static final int FEWEST_REPORTS = 8;
  private static final int MOST_REPORTS = 40;

  private final ReportClock clock;
  private final int[] nodes = new int[NODES];

  /** For each report of a block, each node's share in it. */
  private final Matrix weights;

  private final Scratch memory = new Scratch();
  private Matrix atNodes = Matrix.real(0, 0);
  private @Nullable Beam beam;
  private int firstReport;

  private BeamTrack(ReportClock clock, int reports) {
    this.clock = clock;
    // Chebyshev's spacing evens out the error.
    Arrays.setAll(
        nodes,
        node -> (int) Math.round((reports - 1) * (1 - cos(Math.PI * node / (NODES - 1))) / 2));
    weights = Matrix.real(reports, NODES);
    for (int report = 0; report < reports; report++) {
      for (int node = 0; node < NODES; node++) {
        double weight = 1;
        for (int other : nodes) {
          weight *= other == nodes[node] ? 1 : (double) (report - other) / (nodes[node] - other);
        }
        weights.set(report, node, weight);
      }
    }
  }

  /** Returns one if it saves work at this Doppler shift. */
  public static Optional<BeamTrack> of(ReportClock clock, double turnsPerSlot) {
    int reports =
        (int)
            Math.min(
                Math.min(MOST_REPORTS, clock.reportsPerRank() - 1),
                1 + MOST_TURNS / (turnsPerSlot * clock.periodSlots()));
    return reports < FEWEST_REPORTS ? Optional.empty() : Optional.of(new BeamTrack(clock, reports));
  }

  /**
   * Returns the report of that number on a held beam. It is asked for no report that chooses the
   * rank, so a block begins after one.
   */
  public Report report(
      int report, Beam held, CsiMeter meter, IntFunction<CsiMeter.Measurement> inSlot) {
    int offset = (report % clock.reportsPerRank() - 1) % weights.rows();
    if (report - offset != firstReport || !held.equals(beam)) {
      firstReport = report - offset;
      beam = held;
      for (int node = 0; node < NODES; node++) {
        Matrix grams = inSlot.apply(clock.measuredSlot(firstReport + nodes[node])).grams(held);
        int length = grams.rows() * grams.stride();
        atNodes = memory.real(NODES, length);
        System.arraycopy(
            grams.values(), grams.offset(), atNodes.values(), atNodes.at(node, 0), length);
      }
    }
    Matrix grams = meter.newGrams(held);
    Kernels.fastest().multiplyReal(grams.joined(grams.rows()), weights.row(offset), atNodes);
    return meter.report(held, grams);
  }
}
