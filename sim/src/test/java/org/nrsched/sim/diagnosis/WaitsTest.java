package org.nrsched.sim.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.Scenarios;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.Diagnosis;
import org.nrsched.sim.stats.Limit;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.sim.stats.Tally;

/** The counts of why data wait, and of what their losses are blamed on. */
class WaitsTest {
  @Test
  void fourProcessesInARoundTripOfSixteenSlotsStallThreeSlotsInFour() {
    Scenario scenario =
        Scenarios.atSnr(
            35,
            "slots",
            1600,
            "link.model",
            "harq",
            "link.harqProcesses",
            4,
            "link.feedbackDelaySlots",
            16);
    Tally tally = Scenarios.figures(scenario, 1).tally();

    assertThat(tally.get(Counter.WAITS_HARQ)).isEqualTo(1200);
    assertThat(tally.get(Counter.WAITS_RBS)).isEqualTo(400);
  }

  @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyLostPacketIsBlamedOnce(@ForAll @IntRange(max = 999) int seed) {
    Tally tally = RandomCell.of(seed).run().tally();
    long blame = Arrays.stream(Limit.values()).mapToLong(limit -> tally.get(limit.blame())).sum();

    assertThat((double) blame / Limit.BLAME_PER_PACKET)
        .isCloseTo((double) tally.packetsLost(), within(0.005 * tally.packetsLost()));
  }

  @Test
  void aSchedulerThatGrantsNothingIsNoLimitOfTheCell() {
    Scenario scenario = Scenarios.atSnr(20, "slots", 100, "schedulers", List.of("idle"));
    SchedulerSummary summary = new SchedulerSummary(scenario, 0);
    summary.add(
        new Drop(scenario, Traces.NONE, 2, 1)
            .run(Scenarios.CATALOG.with(Idle::new), DropListener.NONE));

    assertThat(summary.all().diagnosis().evidence()).isEqualTo(Diagnosis.Evidence.UNEXPLAINED);
    assertThat(summary.all().diagnosis().limit()).isEmpty();
  }

  private static final class Idle implements Allocator {
    @Override
    public String name() {
      return "idle";
    }

    @Override
    public void allocate(Allocation allocation) {}
  }
}
