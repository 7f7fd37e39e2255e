package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Candidate;
import org.nrsched.core.Metric;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.SchedulerSummary;

class SlotLoopTest {
  private static final Scenario SCENARIO =
      Scenarios.of(
          "slots",
          60,
          "carrier.bandwidthMhz",
          10,
          "carrier.tddPattern",
          "DDDSU",
          "schedulers",
          List.of("jade", "type0"));
  private static final Drop DROP = new Drop(SCENARIO, Traces.NONE, 8, 1);

  @Test
  void steppingFromOutsideShowsEachSlotBeforeItIsScheduledAndChangesNothing() {
    List<String> asked = new ArrayList<>();
    List<String> scheduled = new ArrayList<>();
    DropListener listener =
        new DropListener() {
          @Override
          public void scheduled(
              int index, int cell, int slot, Scheduler scheduler, Allocation allocation) {
            if (index == 1) {
              scheduled.add(describe(slot, allocation.slot()));
            }
          }
        };
    try (SlotLoop loop = DROP.start(Scenarios.CATALOG, listener)) {
      while (!loop.isDone()) {
        loop.beginSlot();
        loop.schedulerInput(1, 0).ifPresent(slot -> asked.add(describe(loop.slot(), slot)));
        loop.endSlot();
      }
      long deliveredBits = loop.totals(1).get(0).deliveredBits();
      DropResult result = loop.runToEnd();
      assertThat(result).isEqualTo(DROP.run(Scenarios.CATALOG, DropListener.NONE));
      assertThat(result.runs().get(1).ues().get(0).counts())
          .containsEntry(Counter.BITS_DELIVERED, deliveredBits);
    }
    assertThat(asked).hasSize(48).isEqualTo(scheduled);
  }

  @Test
  void aTimelineStaysShortAndShowsTheQueueOfAnOverloadedUe() {
    // One RB carries 1064 bits a slot, and twice that arrives.
    Scenario scenario =
        Scenarios.atSnr(
            40,
            "carrier.bwpRbs",
            1,
            "slots",
            1010,
            "traffic",
            List.of(
                Scenarios.traffic(
                    "name",
                    "a",
                    "model",
                    "periodic",
                    "packetBits",
                    1064,
                    "packetsPerSecond",
                    4000.0,
                    "delayBudgetMs",
                    1000.0,
                    "dropProbability",
                    0.1)));
    SchedulerSummary summary = new SchedulerSummary(scenario, 0);
    summary.add(Scenarios.run(scenario, 1, 1));
    summary.add(Scenarios.run(scenario, 1, 2));

    assertThat(summary.timeline())
        .hasSizeBetween(40, 50)
        .allSatisfy(
            bin -> {
              assertThat(bin.goodputMbps()).isCloseTo(2.128, within(0.11));
              assertThat(bin.backlogKbit()).isCloseTo(2128 * bin.timeS(), within(3.0));
            });
  }

  @Test
  void aMetricSeesEachSlotWithItsCellBeforeItWeighs() {
    Set<Integer> cells = new HashSet<>();
    class Prepared implements Metric {
      private Slot slot;

      @Override
      public String name() {
        return "prepared";
      }

      @Override
      public void prepare(Slot next) {
        slot = next;
        cells.add(slot.cell());
      }

      @Override
      public double weight(Candidate candidate) {
        assertThat(slot.ues()).map(Ue::id).contains(candidate.ue().id());
        return 1;
      }
    }
    Scenario scenario =
        Scenarios.of(
            "slots",
            5,
            "carrier.bandwidthMhz",
            5,
            "network.sites",
            1,
            "link.model",
            "harq",
            "schedulers",
            List.of("jade:prepared"));

    new Drop(scenario, Traces.NONE, 10, 1)
        .run(Scenarios.CATALOG.withMetric(Prepared::new), DropListener.NONE);

    assertThat(cells).containsExactlyInAnyOrder(0, 1, 2);
  }

  @Test
  void theHalvesOfASlotMustAlternate() {
    try (SlotLoop loop = DROP.start(Scenarios.CATALOG, DropListener.NONE)) {
      assertThatThrownBy(loop::endSlot).hasMessage("no slot has begun");
      loop.beginSlot();
      assertThatThrownBy(loop::beginSlot).isInstanceOf(IllegalStateException.class);
    }
  }

  @Test
  void aPluginMayGrantTheCandidatesOfASchedulerThatItWraps() {
    Allocator lastOnly =
        new Allocator() {
          private final Scheduler inner = Scheduler.named("jade");

          @Override
          public String name() {
            return "last-only";
          }

          @Override
          public void allocate(Allocation allocation) {
            Slot alone = new Slot(allocation.slot().grid()).add(allocation.slot().ues().get(2));
            allocation.grant(inner.schedule(alone).candidates().get(0), 0, 10);
          }
        };
    Scenario scenario = Scenarios.atSnr(20, "slots", 5, "schedulers", List.of("last-only"));
    assertThat(
            new Drop(scenario, Traces.NONE, 3, 1)
                .run(Scenarios.CATALOG.with(() -> lastOnly), DropListener.NONE)
                .runs()
                .get(0)
                .ues())
        .map(ue -> ue.counts().getOrDefault(Counter.GRANTS, 0L))
        .containsExactly(0L, 0L, 5L);
  }

  private static String describe(int index, Slot slot) {
    return index
        + ": "
        + slot.ues().stream()
            .filter(ue -> ue.payloadBits() > 0)
            .map(ue -> ue.id() + "=" + ue.payloadBits())
            .toList();
  }
}
