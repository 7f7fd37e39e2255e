package org.nrsched.optimal;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the prices with the lowest bound: the duals of the problem's linear programme. GLOP solves
 * that on a few arcs, and arcs that its duals undervalue are added until there are none.
 */
final class LinearPrices {
  private static final int MAX_ROUNDS = 200;
  private static final int ARCS_PER_UE_AND_ROUND = 4;

  private final Problem problem;
  private final MPSolver solver = MPSolver.createSolver("GLOP");
  private final MPConstraint[] flow;
  private final BudgetRows rows;
  private final Set<Arc> added = new HashSet<>();

  private LinearPrices(Problem problem, double unit) {
    this.problem = problem;
    flow = new MPConstraint[problem.bwpRbs()];
    Arrays.setAll(flow, rb -> solver.makeConstraint(rb == 0 ? 1 : 0, rb == 0 ? 1 : 0));
    rows = new BudgetRows(solver, problem.budget(), unit);
    for (int rb = 0; rb < flow.length; rb++) {
      step(rb, rb + 1);
    }
  }

  /** {@code known} is a good allocation, to start from. */
  static Relaxation lowestBound(Problem problem, List<Arc> known) {
    NativeLibrary.load();
    LinearPrices programme =
        new LinearPrices(
            problem, problem.arcs().stream().mapToDouble(Arc::value).max().orElseThrow() / 1000);
    try {
      known.forEach(programme::add);
      return programme.solve();
    } finally {
      programme.solver.delete();
    }
  }

  private Relaxation solve() {
    Relaxation best = new Relaxation(problem, Prices.zero(problem.budget()));
    for (int round = 0; round < MAX_ROUNDS && rows.solve(); round++) {
      Relaxation relaxation = new Relaxation(problem, rows.prices());
      best = relaxation.bound() < best.bound() ? relaxation : best;
      double reached = rows.value();
      if (best.bound() <= reached * (1 + 1e-9) || !addImproving(relaxation, reached)) {
        break;
      }
    }
    return best;
  }

  /** Adds the longest path, and each UE's most promising arc in each part of the band. */
  private boolean addImproving(Relaxation relaxation, double reached) {
    int before = added.size();
    Map<Integer, Arc> promising = new TreeMap<>();
    double[] bounds = new double[problem.ueCount() * ARCS_PER_UE_AND_ROUND];
    Arrays.fill(bounds, reached);
    for (Arc arc : problem.arcs()) {
      int part =
          arc.ue() * ARCS_PER_UE_AND_ROUND
              + arc.startRb() * ARCS_PER_UE_AND_ROUND / problem.bwpRbs();
      if (relaxation.boundWith(arc) > bounds[part]) {
        bounds[part] = relaxation.boundWith(arc);
        promising.put(part, arc);
      }
    }
    promising.values().forEach(arc -> relaxation.pathThrough(arc).forEach(this::add));
    return added.size() > before;
  }

  private void add(Arc arc) {
    if (added.add(arc)) {
      rows.add(arc, step(arc.startRb(), arc.endRb()));
    }
  }

  private MPVariable step(int fromRb, int toRb) {
    MPVariable used = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
    flow[fromRb].setCoefficient(used, 1);
    if (toRb < flow.length) {
      flow[toRb].setCoefficient(used, -1);
    }
    return used;
  }
}
