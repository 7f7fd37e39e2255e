package org.nrsched.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nrsched.core.internal.Seeds;
import org.nrsched.core.nr.Tbs;

/** The paper's schedulers as their rules read: lists of RBs, no tables, nothing kept or skipped. */
final class PlainSchedulers {
  private final Slot slot;
  private final Grid grid;
  private final List<Ue> waiting;
  private final List<Integer> free;
  private final Map<Ue, List<Integer>> held = new LinkedHashMap<>();

  private PlainSchedulers(Slot slot) {
    this.slot = slot;
    grid = slot.grid();
    waiting = new ArrayList<>(slot.ues().stream().filter(Ue::isEligible).toList());
    free = new ArrayList<>(IntStream.range(0, grid.bwp().rbs()).boxed().toList());
  }

  /** Returns each granted UE's RBs under M-LWDF. */
  static Map<String, List<Integer>> schedule(String name, Slot slot) {
    PlainSchedulers plain = new PlainSchedulers(slot);
    switch (name) {
      case "jade", "jade-single-end" -> plain.jade(name.equals("jade"));
      case "dase", "date" -> plain.inTurn(plain.byUrgency(), name.equals("date"));
      case "first-fit" ->
          plain.inTurn(
              Comparator.comparing(
                  ue -> -(float) (weight(ue) * plain.tbs(ue, plain.widebandMcs(ue), 1))),
              false);
      case "leap" -> plain.bestPairs(1, true);
      case "type0" -> plain.bestPairs(plain.grid.rbgs().nominalRbs(), false);
      default -> throw new IllegalArgumentException(name);
    }
    Map<String, List<Integer>> result = new HashMap<>();
    plain.held.forEach(
        (ue, rbs) -> {
          if (plain.tbs(ue, rbs) > 0) {
            result.put(ue.id(), rbs.stream().sorted().toList());
          }
        });
    return result;
  }

  private void jade(boolean bothEnds) {
    while (!free.isEmpty()) {
      Ue best = null;
      List<Integer> bestRbs = null;
      for (Ue ue : waiting) {
        List<Integer> rbs = grow(ue, bothEnds);
        if (tbs(ue, rbs) > 0 && (best == null || metric(ue, rbs) > metric(best, bestRbs))) {
          best = ue;
          bestRbs = rbs;
        }
      }
      if (best == null) {
        return;
      }
      give(best, bestRbs);
      waiting.remove(best);
    }
  }

  private void inTurn(Comparator<Ue> order, boolean bothEnds) {
    for (Ue ue : waiting.stream().sorted(order).toList()) {
      if (!free.isEmpty() && tbs(ue, grow(ue, bothEnds)) > 0) {
        give(ue, grow(ue, bothEnds));
      }
    }
  }

  private Comparator<Ue> byUrgency() {
    return Comparator.<Ue>comparingDouble(ue -> ue.delayBudgetMs() - ue.holDelayMs())
        .thenComparingDouble(Ue::dropProbability)
        .thenComparingInt(this::rbsNeeded)
        .thenComparingLong(ue -> Seeds.mix(slot.seed(), waiting.indexOf(ue)));
  }

  private void bestPairs(int unitRbs, boolean adjacentOnly) {
    while (true) {
      Ue best = null;
      List<Integer> bestUnit = null;
      double bestMetric = 0;
      Collection<List<Integer>> units =
          free.stream()
              .collect(
                  Collectors.groupingBy(
                      rb -> (grid.bwp().startRb() + rb) / unitRbs,
                      TreeMap::new,
                      Collectors.toList()))
              .values();
      for (Ue ue : waiting) {
        List<Integer> own = held.getOrDefault(ue, List.of());
        for (List<Integer> unit : units) {
          boolean allowed =
              !adjacentOnly
                  || own.isEmpty()
                  || own.contains(unit.get(0) - 1)
                  || own.contains(unit.get(0) + 1);
          if (allowed && metric(ue, unit) > bestMetric) {
            best = ue;
            bestUnit = unit;
            bestMetric = metric(ue, unit);
          }
        }
      }
      if (best == null) {
        return;
      }
      give(best, bestUnit);
      if (tbs(best, held.get(best)) >= best.payloadBits()) {
        waiting.remove(best);
      }
    }
  }

  private List<Integer> grow(Ue ue, boolean bothEnds) {
    for (int rbs = 1; rbs < free.size(); rbs++) {
      if (tbs(ue, free.subList(0, rbs)) >= ue.payloadBits()) {
        return List.copyOf(free.subList(0, rbs));
      }
      List<Integer> high = free.subList(free.size() - rbs, free.size());
      if (bothEnds && tbs(ue, high) >= ue.payloadBits()) {
        return List.copyOf(high);
      }
    }
    return List.copyOf(free);
  }

  private void give(Ue ue, List<Integer> rbs) {
    held.computeIfAbsent(ue, key -> new ArrayList<>()).addAll(rbs);
    free.removeAll(rbs);
  }

  private int rbsNeeded(Ue ue) {
    int mcs = widebandMcs(ue);
    return IntStream.rangeClosed(1, grid.bwp().rbs())
        .filter(rbs -> tbs(ue, mcs, rbs) >= ue.payloadBits())
        .findFirst()
        .orElse(grid.bwp().rbs());
  }

  private int widebandMcs(Ue ue) {
    int whole = effectiveMcs(grid, ue, IntStream.range(0, grid.bwp().rbs()).boxed().toList());
    return IntStream.rangeClosed(0, 15)
        .map(grid.mcsTable()::mcsOfCqi)
        .filter(mcs -> mcs <= whole)
        .max()
        .orElseThrow();
  }

  private double metric(Ue ue, List<Integer> rbs) {
    return weight(ue) * rbs.stream().mapToInt(rb -> tbs(ue, rbMcs(grid, ue, rb), 1)).sum();
  }

  private static double weight(Ue ue) {
    return -Math.log(ue.dropProbability())
        / ue.delayBudgetMs()
        * ue.holDelayMs()
        / ue.averageRateBps();
  }

  private int tbs(Ue ue, List<Integer> rbs) {
    return tbs(ue, effectiveMcs(grid, ue, rbs), rbs.size());
  }

  private int tbs(Ue ue, int mcs, int rbs) {
    return mcs < 0 ? 0 : Tbs.bits(grid.mcsTable().mcs(mcs), grid.dataResPerRb(), rbs, ue.rank());
  }

  private static int rbMcs(Grid grid, Ue ue, int rb) {
    return grid.mcsTable().mcsOfCqi(ue.cqiAt(grid.subbands().groupOf(rb)));
  }

  static int effectiveMcs(Grid grid, Ue ue, List<Integer> rbs) {
    int[] sorted = rbs.stream().mapToInt(rb -> rbMcs(grid, ue, rb)).sorted().toArray();
    return switch (grid.effectiveMcs()) {
      case MEDIAN -> sorted[(sorted.length - 1) / 2];
      case MEAN -> Math.floorDiv(Arrays.stream(sorted).sum(), sorted.length);
      case MIN -> sorted[0];
      case MAX -> sorted[sorted.length - 1];
      case EESM -> {
        int[] rbsPerCqi = new int[16];
        rbs.forEach(rb -> rbsPerCqi[ue.cqiAt(grid.subbands().groupOf(rb))]++);
        yield EffectiveMcs.EESM.of(grid.mcsTable(), rbsPerCqi);
      }
    };
  }
}
