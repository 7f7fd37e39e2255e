package org.nrsched.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Interval;

class MetricsTest {
  @Test
  void theClassicWeightsFollowTheirFormulas() {
    Ue ue = packet().holDelayMs(3).averageRateBps(2e6);
    assertThat(weight("mlwdf", ue))
        .isCloseTo(-Math.log(1e-4) / 6 * 3 / 2e6, withinPercentage(1e-9));
    assertThat(weight("pf", ue)).isEqualTo(1 / 2e6);
    assertThat(weight("pf", ue.averageRateBps(0))).isEqualTo(1);
    assertThat(weight("sum-rate", ue)).isEqualTo(1);
  }

  @Test
  void deadlineRisesAsTheBudgetRunsOutAndFasterForAStricterTarget() {
    assertThat(
            weight("deadline", packet().holDelayMs(6)) / weight("deadline", packet().holDelayMs(0)))
        .isCloseTo(Math.pow(1e-4, -1.5), withinPercentage(3));
    assertThat(weight("deadline", packet().holDelayMs(3)))
        .isGreaterThan(weight("deadline", packet().holDelayMs(3).dropProbability(0.1)));
  }

  @Test
  void deadlineDoesNotRescueAQueueThatTheWholeBandCouldNotCarry() {
    Ue hopeless = packet().payloadBits(10_000_000).holDelayMs(6);
    assertThat(weight("deadline", hopeless)).isLessThan(weight("deadline", packet().holDelayMs(1)));
  }

  @Test
  void deadlineFightsForAUeNearItsTargetAndGivesUpOnlyOneFarPastIt() {
    double[] weights =
        DoubleStream.of(0, 0.05, 0.1, 0.5)
            .map(lost -> weight("deadline", packet().dropProbability(0.1).lossRate(lost)))
            .toArray();
    assertThat(Arrays.copyOf(weights, 3)).isSorted();
    assertThat(weights[2]).isGreaterThan(2 * weights[0]);
    assertThat(weights[3]).isLessThan(weights[0]);
  }

  @Test
  void sharedLossGivesUpNobody() {
    Ue hopeless = packet().payloadBits(10_000_000).holDelayMs(6).lossRate(0.5);
    assertThat(weight("deadline:loss=shared", hopeless))
        .isGreaterThan(weight("deadline:loss=shared", packet().holDelayMs(6)));
  }

  @Test
  void aMetricThatGivesNoNumberIsNamed() {
    Metric broken =
        new Metric() {
          @Override
          public String name() {
            return "broken";
          }

          @Override
          public double weight(Candidate candidate) {
            return Double.NaN;
          }
        };
    Scheduler scheduler = new Scheduler(Scheduler.named("jade").allocator(), broken);
    assertThatThrownBy(() -> scheduler.schedule(slotOf(packet())))
        .hasMessage("metric broken gave UE 'a' the weight NaN");
  }

  private static Ue packet() {
    return new Ue("a").payloadBits(1000).cqi(9).delayBudgetMs(6).dropProbability(1e-4);
  }

  private static Slot slotOf(Ue ue) {
    return new Slot(Grid.on(new Bwp(0, 273)).build()).add(ue);
  }

  private static double weight(String metric, Ue ue) {
    return Scheduler.named("dase:" + metric).schedule(slotOf(ue)).candidates().get(0).weight();
  }

  @Property(tries = 200, seed = "1")
  void roundRobinServesTheLongestWaitFromTheLowEndWhateverTheChannel(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Slot slot = new Slot(Grid.on(new Bwp(0, 52)).build());
    int[] waits = random.ints(5, 0, 3).toArray();
    for (int wait : waits) {
      slot.add(
          new Ue("ue" + slot.ues().size())
              .payloadBits(300)
              .rank(1 + random.nextInt(4))
              .slotsSinceGrant(wait)
              .cqi(random.ints(13, 3, 16).toArray()));
    }
    List<String> byWait =
        slot.ues().stream()
            .sorted(Comparator.comparingInt(ue -> -ue.slotsSinceGrant()))
            .map(Ue::id)
            .toList();
    for (String allocator : List.of("type0", "leap", "first-fit")) {
      List<Grant> grants = Scheduler.named(allocator + ":round-robin").schedule(slot).grants();
      assertThat(grants).map(Grant::ue).as(allocator).isEqualTo(byWait);
      int nextRb = 0;
      for (Grant grant : grants) {
        assertThat(grant.intervals(slot.grid())).containsExactly(new Interval(nextRb, grant.rbs()));
        nextRb += grant.rbs();
      }
    }
  }

  @Test
  void roundRobinSpendsNoRbOnAUeThatIsOutOfRange() {
    Slot slot = slotOf(new Ue("dead").payloadBits(1000).slotsSinceGrant(99)).add(packet());
    assertThat(Scheduler.named("type0:round-robin").schedule(slot).grants())
        .map(Grant::ue)
        .containsExactly("a");
  }
}
