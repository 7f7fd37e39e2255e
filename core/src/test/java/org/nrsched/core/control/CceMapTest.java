package org.nrsched.core.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CceMapTest {
  private static final int[] CANDIDATES = {6, 6, 4, 2, 1};

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Wish(int level, int[] firstCces) {
    static Wish random(SplittableRandom random, int cces) {
      int level =
          Math.min(
              Integer.highestOneBit(cces), 1 << Math.min(random.nextInt(5), random.nextInt(5)));
      int[] firstCces = new int[CANDIDATES[SearchSpace.indexOf(level)]];
      SearchSpace.firstCces(random.nextInt(65_537), cces, level, firstCces.length, firstCces);
      return new Wish(level, firstCces);
    }

    int addTo(CceMap map) {
      return map.add(level, firstCces, firstCces.length);
    }
  }

  @Property(tries = 300, seed = "1")
  void noTwoDcisShareACceAndEachLiesOnOneOfItsCandidates(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int cces = random.nextInt(1, Coreset.MAX_CCES + 1);
    CceMap map = new CceMap(random.nextInt(4));
    map.reset(cces);
    Set<Integer> reserved =
        random.ints(random.nextInt(3), 0, cces).boxed().collect(Collectors.toSet());
    reserved.forEach(map::reserve);
    Map<Integer, Wish> placed = new TreeMap<>();
    for (int step = 0; step < 60; step++) {
      Wish wish = Wish.random(random, cces);
      List<Integer> before = placed.keySet().stream().map(map::firstCce).toList();
      boolean fits = map.canAdd(wish.level(), wish.firstCces(), wish.firstCces().length);
      assertThat(placed.keySet().stream().map(map::firstCce).toList()).isEqualTo(before);
      int dci = wish.addTo(map);
      assertThat(dci != CceMap.NONE).isEqualTo(fits);
      if (!fits) {
        assertThat(placed.keySet().stream().map(map::firstCce).toList()).isEqualTo(before);
      } else if (random.nextInt(6) == 0) {
        map.remove(dci);
      } else {
        placed.put(dci, wish);
      }
      Set<Integer> taken = new HashSet<>(reserved);
      placed.forEach(
          (each, own) -> {
            assertThat(own.firstCces()).contains(map.firstCce(each));
            IntStream.range(0, own.level())
                .forEach(i -> assertThat(taken.add(map.firstCce(each) + i)).isTrue());
          });
      assertThat(map.freeCces()).isEqualTo(cces - taken.size());
      if (!fits) {
        assertThat(IntStream.of(wish.firstCces()))
            .allMatch(
                first -> IntStream.range(first, first + wish.level()).anyMatch(taken::contains));
      }
    }
  }

  @Test
  void anEarlierDciMovesToMakeRoomAndPushesAThird() {
    CceMap map = new CceMap(CceMap.USUAL_MOVE_DEPTH);
    map.reset(8);
    int first = new Wish(2, new int[] {0, 4}).addTo(map);
    int second = new Wish(1, new int[] {5, 7}).addTo(map);
    int third = new Wish(4, new int[] {0}).addTo(map);
    assertThat(IntStream.of(first, second, third).map(map::firstCce)).containsExactly(4, 7, 0);
  }

  /**
   * The steps are whole candidates of level 16. In finer steps the standard's hash itself is
   * uneven: where the candidates divide the positions, as at 96 CCEs, UEs share all their
   * candidates or none.
   */
  @Property(tries = 5, seed = "1")
  void moreCcesAndMovesLowerBlockingOnAverage(@ForAll long seed) {
    double[] blocking =
        IntStream.iterate(16, cces -> cces + 16)
            .limit(8)
            .mapToDouble(cces -> blocking(seed, cces, CceMap.USUAL_MOVE_DEPTH))
            .toArray();
    for (int i = 1; i < blocking.length; i++) {
      assertThat(blocking[i]).as("step %d", i).isLessThan(blocking[i - 1]);
    }
    assertThat(blocking[7]).isLessThan(0.8 * blocking(seed, 128, 0));
  }

  private static double blocking(long seed, int cces, int moveDepth) {
    SplittableRandom random = new SplittableRandom(seed);
    CceMap map = new CceMap(moveDepth);
    int draws = 1500;
    int ues = 24;
    int blocked = 0;
    for (int draw = 0; draw < draws; draw++) {
      map.reset(cces);
      for (int ue = 0; ue < ues; ue++) {
        blocked += Wish.random(random, cces).addTo(map) == CceMap.NONE ? 1 : 0;
      }
    }
    return (double) blocked / draws / ues;
  }
}
