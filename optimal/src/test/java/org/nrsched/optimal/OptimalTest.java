package org.nrsched.optimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.GrantChecker;
import org.nrsched.core.Grid;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.testing.KnownSlots;
import org.nrsched.core.testing.RandomSlots;

class OptimalTest {
  private final Scheduler served = Scheduler.named("optimal");
  private final Scheduler p1 = Scheduler.named("optimal:objective=p1");

  @Property(tries = 400, seed = "1")
  void itEqualsBruteForceOnTinySlots(@ForAll long seed) {
    Slot slot = seed % 2 == 0 ? RandomSlots.plain(seed, 12, 5) : RandomSlots.limited(seed, 12, 5);
    assertEqualsBruteForce(slot);
  }

  @Property(tries = 400, seed = "3")
  void itEqualsBruteForceOverEveryPlacementOfTheDcis(@ForAll long seed) {
    assertEqualsBruteForce(RandomSlots.withControl(RandomSlots.limited(seed, 12, 5), seed));
  }

  private void assertEqualsBruteForce(Slot slot) {
    for (Objective objective : Objective.values()) {
      Allocation allocation = (objective == Objective.P1 ? p1 : served).schedule(slot);
      GrantChecker.check(slot, allocation.grants());
      double value = objective == Objective.P1 ? allocation.p1() : allocation.served();
      assertThat(allocation.bound()).contains(new Allocation.Bound(value, true));
      allocation.clear();
      double best = bruteForce(allocation, objective, 0, new BitSet());
      assertThat(value).isCloseTo(best, within(1e-9 * best));
    }
  }

  /** The stages are tested alone too, because on tiny slots the first ones leave the later idle. */
  @Property(tries = 150, seed = "2")
  void theBeamAndTheFlowModelEachFindTheOptimum(@ForAll long seed) {
    Allocation allocation = served.schedule(RandomSlots.limited(seed, 14, 6));
    allocation.clear();
    double best = bruteForce(allocation, Objective.SERVED, 0, new BitSet());
    List<Arc> arcs =
        allocation.candidates().stream()
            .flatMap(
                ue -> Dominance.undominated(ue, allocation.limits(), Objective.SERVED).stream())
            .sorted(Comparator.comparingInt(Arc::startRb))
            .toList();
    assertThat(arcs.isEmpty()).isEqualTo(best == 0);
    if (best > 0) {
      Problem problem =
          new Problem(arcs, allocation.slot().grid().bwp().rbs(), DciBudget.of(allocation));
      Relaxation relaxation = LinearPrices.lowestBound(problem, List.of());
      assertThat(Choice.sum(BeamSearch.search(relaxation, best / 2, 1000).chosen()))
          .isCloseTo(best, within(1e-9 * best));
      assertThat(BeamSearch.search(relaxation, best / 2, 1).upperBound())
          .isGreaterThanOrEqualTo(best * (1 - 1e-9));
      assertThat(Choice.sum(FlowModel.solve(problem, best / 2, relaxation.bound(), 10).chosen()))
          .isCloseTo(best, within(1e-9 * best));
      assertThat(FlowModel.solve(problem, best * 1.001, 2 * best, 10))
          .isEqualTo(new SearchResult<>(List.of(), best * 1.001));
    }
  }

  @Test
  void itProvesEveryKnownOptimum() throws IOException {
    for (KnownSlots.Known known : KnownSlots.read("optima.jsonl")) {
      Allocation allocation = served.schedule(known.slot());
      GrantChecker.check(known.slot(), allocation.grants());
      assertThat(allocation.served())
          .isCloseTo(known.line().get("optimumServed").asDouble(), withinPercentage(1e-6));
      assertThat(allocation.bound().orElseThrow().proven()).isTrue();
    }
  }

  @Test
  void atItsWorkLimitItReturnsItsBestWithAValidBound() {
    Scheduler hurried = Scheduler.named("optimal:work=0");
    int unproven = 0;
    for (long seed = 0; seed < 30; seed++) {
      Slot slot = RandomSlots.plain(seed, 60, 12);
      Allocation allocation = hurried.schedule(slot);
      Allocation.Bound bound = allocation.bound().orElseThrow();
      assertThat(served.schedule(slot).served())
          .isBetween(allocation.served() * (1 - 1e-9), bound.upperBound() * (1 + 1e-9));
      unproven += bound.proven() ? 0 : 1;
    }
    assertThat(unproven).isPositive();
  }

  @Test
  void evenWithoutWorkItsBoundCountsTheCces() {
    Slot slot = new Slot(Grid.on(new Bwp(0, 48)).build()).cces(8);
    for (int i = 0; i < 6; i++) {
      slot.add(new Ue("u" + i).payloadBits(500).cqi(9).pdcchCandidates(4, new int[] {0, 4}, 2));
    }
    for (String name : List.of("optimal:sum-rate:work=0", "optimal:sum-rate:type=0:work=0")) {
      assertThat(Scheduler.named(name).schedule(slot).bound())
          .as(name)
          .contains(new Allocation.Bound(1000, true));
    }
  }

  @Test
  void withoutTheNativeLibraryOnlyOptimalFailsAndItSaysWhy() throws Exception {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.matches(".*ortools-(linux|darwin|win32).*")) {
        urls.add(Path.of(entry).toUri().toURL());
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Class<?> schedulers = loader.loadClass(Scheduler.class.getName());
      Class<?> slots = loader.loadClass(RandomSlots.class.getName());
      assertThat(scheduleSome(schedulers, slots, "jade")).isNotNull();
      assertThatThrownBy(() -> scheduleSome(schedulers, slots, "optimal"))
          .cause()
          .hasMessageContaining("native library of OR-Tools cannot load");
    }
  }

  private static Object scheduleSome(Class<?> schedulers, Class<?> slots, String name)
      throws ReflectiveOperationException {
    Object scheduler = schedulers.getMethod("named", String.class).invoke(null, name);
    Object allocation = null;
    for (long seed = 0; seed < 10; seed++) {
      Object slot =
          slots.getMethod("plain", long.class, int.class, int.class).invoke(null, seed, 40, 10);
      allocation = schedulers.getMethod("schedule", slot.getClass()).invoke(scheduler, slot);
    }
    return allocation;
  }

  /** Tries every UE on every interval that starts at {@code rb}, and leaving that RB idle. */
  private static double bruteForce(Allocation empty, Objective objective, int rb, BitSet used) {
    int bwpRbs = empty.slot().grid().bwp().rbs();
    if (rb == bwpRbs || used.cardinality() == empty.slot().maxGrants()) {
      return 0;
    }
    double best = bruteForce(empty, objective, rb + 1, used);
    for (Candidate ue : empty.candidates()) {
      for (int rbs = 1; rb + rbs <= bwpRbs && !used.get(ue.index()); rbs++) {
        if (empty.limits().allows(rb, rbs) && ue.tbsBits(rb, rbs) > 0) {
          double value =
              objective == Objective.P1
                  ? ue.metric(rb, rbs)
                  : ue.weight() * Math.min(ue.ue().payloadBits(), ue.tbsBits(rb, rbs));
          used.set(ue.index());
          if (ControlChannel.fits(empty, used)) {
            best = Math.max(best, value + bruteForce(empty, objective, rb + rbs, used));
          }
          used.clear(ue.index());
        }
      }
    }
    return best;
  }
}
