package org.nrsched.optimal;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.nrsched.core.Allocation;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;

/**
 * A slot's control channel. The linear programmes and the beam search only count its DCIs and CCEs.
 * CP-SAT also puts each DCI on one of its UE's PDCCH candidates.
 *
 * @param maxCces the free CCEs, or 0 if DCIs are free
 * @param dcis by candidate
 */
record DciBudget(int maxGrants, int maxCces, List<Dci> dcis) {
  /** A UE's aggregation level, or 0 if DCIs are free, and its unreserved PDCCH candidates. */
  record Dci(int cces, List<Integer> firstCces) {}

  /** A variable that says whether a UE's DCI lies at one place. */
  record Place(int ue, int firstCce, BoolVar isUsed) {}

  static DciBudget of(Allocation empty) {
    Slot slot = empty.slot();
    return new DciBudget(
        empty.limits().grantsLeft(),
        slot.cces() == 0 ? 0 : empty.limits().freeCces(),
        empty.candidates().stream().map(candidate -> dci(slot, candidate.ue())).toList());
  }

  int ueCount() {
    return dcis.size();
  }

  int cces(int ue) {
    return dcis.get(ue).cces();
  }

  /**
   * Returns a bound on any allocation, given the most that each UE can be worth. It fills the
   * grants with the best UEs, or the CCEs with those that give most for one, whichever yields less.
   */
  double bound(double[] mostOfUe) {
    double byGrants = fill(mostOfUe, ue -> 1, maxGrants);
    return maxCces == 0 ? byGrants : Math.min(byGrants, fill(mostOfUe, this::cces, maxCces));
  }

  private static double fill(double[] values, IntUnaryOperator size, int room) {
    double sum = 0;
    int left = room;
    for (int ue :
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(ue -> -values[ue] / size.applyAsInt(ue)))
            .toList()) {
      int taken = Math.min(left, size.applyAsInt(ue));
      sum += values[ue] * taken / size.applyAsInt(ue);
      left -= taken;
    }
    return sum;
  }

  /** Holds a model to the control channel, where {@code used} says which choices are granted. */
  List<Place> constrain(CpModel model, List<? extends Choice> choices, BoolVar[] used) {
    Map<Integer, List<Literal>> ofUe = new TreeMap<>();
    for (int i = 0; i < used.length; i++) {
      ofUe.computeIfAbsent(choices.get(i).ue(), ue -> new ArrayList<>()).add(used[i]);
    }
    ofUe.values().forEach(model::addAtMostOne);
    model.addLessOrEqual(LinearExpr.sum(used), maxGrants);
    return maxCces == 0 ? List.of() : place(model, ofUe);
  }

  private List<Place> place(CpModel model, Map<Integer, List<Literal>> grantsOfUe) {
    List<Place> places = new ArrayList<>();
    Map<Integer, List<Literal>> ofCce = new TreeMap<>();
    grantsOfUe.forEach(
        (ue, grants) -> {
          LinearExprBuilder unplaced = LinearExpr.newBuilder();
          grants.forEach(unplaced::add);
          for (int firstCce : dcis.get(ue).firstCces()) {
            BoolVar isUsed = model.newBoolVar("");
            places.add(new Place(ue, firstCce, isUsed));
            unplaced.addTerm(isUsed, -1);
            for (int cce = firstCce; cce < firstCce + cces(ue); cce++) {
              ofCce.computeIfAbsent(cce, key -> new ArrayList<>()).add(isUsed);
            }
          }
          model.addEquality(unplaced, 0);
        });
    ofCce.values().forEach(model::addAtMostOne);
    return places;
  }

  private static Dci dci(Slot slot, Ue ue) {
    int cces = slot.cces() == 0 ? 0 : ue.aggregationLevel();
    return new Dci(
        cces,
        IntStream.range(0, ue.pdcchCandidateCount())
            .map(ue::firstCce)
            .filter(first -> IntStream.range(first, first + cces).noneMatch(slot::isCceReserved))
            .distinct()
            .boxed()
            .toList());
  }
}
