package org.nrsched.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds allocations from low RBs to high. At each position it keeps the best for each set of used
 * UEs, and of those the ones with the highest bound. If it never has to drop one, it is exact.
 */
final class BeamSearch {
  /**
   * A partial allocation. {@code regret} is how much of the relaxation's bound it has given up, and
   * {@code finalRegret} the least that it can end with.
   */
  private record Label(
      @Nullable Label parent, @Nullable Arc arc, State state, double regret, double finalRegret) {}

  /**
   * The UEs that are used and still have arcs ahead, the grants made where those are capped or
   * priced, and the CCEs that they take.
   */
  private record State(long used, int grants, int cces) {
    @Override
    public int hashCode() {
      return Long.hashCode(used * 0x9e3779b97f4a7c15L) + grants + 31 * cces;
    }
  }

  private final Problem problem;
  private final Relaxation relaxation;
  private final Lookahead lookahead;
  private final int width;
  private final double maxRegret;
  private final int grantStep;
  private final long[] bitOfUe;
  private final double[] priceOfBit = new double[Long.SIZE];

  /** By position: the UEs that have no arc from there on. */
  private final long[] goneAt;

  private final double pricesWithoutArcs;
  private final Label[][] labelsAt;
  private final Map<State, Label> labels = new HashMap<>();
  private double regretLimit;
  private double leastDroppedRegret;

  private BeamSearch(Problem problem, int[] ues, Prices prices, double floor, int width) {
    this.problem = problem;
    relaxation = new Relaxation(problem, prices);
    lookahead = new Lookahead(problem, prices, ues);
    this.width = width;
    maxRegret = relaxation.bound() - floor;
    leastDroppedRegret = maxRegret;
    grantStep = problem.budget().maxGrants() < ues.length || prices.ofGrant() > 0 ? 1 : 0;
    bitOfUe = new long[problem.ueCount()];
    for (int bit = 0; bit < ues.length; bit++) {
      bitOfUe[ues[bit]] = 1L << bit;
      priceOfBit[bit] = prices.ofUe(ues[bit]);
    }
    pricesWithoutArcs =
        IntStream.range(0, problem.ueCount())
            .filter(ue -> bitOfUe[ue] == 0)
            .mapToDouble(prices::ofUe)
            .sum();
    goneAt = new long[problem.bwpRbs() + 1];
    Arrays.fill(goneAt, -1);
    problem.arcs().forEach(arc -> goneAt[arc.startRb()] &= ~bitOfUe[arc.ue()]);
    for (int rb = problem.bwpRbs() - 1; rb >= 0; rb--) {
      goneAt[rb] &= goneAt[rb + 1];
    }
    labelsAt = new Label[problem.bwpRbs() + 1][];
  }

  /** Looks for an allocation worth more than {@code floor}. It gives up on more than 64 UEs. */
  static SearchResult<Arc> search(Relaxation relaxation, double floor, int width) {
    Problem problem = relaxation.reaching(floor);
    int[] ues = problem.arcs().stream().mapToInt(Arc::ue).distinct().toArray();
    return ues.length > Long.SIZE
        ? new SearchResult<>(List.of(), relaxation.bound())
        : new BeamSearch(problem, ues, relaxation.prices(), floor, width).run();
  }

  private SearchResult<Arc> run() {
    Map<Integer, List<Arc>> arcsTo =
        problem.arcs().stream()
            .sorted(Comparator.comparingDouble(arc -> -relaxation.boundWith(arc)))
            .collect(Collectors.groupingBy(Arc::endRb));
    labelsAt[0] =
        new Label[] {
          new Label(null, null, new State(0, 0, 0), pricesWithoutArcs, pricesWithoutArcs)
        };
    for (int rb = 1; rb <= problem.bwpRbs(); rb++) {
      labels.clear();
      regretLimit = maxRegret;
      extend(rb - 1, rb, null, relaxation.idleRegret(rb - 1));
      for (Arc arc : arcsTo.getOrDefault(rb, List.of())) {
        extend(arc.startRb(), rb, arc, relaxation.regret(arc));
      }
      trim();
      labelsAt[rb] =
          labels.values().stream()
              .sorted(Comparator.comparingDouble(Label::regret))
              .toArray(Label[]::new);
    }
    List<Arc> best =
        Arrays.stream(labelsAt[problem.bwpRbs()])
            .map(BeamSearch::arcs)
            .max(Comparator.comparingDouble(Choice::sum))
            .orElse(List.of());
    return new SearchResult<>(
        best, Math.max(Choice.sum(best), relaxation.bound() - leastDroppedRegret));
  }

  /** Extends the labels of one position to another, over an arc or an idle RB. */
  private void extend(int fromRb, int toRb, @Nullable Arc arc, double stepRegret) {
    long bit = arc == null ? 0 : bitOfUe[arc.ue()];
    int stepCces = arc == null ? 0 : problem.budget().cces(arc.ue());
    long leaving = goneAt[toRb] & ~goneAt[fromRb] & ~bit;
    for (Label label : labelsAt[fromRb]) {
      double regret = label.regret() + stepRegret;
      if (regret >= regretLimit) {
        return;
      }
      long used = label.state().used();
      int grants = label.state().grants() + (arc == null ? 0 : grantStep);
      int cces = label.state().cces() + stepCces;
      // A UE that leaves unused can no longer earn back its price.
      for (long unused = leaving & ~used; unused != 0; unused &= unused - 1) {
        regret += priceOfBit[Long.numberOfTrailingZeros(unused)];
      }
      if ((used & bit) == 0
          && grants <= problem.budget().maxGrants()
          && cces <= problem.budget().maxCces()) {
        long nowUsed = (used | bit) & ~goneAt[toRb];
        double finalRegret = regret + lookahead.regret(toRb, nowUsed);
        if (finalRegret < regretLimit) {
          keep(
              new Label(
                  arc == null ? label.parent() : label,
                  arc == null ? label.arc() : arc,
                  new State(nowUsed, grants, cces),
                  regret,
                  finalRegret));
        }
      }
    }
  }

  private void keep(Label label) {
    labels.merge(label.state(), label, (old, fresh) -> fresh.regret() < old.regret() ? fresh : old);
    if (labels.size() > 2 * width) {
      trim();
    }
  }

  private void trim() {
    if (labels.size() > width) {
      List<Label> dropped =
          labels.values().stream()
              .sorted(Comparator.comparingDouble(Label::finalRegret))
              .skip(width)
              .toList();
      dropped.forEach(label -> labels.remove(label.state()));
      regretLimit = dropped.get(0).finalRegret();
      leastDroppedRegret = Math.min(leastDroppedRegret, regretLimit);
    }
  }

  private static List<Arc> arcs(Label last) {
    List<Arc> arcs = new ArrayList<>();
    for (Label label = last; label != null && label.arc() != null; label = label.parent()) {
      arcs.add(label.arc());
    }
    return arcs;
  }
}
