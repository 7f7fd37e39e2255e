package org.nrsched.core.nr;

import java.util.Arrays;
import org.nrsched.core.internal.Check;

/**
 * A BWP cut into RBGs, subbands or the groups of coarse type 1 (TS 38.214 5.1.2.2.1). Groups align
 * to the common RB grid, so the first and the last can be short.
 */
public final class RbGroups {
  private final int nominalRbs;
  private final int[] starts;
  private final int[] groupOfRb;

  /** Cuts {@code bwp} into groups of {@code nominalRbs}. */
  public RbGroups(Bwp bwp, int nominalRbs) {
    this.nominalRbs = Check.range("group size", nominalRbs, 1, Bwp.MAX_RBS);
    int offset = bwp.startRb() % nominalRbs;
    starts = new int[Tbs.ceilDiv(bwp.rbs() + offset, nominalRbs) + 1];
    Arrays.setAll(starts, group -> Math.max(0, Math.min(bwp.rbs(), group * nominalRbs - offset)));
    groupOfRb = new int[bwp.rbs() + 1];
    Arrays.setAll(groupOfRb, rb -> rb < bwp.rbs() ? (rb + offset) / nominalRbs : count());
  }

  /** Returns the size of a whole group. */
  public int nominalRbs() {
    return nominalRbs;
  }

  /** Returns the number of groups. */
  public int count() {
    return starts.length - 1;
  }

  /** Returns a group's first RB; for {@link #count()}, the size of the BWP. */
  public int startRb(int group) {
    return starts[group];
  }

  /** Returns the RB after a group's last. */
  public int endRb(int group) {
    return starts[group + 1];
  }

  /** Returns a group's size. */
  public int rbs(int group) {
    return endRb(group) - startRb(group);
  }

  /** Returns the group of an RB; for the size of the BWP, {@link #count()}. */
  public int groupOf(int rb) {
    return groupOfRb[rb];
  }

  /** Returns whether a group starts at {@code rb}, or the BWP ends there. */
  public boolean isBoundary(int rb) {
    return starts[groupOfRb[rb]] == rb;
  }
}
