package org.nrsched.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;

class RbSumTest {
  @Property(tries = 300, seed = "1")
  void itAddsTheTermOfEachRbWhereverTheSubbandsAreCut(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int rbs = random.nextInt(1, 40);
    RbGroups subbands = new RbGroups(new Bwp(random.nextInt(20), rbs), random.nextInt(1, 17));
    long[] terms = random.longs(subbands.count()).toArray();
    RbSum sum = new RbSum();
    sum.fill(subbands, null, terms);
    int start = random.nextInt(rbs + 1);
    for (int end = start; end <= rbs; end++) {
      assertThat(sum.between(subbands, start, end))
          .isEqualTo(
              IntStream.range(start, end).mapToLong(rb -> terms[subbands.groupOf(rb)]).sum());
    }
  }
}
