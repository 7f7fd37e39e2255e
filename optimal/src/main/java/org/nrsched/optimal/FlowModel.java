package org.nrsched.optimal;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the best legal path through some arcs with CP-SAT. */
final class FlowModel {
  /** CP-SAT needs whole numbers, so values become multiples of the upper bound over this. */
  private static final double RESOLUTION = 1e12;

  private FlowModel() {}

  /** Looks for an allocation worth from {@code floor} to {@code upperBound}. */
  static SearchResult solve(Problem problem, double floor, double upperBound, double maxWork) {
    NativeLibrary.load();
    List<Arc> arcs = problem.arcs();
    CpModel model = new CpModel();
    BoolVar[] used = new BoolVar[arcs.size()];
    Arrays.setAll(used, arc -> model.newBoolVar(""));
    addFlow(model, arcs, used, problem.bwpRbs());
    IntStream.range(0, used.length)
        .boxed()
        .collect(
            Collectors.groupingBy(
                arc -> arcs.get(arc).ue(),
                TreeMap::new,
                Collectors.mapping(arc -> (Literal) used[arc], Collectors.toList())))
        .values()
        .forEach(model::addAtMostOne);
    model.addLessOrEqual(LinearExpr.sum(used), problem.maxGrants());
    double unit = upperBound / RESOLUTION;
    LinearExpr value =
        LinearExpr.weightedSum(
            used, arcs.stream().mapToLong(arc -> Math.round(arc.value() / unit)).toArray());
    model.addGreaterOrEqual(value, (long) (floor / unit));
    model.maximize(value);

    CpSolver solver = new CpSolver();
    // One worker and a limit on counted work, not on the clock, make results repeat.
    solver
        .getParameters()
        .setNumWorkers(1)
        .setMaxDeterministicTime(maxWork)
        .setLinearizationLevel(2)
        .setCatchSigintSignal(false)
        .setCpModelPresolve(false)
        .setCpModelProbingLevel(0)
        .setSymmetryLevel(0)
        .setAddLpConstraintsLazily(false)
        .setCutLevel(0);
    CpSolverStatus status = solver.solve(model);
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      return new SearchResult(List.of(), status == CpSolverStatus.INFEASIBLE ? floor : upperBound);
    }
    List<Arc> chosen =
        IntStream.range(0, used.length)
            .filter(arc -> solver.booleanValue(used[arc]))
            .mapToObj(arcs::get)
            .toList();
    return new SearchResult(
        chosen,
        status == CpSolverStatus.OPTIMAL ? Arc.sum(chosen) : unit * solver.bestObjectiveBound());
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
