package org.nrsched.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.nrsched.core.nr.Bwp;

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
}
