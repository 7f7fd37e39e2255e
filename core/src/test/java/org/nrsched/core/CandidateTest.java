package org.nrsched.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.link.LinkCurve;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.testing.RandomSlots;

class CandidateTest {
  @Property(tries = 300, seed = "3")
  void theMcsOfAnyIntervalMatchesThePlainRule(@ForAll long seed) {
    Slot slot = RandomSlots.plain(seed, 275, 3);
    SplittableRandom random = new SplittableRandom(seed);
    int bwpRbs = slot.grid().bwp().rbs();
    for (Candidate candidate : Scheduler.named("dase").schedule(slot).candidates()) {
      for (int i = 0; i < 30; i++) {
        int start = i == 0 ? 0 : random.nextInt(bwpRbs);
        int rbs = i == 0 ? bwpRbs : 1 + random.nextInt(bwpRbs - start);
        List<Integer> set = IntStream.range(start, start + rbs).boxed().toList();
        assertThat(candidate.mcs(start, rbs))
            .isEqualTo(PlainSchedulers.effectiveMcs(slot.grid(), candidate.ue(), set));
      }
    }
  }

  @Property(tries = 500, seed = "4")
  void theShortfallNeverSkipsASizeThatSuffices(@ForAll long seed) {
    Slot slot = RandomSlots.limited(seed, 120, 4);
    int bwpRbs = slot.grid().bwp().rbs();
    for (Candidate candidate : Scheduler.named("dase").schedule(slot).candidates()) {
      int nextSufficient = Integer.MAX_VALUE;
      for (int rbs = bwpRbs; rbs > 0; rbs--) {
        if (candidate.tbsBits(0, rbs) >= candidate.ue().payloadBits()) {
          nextSufficient = rbs;
          assertThat(candidate.shortfallRbs(0, rbs)).isZero();
        } else {
          assertThat(candidate.shortfallRbs(0, rbs)).isBetween(1, nextSufficient - rbs);
        }
      }
    }
  }

  @Property(tries = 300, seed = "5")
  void theEesmRuleFollowsTheFormula(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    McsTable table = McsTable.QAM256;
    int[] cqis = random.ints(1 + random.nextInt(20), 1, 16).toArray();
    int[] rbsPerCqi = new int[16];
    Arrays.stream(cqis).forEach(cqi -> rbsPerCqi[cqi]++);
    IntToDoubleFunction marginDb =
        mcs -> {
          double beta = LinkCurve.of(table.mcs(mcs)).beta();
          double mean =
              Arrays.stream(cqis)
                  .mapToDouble(
                      cqi -> Math.exp(-Decibels.toLinear(neededDb(table.mcsOfCqi(cqi))) / beta))
                  .average()
                  .orElseThrow();
          return Decibels.of(-beta * Math.log(mean)) - neededDb(mcs);
        };
    int chosen = EffectiveMcs.EESM.of(table, rbsPerCqi);
    assertThat(marginDb.applyAsDouble(chosen)).isGreaterThan(-0.02);
    for (int mcs = chosen + 1; mcs <= table.maxMcs(); mcs++) {
      assertThat(marginDb.applyAsDouble(mcs)).isLessThan(0.02);
    }
  }

  @Test
  void fourTimesTheFullPowerWidthCostsSixDecibels() {
    Slot slot =
        new Slot(Grid.on(new Bwp(0, 100)).build())
            .add(new Ue("a").payloadBits(1).cqi(11).fullPowerRbs(10));
    Candidate candidate = Scheduler.named("dase").schedule(slot).candidates().get(0);
    assertThat(candidate.mcs(0, 10)).isEqualTo(19);
    assertThat(neededDb(candidate.mcs(0, 40))).isBetween(neededDb(19) - 7.1, neededDb(19) - 6.02);
  }

  @ParameterizedTest
  @CsvSource({"false, 15, 9", "false, 3, 3", "false, 0, -1", "true, 15, 9", "true, 0, 9"})
  void aCapLowersTheMcsAndAFixedMcsIgnoresTheCqi(boolean fixed, int cqi, int mcs) {
    Grid.Builder grid = Grid.on(new Bwp(0, 10));
    Slot slot =
        new Slot((fixed ? grid.fixedMcs(9) : grid.maxMcs(9)).build())
            .add(new Ue("a").payloadBits(1).cqi(cqi));
    assertThat(Scheduler.named("dase").schedule(slot).candidates().get(0).mcs(0, 10))
        .isEqualTo(mcs);
  }

  private static double neededDb(int mcs) {
    return LinkCurve.of(McsTable.QAM256.mcs(mcs)).thresholdDb(LinkCurve.TEN_PERCENT_SIGMAS);
  }
}
