package org.nrsched.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Waveform;
import org.nrsched.core.testing.RandomSlots;

class ControlChannelTest {
  private static final List<String> ALLOCATORS =
      List.of("jade", "jade-single-end", "dase", "date", "leap", "first-fit", "packer", "type0");
  private static final Grid GRID = Grid.on(new Bwp(0, 100)).build();

  @Property(tries = 150, seed = "1")
  void everyDciIsOnItsOwnCandidateAndSharesNoCce(@ForAll long seed, @ForAll boolean hasHarq) {
    Slot slot =
        RandomSlots.withControl(
            hasHarq ? RandomSlots.withHarq(seed, 100, 25) : RandomSlots.limited(seed, 100, 25),
            seed);
    for (String name : ALLOCATORS) {
      if (name.equals("type0") && slot.grid().waveform() != Waveform.CP_OFDM) {
        continue;
      }
      Allocation allocation =
          Scheduler.named(name + (hasHarq ? ":deadline:link=risk" : "")).schedule(slot);
      Set<Integer> taken =
          IntStream.range(0, slot.cces())
              .filter(slot::isCceReserved)
              .boxed()
              .collect(Collectors.toSet());
      for (Allocation part :
          Stream.of(allocation.retransmissions(), allocation).filter(Objects::nonNull).toList()) {
        GrantChecker.check(part);
        for (int grant = 0; grant < part.grantCount(); grant++) {
          Ue ue = part.candidate(grant).ue();
          int firstCce = part.firstCce(grant);
          assertThat(IntStream.range(0, ue.pdcchCandidateCount()).map(ue::firstCce))
              .contains(firstCce);
          for (int cce = firstCce; cce < firstCce + ue.aggregationLevel(); cce++) {
            assertThat(taken.add(cce)).as("%s, CCE %d", name, cce).isTrue();
          }
        }
      }
      assertThat(allocation.limits().freeCces()).as(name).isEqualTo(slot.cces() - taken.size());
    }
  }

  @Property(tries = 100, seed = "2")
  void aCoresetWithRoomForAllChangesNoGrant(@ForAll long seed) {
    for (String name : ALLOCATORS) {
      Slot slot = RandomSlots.plain(seed, 100, 25);
      List<Grant> free = Scheduler.named(name).schedule(slot).grants();
      slot.cces(100);
      for (int i = 0; i < slot.ues().size(); i++) {
        slot.ues().get(i).pdcchCandidates(4, new int[] {4 * i}, 1);
      }
      assertThat(Scheduler.named(name).schedule(slot).grants()).as(name).isEqualTo(free);
    }
  }

  @Property(tries = 200, seed = "3")
  void packerIsNeverBehindJade(@ForAll long seed) {
    Slot slot = RandomSlots.withControl(RandomSlots.limited(seed, 150, 30), seed);
    assertThat(Scheduler.named("packer").schedule(slot).served())
        .isGreaterThanOrEqualTo(Scheduler.named("jade").schedule(slot).served() * (1 - 1e-9));
  }

  @Test
  void packerGivesTheCoresetToManyStrongUesRatherThanToOneWeakUeWithMoreData() {
    Slot slot = new Slot(GRID).cces(16).add(ue("weak", 3000, 16, 0));
    for (int i = 0; i < 8; i++) {
      slot.add(ue("strong" + i, 1000, 2, 2 * i));
    }
    assertThat(Scheduler.named("jade:sum-rate").schedule(slot).grants())
        .extracting(Grant::ue)
        .containsExactly("weak");
    assertThat(Scheduler.named("packer:sum-rate").schedule(slot).served()).isEqualTo(8000);
  }

  @Test
  void anAllocatorThatKnowsNothingOfCcesSeesThatAUeIsBlockedAndKeepsTheRbs() {
    List<Boolean> answers = new ArrayList<>();
    Allocator old =
        new Allocator() {
          @Override
          public String name() {
            return "old";
          }

          @Override
          public void allocate(Allocation allocation) {
            for (Candidate ue : allocation.candidates()) {
              answers.add(allocation.grant(ue, allocation.limits().nextFree(0), 10));
            }
            allocation.grant(allocation.candidates().get(1), 50, 10, 0, 1);
          }
        };
    Slot slot =
        new Slot(GRID).cces(8).add(ue("a", 99, 4, 0)).add(ue("b", 99, 2, 2)).add(ue("c", 99, 4, 4));
    assertThat(
            GrantChecker.check(new Scheduler(old, Scheduler.named("jade").metric()).schedule(slot)))
        .extracting(grant -> grant.ue() + grant.startRb())
        .containsExactly("a0", "c10");
    assertThat(answers).containsExactly(true, false, true);
  }

  @Test
  void theCheckerRefusesADciOffItsCandidatesOrOnATakenCce() {
    Grant grant = new Grant("a", 0, 1, 0, null, 0, 1, 24);
    BitSet taken = new BitSet();
    taken.set(7);
    assertThatThrownBy(() -> GrantChecker.checkDci(grant, ue("a", 1, 4, 4), 0, taken))
        .hasMessageContaining("none of the UE's candidates");
    assertThatThrownBy(() -> GrantChecker.checkDci(grant, ue("a", 1, 4, 4), 4, taken))
        .hasMessageContaining("CCE 7");
  }

  @Test
  void aBlockThatTheUeHasNotHeardIsSentAgainOnAllItsRbs() {
    int[] rbs = new int[2];
    for (int unheard = 0; unheard < 2; unheard++) {
      Ue ue =
          new Ue("a")
              .cqi(9)
              .failedBlock(new FailedBlock(10, 1, GRID.tbsBits(10, 40, 1), 40, 1, 2))
              .blockIsUnheard(unheard == 1);
      Slot slot = new Slot(GRID).harq(new HarqConfig(4, true, 1, 0)).add(ue);
      rbs[unheard] =
          Scheduler.named("first-fit:link=olla-plus").schedule(slot).retransmissions().rbs(0);
    }
    assertThat(rbs[0]).isLessThan(40);
    assertThat(rbs[1]).isEqualTo(40);
  }

  @Test
  void riskSpendsIdleRbsOnALowerMcsWhereARetransmissionsDciWouldFindNoRoom() {
    IntUnaryOperator mcsWith =
        cces -> {
          Scheduler scheduler = Scheduler.named("first-fit:link=risk");
          Slot slot = new Slot(GRID).cces(cces).harq(new HarqConfig(4, true, 1, 0));
          slot.add(ue("a", 4000, 4, 0).averageBitsPerRb(500));
          for (int number = 0; number < 2000; number++) {
            scheduler.schedule(slot.number(number));
          }
          return scheduler.schedule(slot.number(2000)).mcs(0);
        };
    assertThat(mcsWith.applyAsInt(4)).isLessThan(mcsWith.applyAsInt(64));
  }

  private static Ue ue(String id, int bits, int level, int firstCce) {
    return new Ue(id).payloadBits(bits).cqi(9).pdcchCandidates(level, new int[] {firstCce}, 1);
  }
}
