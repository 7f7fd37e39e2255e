package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.DropResult;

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
        loop.question(1, 0).ifPresent(slot -> asked.add(describe(loop.slot(), slot)));
        loop.endSlot();
      }
      long deliveredBits = loop.tally(1, 0).get(Counter.BITS_DELIVERED);
      DropResult result = loop.runToEnd();
      assertThat(result).isEqualTo(DROP.run(Scenarios.CATALOG, DropListener.NONE));
      assertThat(result.runs().get(1).ues().get(0).counts())
          .containsEntry(Counter.BITS_DELIVERED, deliveredBits);
    }
    assertThat(asked).hasSize(48).isEqualTo(scheduled);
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
