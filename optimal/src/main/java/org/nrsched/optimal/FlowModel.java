package org.nrsched.optimal;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.List;

/** Finds the best legal path through some arcs with CP-SAT. */
final class FlowModel {
  private FlowModel() {}

  /** Looks for an allocation worth from {@code floor} to {@code upperBound}. */
  static SearchResult<Arc> solve(Problem problem, double floor, double upperBound, double maxWork) {
    return Selection.solve(
        problem.arcs(),
        problem.budget(),
        (model, used) -> addFlow(model, problem.arcs(), used, problem.bwpRbs()),
        floor,
        upperBound,
        maxWork);
  }

  /** One unit flows from RB position 0 to the band's end, through grants and idle RBs. */
  private static void addFlow(CpModel model, List<Arc> arcs, BoolVar[] used, int bwpRbs) {
    LinearExprBuilder[] outflow = new LinearExprBuilder[bwpRbs + 1];
    Arrays.setAll(outflow, rb -> LinearExpr.newBuilder());
    for (int arc = 0; arc < used.length; arc++) {
      outflow[arcs.get(arc).startRb()].addTerm(used[arc], 1);
      outflow[arcs.get(arc).endRb()].addTerm(used[arc], -1);
    }
    for (int rb = 0; rb < bwpRbs; rb++) {
      BoolVar idle = model.newBoolVar("");
      outflow[rb].addTerm(idle, 1);
      outflow[rb + 1].addTerm(idle, -1);
      model.addEquality(outflow[rb], rb == 0 ? 1 : 0);
    }
  }
}
