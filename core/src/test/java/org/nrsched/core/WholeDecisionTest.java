package org.nrsched.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.lang.management.ManagementFactory;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Waveform;
import org.nrsched.core.testing.RandomSlots;

class WholeDecisionTest {
  private static final Grid GRID = Grid.on(new Bwp(0, 24)).build();
  private static final HarqConfig HARQ = new HarqConfig(4, false, 1, 0);
  private static final FailedBlock BLOCK = new FailedBlock(7, 2, 2216, 4, 1, 2.5);
  private static final Catalog CATALOG = Catalog.installed();

  private final Map<String, Scheduler> schedulers = new HashMap<>();

  @Test
  void aGrantMayLowerItsMcsAndRankButRaisesItsMcsOnlyWhereBlocksCanFail() {
    Slot slot = new Slot(GRID).add(ue("a"));
    assertThat(checked(own(false, all -> all.grant(all.candidates().get(0), 0, 4, 3, 1)), slot))
        .containsExactly(new Grant("a", 0, 4, 72, null, 3, 1, 504));
    Scheduler bold = own(false, all -> all.grant(all.candidates().get(0), 0, 4, 27, 2));
    assertThatThrownBy(() -> checked(bold, slot))
        .hasMessageContaining("mcs is 27, but must be at most 15 on an ideal link");
    assertThat(checked(bold, slot.harq(HARQ))).extracting(Grant::tbsBits).containsExactly(8456);
  }

  @ParameterizedTest
  @CsvSource({
    "28, 2, must be 0 to 27",
    "-1, 2, must be 0 to 27",
    "5, 3, must be 1 to 2",
    "5, 0, must be 1 to 2"
  })
  void anMcsOrARankThatDoesNotExistIsRefused(int mcs, int rank, String cause) {
    Slot slot = new Slot(GRID).harq(HARQ).add(ue("a"));
    BitSet first = BitSet.valueOf(new long[] {1});
    assertThatThrownBy(
            () ->
                checked(
                    own(false, all -> all.grant(all.candidates().get(0), 0, 4, mcs, rank)), slot))
        .isInstanceOf(IllegalGrantException.class)
        .hasMessageContaining(cause);
    assertThatThrownBy(
            () ->
                checked(
                    own(false, all -> all.grantRbgs(all.candidates().get(0), first, mcs, rank)),
                    slot))
        .hasMessageContaining(cause);
  }

  @Test
  void anOlderAllocatorGetsWhatTheRetransmissionsLeave() {
    Slot slot =
        new Slot(GRID)
            .harq(HARQ)
            .maxGrants(5)
            .add(ue("a").cqi(3, 3, 3, 3, 3, 9).failedBlock(BLOCK))
            .add(ue("b"))
            .add(new Ue("idle"));
    Allocation allocation = Scheduler.named("first-fit").schedule(slot);
    assertThat(allocation.retransmissions().grants())
        .containsExactly(new Grant("a", 20, 4, 92, null, 7, 2, 2216));
    assertThat(allocation.slot().ues()).extracting(Ue::id).containsExactly("b");
    assertThat(allocation.slot().maxGrants()).isEqualTo(4);
    assertThat(IntStream.range(0, 24).filter(allocation.slot()::isReserved))
        .containsExactly(20, 21, 22, 23);
    assertThat(slot.isReserved(20)).isFalse();
  }

  @Test
  void anAllocatorMayPlaceARetransmissionOnAnyRbsButNotChangeItsBlock() {
    Slot slot =
        new Slot(GRID)
            .harq(HARQ)
            .add(ue("a").rank(1).payloadBits(0).failedBlock(BLOCK))
            .add(ue("b"));
    Scheduler both =
        own(
            true,
            all -> {
              all.grant(all.candidates().get(1), 0, 8);
              all.grant(all.candidates().get(0), 8, 1);
            });
    assertThat(checked(both, slot))
        .extracting(Grant::ue, Grant::rbs, Grant::mcs, Grant::rank)
        .containsExactly(tuple("b", 8, 15, 2), tuple("a", 1, 7, 2));
    assertThat(both.schedule(slot).tbsBits(1)).isEqualTo(2216);
    assertThatThrownBy(
            () -> checked(own(true, all -> all.grant(all.candidates().get(0), 0, 4, 6, 2)), slot))
        .hasMessageContaining("mcs is 6, but must be 7");
  }

