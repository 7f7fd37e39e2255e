package org.nrsched.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Waveform;
import org.nrsched.core.testing.KnownSlots;
import org.nrsched.core.testing.RandomSlots;

class SchedulersTest {
  private static final List<String> WITH_PLAIN_VERSION =
      List.of("jade", "jade-single-end", "dase", "date", "leap", "type0", "first-fit");
  private static final Catalog CATALOG = Catalog.installed();

  /** Shared by all tries, so that state left over from an earlier slot shows. */
  private final Map<String, Scheduler> schedulers = new HashMap<>();

  @Test
  void everySlotWithAKnownAnswerMatches() throws IOException {
    for (KnownSlots.Known known : KnownSlots.read("heuristics.jsonl")) {
      for (Map.Entry<String, JsonNode> expected : known.line().get("expected").properties()) {
        List<Grant> grants = scheduler(expected.getKey()).schedule(known.slot()).grants();
        Map<String, Object> actual = new HashMap<>();
        for (Grant grant : grants) {
          actual.put(
              grant.ue(),
              Map.of(
                  "rbs", rbs(known.slot(), grant), "mcs", grant.mcs(), "tbsBits", grant.tbsBits()));
        }
        assertThat(new ObjectMapper().<JsonNode>valueToTree(actual))
            .as(expected.getKey())
            .isEqualTo(expected.getValue());
      }
    }
  }

  @Property(tries = 500, seed = "1")
  void fastSchedulersMatchTheirPlainVersions(@ForAll long seed) {
    Slot slot = RandomSlots.plain(seed, seed % 10 == 0 ? 275 : 60, 9);
    for (String name : WITH_PLAIN_VERSION) {
      Map<String, List<Integer>> actual = new HashMap<>();
      scheduler(name)
          .schedule(slot)
          .grants()
          .forEach(grant -> actual.put(grant.ue(), rbs(slot, grant)));
      assertThat(actual).as(name).isEqualTo(PlainSchedulers.schedule(name, slot));
    }
  }

  @Property(tries = 1500, seed = "2")
  void grantsAreLegalUnderAnyLimitsAndExplainingChangesNothing(@ForAll long seed) {
    Slot slot = RandomSlots.limited(seed, seed % 5 == 0 ? 275 : 50, 12);
    List<Metric> metrics = CATALOG.metrics();
    String metric = metrics.get(Math.floorMod(seed, metrics.size())).name();
    for (Allocator allocator : CATALOG.allocators()) {
      Scheduler scheduler = scheduler(allocator.name() + ":" + metric);
      if (allocator.isContiguous() || slot.grid().waveform() == Waveform.CP_OFDM) {
        List<Grant> grants = scheduler.schedule(slot).grants();
        GrantChecker.check(slot, grants);
        assertThat(scheduler.explain(slot, new Explanation()).grants())
            .as(scheduler.name())
            .isEqualTo(grants);
      } else {
        assertThatThrownBy(() -> scheduler.schedule(slot)).hasMessageContaining("no type-0");
      }
    }
  }

  @Test
  void warmSchedulersAllocateNoMemory() {
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    Slot slot =
        LongStream.range(0, 1000)
            .mapToObj(seed -> RandomSlots.plain(seed, 275, 30))
            .filter(s -> s.ues().size() > 25 && s.grid().bwp().rbs() > 200)
            .findFirst()
            .orElseThrow();
    for (Allocator allocator : CATALOG.allocators()) {
      Scheduler scheduler = scheduler(allocator.name() + ":deadline");
      long fewestBytes = Long.MAX_VALUE;
      for (int i = 0; i < 5; i++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        scheduler.schedule(slot);
        fewestBytes = Math.min(fewestBytes, threads.getCurrentThreadAllocatedBytes() - before);
      }
      assertThat(fewestBytes).as(allocator.name()).isZero();
    }
  }

  @Test
  void aPowerLimitedFullBufferStopsWhereItsTbsPeaks() {
    Slot slot =
        new Slot(Grid.on(new Bwp(0, 273)).build())
            .add(new Ue("edge").payloadBits(Ue.MAX_PAYLOAD_BITS).cqi(3).fullPowerRbs(4));
    for (Allocator allocator : CATALOG.allocators()) {
      assertThat(scheduler(allocator.name()).schedule(slot).grants())
          .as(allocator.name())
          .singleElement()
          .satisfies(
              grant -> {
                assertThat(grant.rbs()).isBetween(4, 20);
                assertThat(grant.tbsBits()).isGreaterThanOrEqualTo(slot.grid().tbsBits(3, 4, 1));
              });
    }
  }

  @Test
  void growthPassesOverARunThatIsTooShort() {
    Slot slot =
        new Slot(Grid.on(new Bwp(0, 50)).build())
            .reserve(2, 3)
            .add(new Ue("a").payloadBits(5000).cqi(9));
    assertThat(scheduler("dase").schedule(slot).grants())
        .singleElement()
        .extracting(Grant::startRb, Grant::rbs)
        .containsExactly(5, 10);
  }

  @Test
  void roundRobinServesTheLongestWaitWhateverTheChannel() {
    Slot slot =
        new Slot(Grid.on(new Bwp(0, 10)).build())
            .add(new Ue("strong").payloadBits(1_000_000).cqi(15).slotsSinceGrant(2))
            .add(new Ue("weak").payloadBits(1_000_000).cqi(1).slotsSinceGrant(3));
    assertThat(scheduler("first-fit:round-robin").schedule(slot).grants())
        .extracting(Grant::ue)
        .containsExactly("weak");
  }

  @Test
  void theSeedDecidesAFullTieInDase() {
    Slot slot =
        new Slot(Grid.on(new Bwp(0, 1)).build())
            .add(new Ue("a").payloadBits(9000).cqi(5))
            .add(new Ue("b").payloadBits(9000).cqi(5));
    long winsOfA =
        LongStream.range(0, 400)
            .filter(
                seed ->
                    scheduler("dase").schedule(slot.seed(seed)).grants().get(0).ue().equals("a"))
            .count();
    assertThat(winsOfA).isBetween(160L, 240L);
  }

  @Test
  void namesAreFoundInAnyCaseAndMisspellingsGetAHint() {
    assertThat(Scheduler.named("JADE:Sum_Rate").name()).isEqualTo("jade:sum-rate");
    assertThatThrownBy(() -> Scheduler.named("jaed")).hasMessageContaining("did you mean 'jade'?");
    assertThatThrownBy(() -> Scheduler.named("jade:pf:speed=1"))
        .hasMessageContaining("unknown option 'speed'");
  }

  private Scheduler scheduler(String name) {
    return schedulers.computeIfAbsent(name, key -> CATALOG.scheduler(key, "mlwdf"));
  }

  private static List<Integer> rbs(Slot slot, Grant grant) {
    return grant.intervals(slot.grid()).stream()
        .flatMap(run -> IntStream.range(run.startRb(), run.endRb()).boxed())
        .toList();
  }
}
