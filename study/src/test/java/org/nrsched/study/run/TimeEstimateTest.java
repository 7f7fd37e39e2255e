package org.nrsched.study.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.nrsched.sim.Drop;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.study.scenario.Draft;

class TimeEstimateTest {
  private final List<Drop> timed = new ArrayList<>();

  @Test
  void whatDoesNotFallWithTheChannelsWorkIsCountedAtEveryPoint() {
    List<Drop> drops = sweep("csi.periodSlots", "320, 160, 80, 40, 20, 1");
    ToDoubleFunction<Drop> slotSeconds = drop -> 1e-4 + 4e-4 / drop.scenario().csi().periodSlots();

    assertThat(estimate(drops, slotSeconds, 0))
        .containsExactly(exact(drops, slotSeconds), within(1e-3));
    assertThat(timed).containsExactly(drops.get(5), drops.get(0));
  }

  @Test
  void pointsOfEqualWorkAreTimedAllOverWhileThereIsTime() {
    List<Drop> drops = sweep("radio.txPowerDbm", "10, 11, 12, 13, 14, 15, 16, 17, 18");
    ToDoubleFunction<Drop> slotSeconds = drop -> 1e-4 * (5 - Math.abs(drops.indexOf(drop) - 4));

    assertThat(estimate(drops, slotSeconds, 3))
        .containsExactly(exact(drops, slotSeconds), within(1e-9));
    assertThat(timed).hasSize(3);
  }

  private double[] estimate(List<Drop> drops, ToDoubleFunction<Drop> slotSeconds, int samples) {
    return TimeEstimate.seconds(
        drops,
        drop -> {
          timed.add(drop);
          return new TimeEstimate.Timing(0.5, slotSeconds.applyAsDouble(drop));
        },
        () -> timed.size() < samples);
  }

  private static double[] exact(List<Drop> drops, ToDoubleFunction<Drop> slotSeconds) {
    return drops.stream().mapToDouble(slotSeconds).map(each -> 0.5 + 24_000 * each).toArray();
  }

  private static List<Drop> sweep(String setting, String values) {
    return Draft.parse(
            "test",
            "{slots: 24000, sweep: [{setting: %s, values: [%s]}]}".formatted(setting, values))
        .variants()
        .stream()
        .map(variant -> new Drop(variant.scenario(), Traces.NONE, 40, 1))
        .toList();
  }
}