  @Test
  void ollaStepsOnFirstTransmissionsAloneAndLeavesTheCallersSlotAsItIs() {
    Scheduler scheduler = Scheduler.named("jade");
    Slot slot =
        new Slot(GRID)
            .harq(new HarqConfig(4, false, 2, -1))
            .add(ue("a").sinrOffsetDb(5).blerTarget(0.25));
    assertThat(scheduler.schedule(slot).slot().ues().get(0).sinrOffsetDb()).isEqualTo(4);
    slot.addFeedback(new Feedback("a", 0, 1, false))
        .addFeedback(new Feedback("a", 1, 1, true))
        .addFeedback(new Feedback("a", 2, 2, false));
    Slot adapted = scheduler.schedule(slot).slot();
    assertThat(adapted.ues().get(0).sinrOffsetDb()).isEqualTo(4 - 1.5 + 0.5);
    assertThat(slot.ues().get(0).sinrOffsetDb()).isEqualTo(5);
    assertThat(Scheduler.named("jade").schedule(adapted).slot().ues().get(0).sinrOffsetDb())
        .isEqualTo(3);
  }

  @Test
  void anAdapterIsFoundByTheOptionLinkUnlessTheAllocatorReadsThatItself() {
    LinkAdapter oneLayer =
        new LinkAdapter() {
          @Override
          public String name() {
            return "one-layer";
          }

          @Override
          public void adapt(Slot slot, Ue ue, Adaptation adaptation) {
            adaptation.rank(1);
            adaptation.offsetDb(3);
          }
        };
    Scheduler scheduler =
        CATALOG.withAdapter(() -> oneLayer).scheduler("jade:link=One_Layer", "pf");
    assertThat(scheduler.name()).isEqualTo("jade:pf:link=one-layer");
    assertThat(checked(scheduler, new Slot(GRID).harq(HARQ).add(ue("a"))))
        .extracting(Grant::rank, Grant::mcs)
        .containsExactly(tuple(1, 17));
    assertThatThrownBy(() -> Scheduler.named("jade:link=ola"))
        .hasMessageContaining("did you mean 'olla'?");
    Allocator older =
        new Allocator() {
          @Override
          public String name() {
            return "older";
          }

          @Override
          public void configure(Options options) {
            options.choice("link", "up", "down");
          }

          @Override
          public void allocate(Allocation allocation) {}
        };
    assertThat(CATALOG.with(() -> older).scheduler("older:link=down", "pf").adapter().name())
        .isEqualTo("olla");
  }

  @Test
  void chancesFollowTheRoundTripsOfTheFrame() {
    Upcoming dddsu = new Upcoming(new int[] {132, 132, 132, 84, 0}, new int[] {5, 4, 8, 7, 6});
    assertThat(IntStream.of(0, 4, 5, 9, 10, 100).map(ahead -> dddsu.chances(ahead, 4)))
        .containsExactly(1, 1, 2, 2, 3, 4);
    assertThat(dddsu.dataResPerRb(8)).isEqualTo(84);
  }

  @Property(tries = 300, seed = "3")
  void aForecastGivesTheMcsOfItsPlainMeanAndGrowthStopsWhereThatSuffices(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Slot slot = RandomSlots.limited(seed, 60, 4).harq(HARQ).adapted(true);
    Grid grid = slot.grid();
    slot.ues()
        .forEach(
            ue ->
                ue.forecastDb(
                    random.doubles(275, -15, 30).map(db -> Math.rint(db * 4) / 4).toArray(),
                    ue.cqiCount()));
    for (Candidate ue : scheduler("dase").schedule(slot).candidates()) {
      int start = random.nextInt(grid.bwp().rbs());
      int shortUntil = 0;
      for (int rbs = 1; start + rbs <= grid.bwp().rbs(); rbs++) {
        assertThat(ue.mcs(start, rbs)).isEqualTo(plainMcs(grid, ue.ue(), start, rbs));
        boolean suffices = ue.tbsBits(start, rbs) >= ue.ue().payloadBits();
        assertThat(ue.shortfallRbs(start, rbs) == 0).isEqualTo(suffices);
        assertThat(suffices && rbs < shortUntil).isFalse();
        assertThat(ue.metric(start, rbs)).isLessThanOrEqualTo(ue.metricCeiling(rbs));
        shortUntil = Math.max(shortUntil, rbs + ue.shortfallRbs(start, rbs));
      }
    }
  }

