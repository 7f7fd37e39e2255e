package org.nrsched.radio.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nrsched.core.nr.Interval;

class ResourceGridTest {
  private static final int RBS = 24;

  /** One symbol of one RB. */
  private record Element(LinkDirection direction, int slot, int symbol, int rb) {}

  @Property(tries = 200, seed = "1")
  void bookingAndCancellingAgreeWithAPlainListOfElements(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int slotsAhead = random.nextInt(4);
    ResourceGrid grid = new ResourceGrid(RBS, slotsAhead);
    List<Assignment> plain = new ArrayList<>();
    List<Assignment> tried = new ArrayList<>();
    Set<String> outcomes = new HashSet<>();
    int now = 0;
    for (int step = 0; step < 300; step++) {
      int action = random.nextInt(40);
      if (action == 0) {
        int past = now++;
        grid.advance();
        plain.removeIf(assignment -> assignment.slot() == past);
        tried.removeIf(assignment -> assignment.slot() == past);
      } else if (action < 14 && !tried.isEmpty()) {
        Assignment any = tried.get(random.nextInt(tried.size()));
        boolean wasBooked = plain.remove(any);
        assertThat(grid.cancel(any)).isEqualTo(wasBooked);
        outcomes.add("cancel " + wasBooked);
      } else {
        Assignment next = random(random, step, now + random.nextInt(slotsAhead + 1));
        Set<Element> wanted = elements(next).collect(Collectors.toSet());
        boolean isFree = plain.stream().flatMap(this::elements).noneMatch(wanted::contains);
        assertThat(grid.isFree(next.resources())).isEqualTo(isFree);
        assertThat(grid.book(next)).isEqualTo(isFree);
        tried.add(next);
        if (isFree) {
          plain.add(next);
        }
        outcomes.add("book " + isFree);
      }
      int slot = now + random.nextInt(slotsAhead + 1);
      for (LinkDirection direction : LinkDirection.values()) {
        assertThat(grid.assignments(direction, slot))
            .isEqualTo(
                plain.stream()
                    .filter(
                        each -> each.slot() == slot && each.resources().direction() == direction)
                    .toList());
      }
    }
    assertThat(outcomes).hasSize(4);
  }

  @Test
  void aSlotInThePastOrBeyondTheHorizonIsRefused() {
    ResourceGrid grid = new ResourceGrid(RBS, 2);
    grid.advance();
    for (int slot : new int[] {0, 4}) {
      assertThatThrownBy(() -> grid.book(random(new SplittableRandom(1), 0, slot)))
          .hasMessageContaining("1 to 3");
    }
  }

  private static Assignment random(SplittableRandom random, int ue, int slot) {
    int first = random.nextInt(Symbols.PER_SLOT);
    int[] edges =
        random.ints(0, RBS + 1).distinct().limit(2L * random.nextInt(1, 3)).sorted().toArray();
    List<Interval> runs =
        IntStream.range(0, edges.length / 2)
            .mapToObj(i -> new Interval(edges[2 * i], edges[2 * i + 1] - edges[2 * i]))
            .toList();
    Symbols symbols = new Symbols(first, 1 + random.nextInt(Symbols.PER_SLOT - first));
    LinkDirection direction = random.nextBoolean() ? LinkDirection.DOWNLINK : LinkDirection.UPLINK;
    return Assignments.of(ue, new Resources(direction, slot, symbols, runs, 12), null, 1);
  }

  private Stream<Element> elements(Assignment assignment) {
    Resources taken = assignment.resources();
    List<Element> elements = new ArrayList<>();
    for (Interval run : taken.runs()) {
      for (int rb = run.startRb(); rb < run.endRb(); rb++) {
        for (int i = 0; i < taken.symbols().count(); i++) {
          elements.add(
              new Element(taken.direction(), taken.slot(), taken.symbols().first() + i, rb));
        }
      }
    }
    return elements.stream();
  }
}
