package org.nrsched.optimal;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Finds the type-0 prices with the lowest bound, by column generation. GLOP shares the RBGs among
 * the known sets, and the sets that UEs would rather buy at its duals are added.
 */
final class RbgPrices {
  /** The duals jump about, so a quote keeps this share of the best prices so far. */
  private static final double SMOOTHING = 0.8;

  /** Solving the programme takes about this many steps for each RBG of each set. */
  private static final int STEPS_PER_ENTRY = 100;

  private final RbgProblem problem;
  private final Set<Bundle> known;
  private final MPSolver solver = MPSolver.createSolver("GLOP");
  private final MPConstraint[] oncePerRbg;
  private final BudgetRows rows;
  private long entries;

  private RbgPrices(RbgProblem problem, Set<Bundle> known, double unit) {
    this.problem = problem;
    this.known = known;
    oncePerRbg = new MPConstraint[problem.rbgs().count()];
    Arrays.setAll(oncePerRbg, rbg -> solver.makeConstraint(Double.NEGATIVE_INFINITY, 1));
    rows = new BudgetRows(solver, problem.budget(), unit);
  }

  /**
   * Improves on a quote until the work is spent. It adds the sets that it finds to {@code known}.
   */
  static RbgQuote lowestBound(RbgProblem problem, RbgQuote start, Set<Bundle> known, Work work) {
    NativeLibrary.load();
    RbgPrices programme = new RbgPrices(problem, known, start.bound() / 1000);
    try {
      known.forEach(programme::add);
      return programme.solve(start, work);
    } finally {
      programme.solver.delete();
    }
  }

  private RbgQuote solve(RbgQuote start, Work work) {
    RbgQuote best = start;
    double smoothing = SMOOTHING;
    while (work.unitsLeft() > 0 && rows.solve() && best.bound() > rows.value() * (1 + 1e-11)) {
      work.spendSteps(STEPS_PER_ENTRY * entries);
      RbgQuote quote = quote(best, smoothing);
      best = quote.bound() < best.bound() ? quote : best;
      List<Bundle> fresh = quote.wanted.stream().filter(known::add).toList();
      if (fresh.isEmpty() && smoothing == 0) {
        break;
      }
      fresh.forEach(this::add);
      smoothing = fresh.isEmpty() ? Math.max(0, smoothing - 0.3) : SMOOTHING;
    }
    return best;
  }

  private RbgQuote quote(RbgQuote best, double smoothing) {
    double[] rbgPrices = new double[oncePerRbg.length];
    Arrays.setAll(
        rbgPrices, rbg -> mix(best.shelf.prices()[rbg], rows.price(oncePerRbg[rbg]), smoothing));
    Prices duals = rows.prices();
    Prices prices =
        new Prices(
            problem.budget(),
            new double[problem.budget().ueCount()],
            mix(best.prices.ofGrant(), duals.ofGrant(), smoothing),
            mix(best.prices.ofCce(), duals.ofCce(), smoothing));
    return new RbgQuote(problem, rbgPrices, prices, known);
  }

  private static double mix(double old, double fresh, double smoothing) {
    return smoothing * old + (1 - smoothing) * fresh;
  }

  private void add(Bundle bundle) {
    MPVariable used = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
    bundle.rbgs().stream().forEach(rbg -> oncePerRbg[rbg].setCoefficient(used, 1));
    rows.add(bundle, used);
    entries += bundle.rbgs().cardinality();
  }
}
