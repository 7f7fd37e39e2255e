package org.nrsched.optimal;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;

/** The objective of a linear programme, and the rows that hold it to a {@link DciBudget}. */
final class BudgetRows {
  private final MPSolver solver;
  private final DciBudget budget;
  private final double unit;
  private final MPConstraint[] oncePerUe;
  private final MPConstraint grantCap;
  private final MPConstraint cceCap;
  private final MPSolverParameters parameters = new MPSolverParameters();

  /** The solver counts values in multiples of {@code unit}. */
  BudgetRows(MPSolver solver, DciBudget budget, double unit) {
    this.solver = solver;
    this.budget = budget;
    this.unit = unit;
    oncePerUe = new MPConstraint[budget.ueCount()];
    Arrays.setAll(oncePerUe, ue -> solver.makeConstraint(Double.NEGATIVE_INFINITY, 1));
    grantCap = solver.makeConstraint(Double.NEGATIVE_INFINITY, budget.maxGrants());
    cceCap = solver.makeConstraint(Double.NEGATIVE_INFINITY, budget.maxCces());
    solver.objective().setMaximization();
    parameters.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
  }

  void add(Choice choice, MPVariable used) {
    oncePerUe[choice.ue()].setCoefficient(used, 1);
    grantCap.setCoefficient(used, 1);
    cceCap.setCoefficient(used, budget.cces(choice.ue()));
    solver.objective().setCoefficient(used, choice.value() / unit);
  }

  /** Returns whether the programme was solved. */
  boolean solve() {
    return solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL;
  }

  double value() {
    return unit * solver.objective().value();
  }

  double price(MPConstraint row) {
    return Math.max(0, unit * row.dualValue());
  }

  Prices prices() {
    return new Prices(
        budget,
        Arrays.stream(oncePerUe).mapToDouble(this::price).toArray(),
        price(grantCap),
        price(cceCap));
  }
}
