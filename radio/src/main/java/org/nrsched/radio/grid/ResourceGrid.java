package org.nrsched.radio.grid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.nrsched.core.internal.Check;
import org.nrsched.core.nr.Interval;

/**
 * One cell's symbols and RBs, from the current slot to some slots ahead. An assignment is booked
 * whole or not at all. Each direction has a plane of its own, as in FDD; in TDD, the frame keeps
 * the directions on different symbols. Not thread-safe.
 */
public final class ResourceGrid {
  /** One slot of one direction. */
  private static final class Plane {
    final List<Assignment> assignments = new ArrayList<>();
    final List<Assignment> view = Collections.unmodifiableList(assignments);

    /** By RB, a bit for each symbol that is taken. */
    final short[] taken;

    Plane(int rbs) {
      taken = new short[rbs];
    }

    void toggle(Resources resources) {
      short symbols = resources.symbols().mask();
      for (Interval run : resources.runs()) {
        for (int rb = run.startRb(); rb < run.endRb(); rb++) {
          taken[rb] ^= symbols;
        }
      }
    }

    void clear() {
      if (!assignments.isEmpty()) {
        assignments.clear();
        Arrays.fill(taken, (short) 0);
      }
    }
  }

  private final int rbs;
  private final int slotsAhead;
  private final Map<LinkDirection, Plane[]> rings = new EnumMap<>(LinkDirection.class);
  private int now;

  /** Makes an empty grid at slot 0, which takes bookings up to {@code slotsAhead} later. */
  public ResourceGrid(int rbs, int slotsAhead) {
    this.rbs = rbs;
    this.slotsAhead = slotsAhead;
    for (LinkDirection direction : LinkDirection.values()) {
      rings.put(
          direction,
          Stream.generate(() -> new Plane(rbs)).limit(slotsAhead + 1L).toArray(Plane[]::new));
    }
  }

  /** Forgets the current slot, and makes the next one current. */
  public void advance() {
    for (Plane[] ring : rings.values()) {
      ring[now % ring.length].clear();
    }
    now++;
  }

  /** Returns whether no booking has any of these symbols on any of these RBs. */
  public boolean isFree(Resources resources) {
    short[] taken = plane(resources.direction(), resources.slot()).taken;
    int symbols = 0;
    for (Interval run : resources.runs()) {
      Objects.checkFromIndexSize(run.startRb(), run.rbs(), rbs);
      for (int rb = run.startRb(); rb < run.endRb(); rb++) {
        symbols |= taken[rb];
      }
    }
    return (symbols & resources.symbols().mask()) == 0;
  }

  /** Books an assignment, or returns false and changes nothing if any of its resources is taken. */
  public boolean book(Assignment assignment) {
    Resources resources = assignment.resources();
    if (!isFree(resources)) {
      return false;
    }
    Plane plane = plane(resources.direction(), resources.slot());
    plane.assignments.add(assignment);
    plane.toggle(resources);
    return true;
  }

  /** Frees an assignment's resources, or returns false if it is not booked. */
  public boolean cancel(Assignment assignment) {
    Plane plane = plane(assignment.resources().direction(), assignment.slot());
    boolean wasBooked = plane.assignments.remove(assignment);
    if (wasBooked) {
      plane.toggle(assignment.resources());
    }
    return wasBooked;
  }

  /** Returns a slot's assignments in the order of their booking. The list follows the grid. */
  public List<Assignment> assignments(LinkDirection direction, int slot) {
    return plane(direction, slot).view;
  }

  private Plane plane(LinkDirection direction, int slot) {
    Check.range("a slot of the resource grid", slot, now, now + slotsAhead);
    return requireNonNull(rings.get(direction))[slot % (slotsAhead + 1)];
  }
}
