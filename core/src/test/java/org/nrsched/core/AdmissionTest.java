package org.nrsched.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nrsched.core.nr.Bwp;

/** A cell of 50 RBs on an ideal link, in which each UE gets a packet every 10 slots. */
class AdmissionTest {
  private static final Grid GRID = Grid.on(new Bwp(0, 50)).build();
  private static final int PERIOD_SLOTS = 10;
  private static final double TARGET = 1e-3;

  private final List<Ue> ues = new ArrayList<>();
  private final Slot slot = new Slot(GRID);
  private Scheduler scheduler = Scheduler.named("first-fit:deadline");

  /** At CQI 11, a packet of this size takes a tenth of the cell. */
  private long packetBits = GRID.tbsBits(GRID.mcsTable().mcsOfCqi(11), 50, 1);

  private int maxGrants = Bwp.MAX_RBS;

  @Test
  void aCellWithRoomKeepsEveryTarget() {
    add(7, 11);
    run(1000);
    assertThat(admissions()).containsOnly(1.0);
  }

  @Test
  void anOverloadedCellKeepsTheTargetsOfItsCheapestUes() {
    add(12, 5);
    add(7, 11);
    run(1000);
    assertThat(admissions().subList(12, 19)).containsOnly(1.0);
    assertThat(admissions().subList(0, 12)).filteredOn(share -> share == 0).hasSizeGreaterThan(9);
  }

  @Test
  void theSameUesStayAdmittedAmongEquals() {
    add(30, 11);
    run(1000);
    List<Double> before = admissions();
    run(1000);
    assertThat(before).filteredOn(share -> share == 1).hasSizeBetween(7, 10);
    for (int ue = 0; ue < ues.size(); ue++) {
      assertThat(before.get(ue) < 1 || admissions().get(ue) > 0.7).as("UE %d", ue).isTrue();
    }
  }

  @Test
  void aHigherPriorityIsAdmittedFirst() {
    add(30, 11);
    ues.subList(23, 30).forEach(ue -> ue.priority(20));
    run(1000);
    assertThat(admissions().subList(23, 30)).containsOnly(1.0);
  }

  @Test
  void aGuaranteedUeIsAdmittedThoughItIsTheCostliest() {
    add(1, 5);
    add(30, 11);
    ues.get(0).guarantee(1000 * (double) packetBits / PERIOD_SLOTS / GRID.slotMs(), 0);
    run(1000);
    assertThat(admissions().get(0)).isEqualTo(1);
  }

  @Test
  void grantsCanBeWhatIsShort() {
    packetBits = 100;
    maxGrants = 1;
    add(30, 11);
    run(1000);
    assertThat(admissions()).filteredOn(share -> share > 0.5).hasSizeBetween(6, 10);
  }

  @Test
  void whereCcesAreShortTheUesWithTheSmallestDcisAreAdmitted() {
    packetBits = 100;
    add(40, 11);
    slot.cces(4);
    for (int i = 0; i < ues.size(); i++) {
      ues.get(i)
          .pdcchCandidates(
              i < 20 ? 4 : 1, i < 20 ? new int[] {0} : new int[] {0, 1, 2, 3}, i < 20 ? 1 : 4);
    }
    run(1000);
    assertThat(admissions().subList(20, 40)).containsOnly(1.0);
    assertThat(admissions().subList(0, 20)).filteredOn(share -> share == 0).hasSizeGreaterThan(5);
  }

  @Test
  void aRefusedUeIsAdmittedOnceOthersLeave() {
    add(30, 11);
    run(1000);
    ues.removeIf(ue -> scheduler.metric().admission(ue) > 0);
    ues.subList(5, ues.size()).clear();
    run(4000);
    assertThat(admissions()).containsOnly(1.0);
  }

  @Test
  void onlyTheAllocatorsCopyOfARefusedUeLosesItsTarget() {
    add(30, 11);
    run(1000);
    assertThat(ues).map(Ue::dropProbability).containsOnly(TARGET);
    assertThat(scheduler.lastSlot().ues()).map(Ue::dropProbability).contains(1.0);
  }

  @Test
  void sharedLossRefusesNobody() {
    scheduler = Scheduler.named("first-fit:deadline:loss=shared");
    add(30, 11);
    run(1000);
    assertThat(admissions()).containsOnly(1.0);
  }

  @Test
  void slotsWithoutNumbersRefuseNobody() {
    add(30, 11);
    ues.forEach(ue -> slot.add(ue.payloadBits(100 * packetBits)));
    for (int i = 0; i < 100; i++) {
      scheduler.schedule(slot);
    }
    assertThat(admissions()).containsOnly(1.0);
  }

  @Test
  void itAllocatesNoMemoryOnceWarm() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    add(30, 11);
    run(1000);
    long fewestBytes = Long.MAX_VALUE;
    for (int i = 0; i < 5; i++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      run(50);
      fewestBytes = Math.min(fewestBytes, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(fewestBytes).isZero();
  }

  @Test
  void loadsInTheWrongOrderAreRefused() {
    assertThatThrownBy(() -> Scheduler.named("jade:deadline:admitLoad=0.9:refuseLoad=0.5"))
        .hasMessageContaining("refuseLoad", "0.9");
  }

  @Test
  void anOptionThatSharedLossIgnoresIsRefused() {
    assertThatThrownBy(() -> Scheduler.named("jade:deadline:loss=shared:admitLoad=0.5"))
        .hasMessage("admitLoad has no effect with loss=shared");
  }

  private void add(int count, int cqi) {
    for (int i = 0; i < count; i++) {
      ues.add(
          new Ue("ue" + ues.size())
              .cqi(cqi)
              .averageBitsPerRb(GRID.tbsBits(GRID.mcsTable().mcsOfCqi(cqi), 50, 1) / 50.0)
              .delayBudgetMs(PERIOD_SLOTS * GRID.slotMs())
              .dropProbability(TARGET));
    }
  }

  /** Each packet takes the place of what is left of the last. */
  private void run(int slots) {
    for (int step = 0; step < slots; step++) {
      slot.clear().maxGrants(maxGrants).number(slot.number() + 1);
      for (int i = 0; i < ues.size(); i++) {
        Ue ue = ues.get(i);
        long age = (slot.number() + i) % PERIOD_SLOTS;
        ue.payloadBits(age == 0 ? packetBits : ue.payloadBits());
        slot.add(ue.holDelayMs((double) (age + 1) * GRID.slotMs()));
      }
      Allocation allocation = scheduler.schedule(slot);
      for (int grant = 0; grant < allocation.grantCount(); grant++) {
        for (int i = 0; i < ues.size(); i++) {
          Ue ue = ues.get(i);
          if (ue.id().equals(allocation.candidate(grant).ue().id())) {
            ue.payloadBits(Math.max(0, ue.payloadBits() - allocation.tbsBits(grant)));
          }
        }
      }
    }
  }

  private List<Double> admissions() {
    return ues.stream().map(scheduler.metric()::admission).toList();
  }
}
