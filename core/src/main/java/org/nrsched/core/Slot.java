package org.nrsched.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.nrsched.core.internal.Check;
import org.nrsched.core.nr.Bwp;

/**
 * One scheduling problem. Mutable, so that it can be reused without allocating; not thread-safe.
 */
public final class Slot {
  private final Grid grid;
  private final List<Ue> ues = new ArrayList<>();
  private final List<Ue> uesView = Collections.unmodifiableList(ues);
  private final BitSet reserved = new BitSet(Bwp.MAX_RBS);
  private int maxGrants = Bwp.MAX_RBS;
  private long seed;

  /** Makes a slot with no UE and every RB free. */
  public Slot(Grid grid) {
    this.grid = grid;
  }

  /** Returns the grid. */
  public Grid grid() {
    return grid;
  }

  /** Returns the UEs in the order that breaks ties. */
  public List<Ue> ues() {
    return uesView;
  }

  /** Adds a UE, whose id no other UE of the slot may have. */
  public Slot add(Ue ue) {
    checkFits(ue);
    ues.add(ue);
    return this;
  }

  /** Keeps RBs out of every grant. */
  public Slot reserve(int startRb, int rbs) {
    Check.range("a reservation's startRb", startRb, 0, grid.bwp().rbs() - 1);
    Check.range("a reservation's rbs", rbs, 1, grid.bwp().rbs() - startRb);
    reserved.set(startRb, startRb + rbs);
    return this;
  }

  /** Returns whether an RB is kept out of every grant. */
  public boolean isReserved(int rb) {
    return reserved.get(rb);
  }

  /** Returns the cap on grants. */
  public int maxGrants() {
    return maxGrants;
  }

  /** Caps the number of grants; the default of 275 never binds. */
  public Slot maxGrants(int grants) {
    maxGrants = Check.range("maxGrants", grants, 0, Bwp.MAX_RBS);
    return this;
  }

  /** Returns the seed of any random draw that a scheduler makes. */
  public long seed() {
    return seed;
  }

  /** Sets the seed of any random draw that a scheduler makes; 0 by default. */
  public Slot seed(long value) {
    seed = value;
    return this;
  }

  /** Removes the UEs, the reservations and the cap. */
  public Slot clear() {
    ues.clear();
    reserved.clear();
    maxGrants = Bwp.MAX_RBS;
    return this;
  }

  BitSet reserved() {
    return reserved;
  }

  void checkFits(Ue ue) {
    Check.that(ue.rank() <= grid.waveform().maxRank(), "rank must be 1 with DFT-s-OFDM");
    int subbands = grid.subbands().count();
    if (ue.cqiCount() != 1 && ue.cqiCount() != subbands) {
      throw new IllegalArgumentException(
          "cqi has "
              + ue.cqiCount()
              + " values, but the BWP has "
              + subbands
              + " subbands; give one for each, or a single wideband value");
    }
  }
}
