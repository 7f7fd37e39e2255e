package org.nrsched.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.nr.Bwp;

class UeLifecycleTest {
  private static final Grid GRID = Grid.on(new Bwp(0, 50)).build();
  private static final HarqConfig HARQ = new HarqConfig(4, false, 1, 0);

  /** Like a plug-in of an older release, it has two roles and declares no needs. */
  private static final class Listener implements Metric, LinkAdapter {
    final Set<String> known = new HashSet<>();

    @Override
    public String name() {
      return "listener";
    }

    @Override
    public void addUe(String id) {
      assertThat(known.add(id)).isTrue();
    }

    @Override
    public void removeUe(String id) {
      assertThat(known.remove(id)).isTrue();
    }

    @Override
    public double weight(Candidate candidate) {
      return known.contains(candidate.ue().id()) ? 1 : Double.NaN;
    }

    @Override
    public void adapt(Slot slot, Ue ue, Adaptation adaptation) {}
  }

  private final Listener listener = new Listener();
  private final Scheduler listened =
      new Scheduler(Scheduler.named("first-fit").allocator(), listener, listener);

  @Test
  void partsHearOfEachUeOnceWhetherOrNotItIsAnnounced() {
    listened.addUe("a");
    listened.addUe("a");
    Slot slot = slot(0).add(ue("a")).add(ue("b")).addFeedback(new Feedback("c", 0, 1, true));
    listened.schedule(slot);
    assertThat(listener.known).containsExactlyInAnyOrder("a", "b", "c");

    listened.removeUe("b");
    listened.removeUe("unknown");
    assertThat(listener.known).containsExactlyInAnyOrder("a", "c");
    listened.schedule(slot);
    assertThat(listener.known).containsExactlyInAnyOrder("a", "b", "c");
  }

  @Test
  void onAnIdealLinkUesAreTrackedOnlyForAPartThatListens() {
    listened.schedule(new Slot(GRID).add(ue("a")));
    assertThat(listener.known).containsExactly("a");
    assertThat(UeRegistry.listens(Scheduler.named("jade:deadline").metric())).isTrue();
    assertThat(UeRegistry.listens(Scheduler.named("jade:mlwdf").metric())).isFalse();
  }

  @Test
  void onlyUnannouncedUesThatSlotsNoLongerNameAreEvicted() {
    listened.addUe("announced");
    int passing = 0;
    for (int number = 0; number < 45; number++) {
      Slot slot = slot(number).add(ue("regular"));
      for (int i = 0; i < UeRegistry.KEPT_UES / 10; i++) {
        slot.add(new Ue("passing" + passing++));
      }
      assertThat(listened.schedule(slot).grants().get(0).ue()).isEqualTo("regular");
      assertThat(listener.known.size()).isLessThan(22 * UeRegistry.KEPT_UES / 10);
      String oldestKept = "passing" + Math.max(0, passing - UeRegistry.KEPT_UES);
      assertThat(listener.known.containsAll(List.of("announced", oldestKept))).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"olla", "olla-plus", "risk"})
  void anAdapterStartsAfreshWithAUeThatComesBack(String adapter) {
    // A new UE of another name shares the cell's history, and has none of its own.
    List<List<Double>> sinrsDb = new ArrayList<>();
    for (String plan : List.of("stays", "returns", "new")) {
      Scheduler scheduler = Scheduler.named("first-fit:link=" + adapter);
      for (int number = 1; number < 20; number++) {
        scheduler.schedule(
            slot(number).add(ue("a")).addFeedback(new Feedback("a", number - 1, 1, false)));
      }
      if (plan.equals("returns")) {
        scheduler.removeUe("a");
        scheduler.addUe("a");
      }
      Slot next = slot(20).add(ue(plan.equals("new") ? "b" : "a"));
      Ue seen = scheduler.schedule(next).slot().ues().get(0);
      sinrsDb.add(
          List.of(seen.sinrOffsetDb(), seen.forecastCount() > 0 ? seen.forecastDbAt(0) : 0));
    }
    assertThat(sinrsDb.get(1)).isEqualTo(sinrsDb.get(2)).isNotEqualTo(sinrsDb.get(0));
  }

  @Test
  void deadlineAdmitsARefusedUeThatComesBack() {
    Scheduler scheduler = Scheduler.named("first-fit:deadline");
    Ue greedy = ue("a").averageBitsPerRb(100);
    for (int number = 0; number < 100; number++) {
      scheduler.schedule(slot(number).add(greedy.payloadBits(100_000L * (number + 1))));
    }
    assertThat(scheduler.metric().admission(greedy)).isZero();

    scheduler.removeUe("a");
    scheduler.addUe("a");
    for (int number = 100; number < 120; number++) {
      scheduler.schedule(slot(number).add(greedy.payloadBits(100)));
      assertThat(scheduler.metric().admission(greedy)).isEqualTo(1);
    }
  }

  @Test
  void onlyAPlugInNeedsAWatchedThread() {
    Catalog catalog = Catalog.installed();
    assertThat(Stream.of(catalog.allocators(), catalog.metrics()).<Part>flatMap(List::stream))
        .allMatch(part -> part.needs().isEmpty());
    assertThat(needs(Scheduler.named("jade"))).containsExactly(Need.OUTER_LOOP_SETTINGS);
    assertThat(needs(Scheduler.named("jade:link=olla-plus"))).containsExactly(Need.IDLE_UES);
    assertThat(needs(Scheduler.named("jade:link=risk"))).containsExactly(Need.IDLE_UES);
    assertThat(needs(listened)).containsExactly(Need.values());
  }

  private static Stream<Need> needs(Scheduler scheduler) {
    return Stream.of(Need.values()).filter(scheduler::needs);
  }

  private static Slot slot(int number) {
    return new Slot(GRID).harq(HARQ).number(number);
  }

  private static Ue ue(String id) {
    return new Ue(id).payloadBits(5_000).cqi(9).delayBudgetMs(20);
  }
}
