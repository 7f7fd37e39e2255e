package org.nrsched.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nrsched.core.testing.RandomSlots;

class RbgLevelsTest {
  private final RbgLevels levels = new RbgLevels();

  @Property(tries = 600, seed = "1")
  void theHighestLevelThatASetReachesGivesItsTbs(@ForAll long seed) {
    boolean forecasts = seed % 3 == 0;
    Slot slot = forecasts ? RandomSlots.withHarq(seed, 275, 6) : RandomSlots.limited(seed, 275, 6);
    SplittableRandom random = new SplittableRandom(seed);
    int rbgCount = slot.grid().rbgs().count();
    for (Candidate ue : Scheduler.named("first-fit:link=risk").schedule(slot).candidates()) {
      levels.reset(ue);
      for (int tries = 0; tries < 20; tries++) {
        BitSet rbgs = new BitSet();
        random.ints(1 + random.nextInt(rbgCount), 0, rbgCount).forEach(rbgs::set);
        int rbs = ue.rbs(rbgs);
        int highest =
            IntStream.range(1, levels.count())
                .filter(level -> sum(level, rbgs) >= levels.neededSum(level, rbs))
                .max()
                .orElse(0);
        assertThat(levels.tbsBits(highest, rbs)).isEqualTo(ue.tbsBits(rbgs));
      }
    }
  }

  private long sum(int level, BitSet rbgs) {
    return rbgs.stream().mapToLong(rbg -> levels.terms(level)[rbg]).sum();
  }
}
