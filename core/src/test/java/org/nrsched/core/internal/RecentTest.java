package org.nrsched.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RecentTest {
  @Property(tries = 50, seed = "1")
  void aValueOutlivesItsSizeOfOtherKeysButNotTwiceThat(@ForAll long seed) {
    Recent<Integer, Object> recent = new Recent<>(5, key -> new Object());
    Map<Integer, Object> last = new HashMap<>();
    List<Integer> byLastUse = new ArrayList<>();
    for (Integer key : new SplittableRandom(seed).ints(200, 0, 14).toArray()) {
      Object value = recent.get(key);
      int others = byLastUse.indexOf(key);
      if (others >= 0 && (others < 5 || others >= 10)) {
        assertThat(value.equals(last.get(key))).isEqualTo(others < 5);
      }
      last.put(key, value);
      byLastUse.remove(key);
      byLastUse.add(0, key);
    }
  }
}