  @Property(tries = 600, seed = "4")
  void everyAllocatorIsLegalWithEveryAdapterAndRetransmissions(@ForAll long seed) {
    Slot slot = RandomSlots.withHarq(seed, seed % 5 == 0 ? 275 : 50, 12);
    for (Allocator allocator : CATALOG.allocators()) {
      for (LinkAdapter adapter : CATALOG.adapters()) {
        if (allocator.isContiguous() || slot.grid().waveform() == Waveform.CP_OFDM) {
          Allocation allocation =
              scheduler(allocator.name() + ":deadline:link=" + adapter.name()).schedule(slot);
          GrantChecker.check(allocation.slot(), allocation.grants());
          List<Grant> again =
              allocation.retransmissions() == null
                  ? List.of()
                  : allocation.retransmissions().grants();
          GrantChecker.check(slot, again);
          assertThat(again.size() + allocation.grantCount()).isLessThanOrEqualTo(slot.maxGrants());
          assertThat(
                  Stream.concat(again.stream(), allocation.grants().stream())
                      .flatMap(grant -> grant.intervals(slot.grid()).stream())
                      .flatMapToInt(run -> IntStream.range(run.startRb(), run.endRb())))
              .doesNotHaveDuplicates();
        }
      }
    }
  }

  @Test
  void warmSchedulersAllocateNoMemoryUnderHarq() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Slot slot =
        LongStream.range(0, 1000)
            .mapToObj(seed -> RandomSlots.withHarq(seed, 275, 30))
            .filter(
                s ->
                    s.ues().size() > 25
                        && s.maxGrants() > 25
                        && s.grid().waveform() == Waveform.CP_OFDM)
            .findFirst()
            .orElseThrow();
    for (String name :
        List.of(
            "packer:deadline",
            "packer:deadline:link=risk",
            "type0:link=risk",
            "packer0:link=risk")) {
      Scheduler scheduler = Scheduler.named(name);
      long fewestBytes = Long.MAX_VALUE;
      for (int i = 0; i < 10; i++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        scheduler.schedule(slot.number(10L * i));
        fewestBytes = Math.min(fewestBytes, threads.getCurrentThreadAllocatedBytes() - before);
      }
      assertThat(fewestBytes).as(name).isZero();
    }
  }

  private static int plainMcs(Grid grid, Ue ue, int startRb, int rbs) {
    long sum =
        IntStream.range(startRb, startRb + rbs)
            .mapToLong(rb -> centi(ue.forecastDbAt(grid.subbands().groupOf(rb))))
            .sum();
    long sinr = Math.floorDiv(sum, rbs) + centi(ue.sinrOffsetDb());
    long lowest = centi(grid.neededSinrDb(0));
    long left =
        Math.max(sinr, lowest)
            - Math.max(0, centi(10 * Math.log10(rbs)) - centi(10 * Math.log10(ue.fullPowerRbs())));
    return grid.isMcsFixed()
        ? grid.maxMcs()
        : IntStream.rangeClosed(0, grid.maxMcs())
            .filter(mcs -> sinr >= lowest - 600 && centi(grid.neededSinrDb(mcs)) <= left)
            .max()
            .orElse(-1);
  }

  private static long centi(double db) {
    return Math.round(100 * db);
  }

  private Scheduler scheduler(String name) {
    return schedulers.computeIfAbsent(name, key -> CATALOG.scheduler(key, "mlwdf"));
  }

  private static Ue ue(String id) {
    return new Ue(id).payloadBits(5000).rank(2).cqi(9);
  }

  private static List<Grant> checked(Scheduler scheduler, Slot slot) {
    Allocation allocation = scheduler.schedule(slot);
    GrantChecker.check(allocation.slot(), allocation.grants());
    return allocation.grants();
  }

  private static Scheduler own(boolean placesRetransmissions, Consumer<Allocation> rule) {
    return new Scheduler(
        new Allocator() {
          @Override
          public String name() {
            return "own";
          }

          @Override
          public boolean placesRetransmissions() {
            return placesRetransmissions;
          }

          @Override
          public void allocate(Allocation allocation) {
            rule.accept(allocation);
          }
        },
        Scheduler.named("jade:pf").metric());
  }
}
