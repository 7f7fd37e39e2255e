package org.nrsched.optimal;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Selects the best of some grants with CP-SAT. */
final class Selection {
  /** CP-SAT needs whole numbers, so values become multiples of the upper bound over this. */
  private static final double RESOLUTION = 1e12;

  /** Placing one allocation's DCIs takes far less than this. */
  private static final double PLACING_WORK = 0.2;

  private Selection() {}

  /** Returns the most valuable part of a result whose DCIs fit, with the same bound. */
  static <C extends Choice> SearchResult<C> placeDcis(SearchResult<C> result, DciBudget budget) {
    return budget.maxCces() == 0 || result.chosen().isEmpty()
        ? result
        : solve(result.chosen(), budget, (model, used) -> {}, 0, result.value(), PLACING_WORK)
            .withBound(result.upperBound());
  }

  /**
   * Looks for an allocation worth from {@code floor} to {@code upperBound}. {@code keepApart} adds
   * the rule that no two grants share an RB.
   */
  static <C extends Choice> SearchResult<C> solve(
      List<C> choices,
      DciBudget budget,
      BiConsumer<CpModel, BoolVar[]> keepApart,
      double floor,
      double upperBound,
      double maxWork) {
    NativeLibrary.load();
    CpModel model = new CpModel();
    BoolVar[] used = new BoolVar[choices.size()];
    Arrays.setAll(used, i -> model.newBoolVar(""));
    keepApart.accept(model, used);
    List<DciBudget.Place> places = budget.constrain(model, choices, used);
    double unit = upperBound / RESOLUTION;
    LinearExpr value =
        LinearExpr.weightedSum(
            used,
            choices.stream().mapToLong(choice -> Math.round(choice.value() / unit)).toArray());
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
      return new SearchResult<>(
          List.of(), status == CpSolverStatus.INFEASIBLE ? floor : upperBound);
    }
    List<C> chosen =
        IntStream.range(0, used.length)
            .filter(i -> solver.booleanValue(used[i]))
            .mapToObj(choices::get)
            .toList();
    return new SearchResult<>(
        chosen,
        places.stream()
            .filter(place -> solver.booleanValue(place.isUsed()))
            .collect(Collectors.toMap(DciBudget.Place::ue, DciBudget.Place::firstCce)),
        status == CpSolverStatus.OPTIMAL ? Choice.sum(chosen) : unit * solver.bestObjectiveBound());
  }
}
