package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.Allocation;
import org.nrsched.core.Scheduler;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.DropResult;

class BookingAheadTest {
  private static final Object[] UPLINK = {
    "carrier.direction", "uplink", "carrier.bandwidthMhz", 10, "slots", 200
  };

  @Test
  void eachUplinkSlotIsGrantedInTheLastDownlinkSlotThatIsK2Before() {
    Scenario scenario = Scenarios.of(Scenarios.concat(UPLINK, "carrier.tddPattern", "DSUUU"));
    List<String> granted = new ArrayList<>();
    try (SlotLoop loop =
        new Drop(scenario, Traces.NONE, 2, 1).start(Scenarios.CATALOG, DropListener.NONE)) {
      while (loop.slot() < 10) {
        loop.beginSlot();
        while (loop.schedulerInput(0, 0).isPresent()) {
          granted.add(loop.slot() + ">" + loop.schedulerInput(0, 0).orElseThrow().number());
          loop.grantNext();
        }
        loop.endSlot();
      }
    }
    assertThat(granted).containsExactly("0>2", "1>3", "1>4", "5>7", "6>8", "6>9");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 9})
  void aPacketIsGrantedOnceHoweverLongTheGrantTakes(int k2) {
    Object[] periodic = {
      "uplink.grantDelaySlots",
      k2,
      "traffic",
      List.of(
          Scenarios.traffic(
              "name",
              "a",
              "model",
              "periodic",
              "packetBits",
              800,
              "packetsPerSecond",
              100.0,
              "delayBudgetMs",
              50.0,
              "dropProbability",
              0.01))
    };
    DropResult.Outcome ue = outcome(Scenarios.atSnr(20, Scenarios.concat(UPLINK, periodic)));
    assertThat(ue.counts().get(Counter.GRANTS))
        .isEqualTo(ue.counts().get(Counter.PACKETS_DELIVERED))
        .isGreaterThan(8);
    assertThat(ue.delays().keySet()).containsExactly(2 + k2 + 1);
  }

  @Test
  void aPacketThatWillExpireBeforeItsGrantGetsNone() {
    Object[] hopeless = {
      "uplink.grantDelaySlots", 8, "traffic", List.of(Scenarios.packets("a", 800, 500, 4, 0.1))
    };
    DropResult.Outcome ue = outcome(Scenarios.atSnr(20, Scenarios.concat(UPLINK, hopeless)));
    assertThat(ue.counts()).containsKey(Counter.BITS_LOST).doesNotContainKey(Counter.GRANTS);
  }

  @Test
  void aBookedBlockHoldsItsHarqProcess() {
    Object[] oneProcess = {
      "link.model", "harq", "link.harqProcesses", 1, "uplink.grantDelaySlots", 6
    };
    DropResult.Outcome ue = outcome(Scenarios.atSnr(20, Scenarios.concat(UPLINK, oneProcess)));
    // The round trip is K2 and the feedback's 4 slots.
    assertThat(ue.counts()).containsEntry(Counter.GRANTS, 200L / 10);
  }

  @Test
  void proportionalFairCountsTheGrantsThatAreNotYetSent() {
    Object[] turns = {
      "schedulers", List.of("first-fit:pf"), "limits.maxGrants", 1, "uplink.grantDelaySlots", 8
    };
    List<String> served = new ArrayList<>();
    DropListener listener =
        new DropListener() {
          @Override
          public void scheduled(
              int index, int cell, int slot, Scheduler scheduler, Allocation allocation) {
            served.add(allocation.candidate(0).ue().id());
          }
        };
    new Drop(Scenarios.atSnr(20, Scenarios.concat(UPLINK, turns)), Traces.NONE, 2, 1)
        .run(Scenarios.CATALOG, listener);
    assertThat(served.subList(0, 6)).containsExactly("ue0", "ue1", "ue0", "ue1", "ue0", "ue1");
  }

  private static DropResult.Outcome outcome(Scenario scenario) {
    return Scenarios.run(scenario, 1, 1).runs().get(0).ues().get(0);
  }
}
