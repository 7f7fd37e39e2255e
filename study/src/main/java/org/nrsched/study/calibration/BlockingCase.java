package org.nrsched.study.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.nrsched.core.control.CceMap;
import org.nrsched.core.control.SearchSpace;
import org.nrsched.sim.scenario.Setting;

/** Some UEs that each need a DCI in one slot, and the share of them that a reference blocks. */
public record BlockingCase(
    @Setting(doc = "The UEs.") int ues,
    @Setting(doc = "The CORESET's CCEs.") int cces,
    @Setting(doc = "The share of the UEs at each aggregation level.") List<Double> shares,
    @Setting(doc = "The candidates of each level.", or = "[6, 6, 4, 2, 1]")
        List<Integer> candidates,
    @Setting(doc = "The order of the levels in which UEs are served.", or = "rising") Order order,
    @Setting(doc = "Which free candidate a UE takes.", or = "first") Pick pick,
    @Setting(doc = "The reference's mean share of blocked UEs.") double blocking) {
  public static final int DRAWS = 20_000;

  /** The order of the aggregation levels in which UEs are served. */
  public enum Order {
    RISING,
    FALLING,
    RANDOM
  }

  /** A UE takes the free candidate with the least index, or with the least CCE. */
  public enum Pick {
    FIRST,
    LOWEST
  }

  /** Returns our share. As in the references, no UE changes its level and no DCI is moved. */
  double simulate() {
    Random random = new Random(1);
    CceMap map = new CceMap(0);
    int slotFactor = SearchSpace.slotFactor(1, 0);
    int[] levelIndices = new int[ues];
    int[] firstCces = new int[SearchSpace.MAX_CANDIDATES];
    int blocked = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      map.reset(cces);
      Arrays.setAll(levelIndices, ue -> levelIndex(random.nextDouble()));
      if (order != Order.RANDOM) {
        Arrays.sort(levelIndices);
      }
      for (int turn = 0; turn < ues; turn++) {
        int index = levelIndices[order == Order.FALLING ? ues - 1 - turn : turn];
        int level = SearchSpace.LEVELS.get(index);
        int count = candidates.get(index);
        int y = SearchSpace.y(1 + random.nextInt(SearchSpace.MAX_RNTI), slotFactor);
        SearchSpace.firstCces(y, cces, level, count, firstCces);
        if (pick == Pick.LOWEST) {
          Arrays.sort(firstCces, 0, count);
        }
        blocked += map.add(level, firstCces, count) == CceMap.NONE ? 1 : 0;
      }
    }
    return (double) blocked / DRAWS / ues;
  }

  private int levelIndex(double uniform) {
    int index = 0;
    for (double below = shares.get(0); below <= uniform && index < shares.size() - 1; ) {
      below += shares.get(++index);
    }
    return index;
  }
}
