package org.nrsched.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.control.Coreset;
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
  private int cces;
  private final BitSet reservedCces = new BitSet(Coreset.MAX_CCES);
  private long seed;
  private final List<Feedback> feedback = new ArrayList<>();
  private final List<Feedback> feedbackView = Collections.unmodifiableList(feedback);
  private long number;
  private int cell;
  private Upcoming upcoming;
  private @Nullable HarqConfig harq;
  private boolean adapted;

  /** Makes a slot with no UE and every RB free. */
  public Slot(Grid grid) {
    this.grid = grid;
    upcoming = new Upcoming(new int[] {grid.dataResPerRb()}, new int[] {4});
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

  /** Returns how many RBs are not reserved. */
  public int freeRbs() {
    return grid.bwp().rbs() - reserved.cardinality();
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

  /**
   * Returns the control channel elements (CCEs) of the CORESET that carries this slot's DCIs. With
   * 0, a DCI is free. Otherwise a grant needs one of its UE's {@linkplain Ue#firstCce PDCCH
   * candidates}.
   */
  public int cces() {
    return cces;
  }

  /** Sets the CCEs, before any UE is added; 0 by default. */
  public Slot cces(int count) {
    cces = Check.range("cces", count, 0, Coreset.MAX_CCES);
    reservedCces.clear();
    return this;
  }

  /** Keeps a CCE from every DCI, as when it announces something else. */
  public Slot reserveCce(int cce) {
    reservedCces.set(Check.range("a reserved CCE", cce, 0, cces - 1));
    return this;
  }

  /** Returns whether a CCE is kept from every DCI. */
  public boolean isCceReserved(int cce) {
    return reservedCces.get(cce);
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

  /** Returns the slot's number, which counts every slot of the frame. */
  public long number() {
    return number;
  }

  /** Sets the slot's number; 0 by default. */
  public Slot number(long value) {
    number = value;
    return this;
  }

  /** Returns the index of the slot's cell in a network. */
  public int cell() {
    return cell;
  }

  /** Sets the index of the slot's cell; 0 by default. */
  public Slot cell(int index) {
    cell = index;
    return this;
  }

  /** Returns the frame from this slot on. */
  public Upcoming upcoming() {
    return upcoming;
  }

  /** Sets the frame from this slot on; by default FDD, with a round trip of 4 slots. */
  public Slot upcoming(Upcoming value) {
    upcoming = value;
    return this;
  }

  /**
   * Returns the cell's HARQ, or null on an ideal link, where no grant may exceed the MCS that its
   * CQI gives.
   */
  public @Nullable HarqConfig harq() {
    return harq;
  }

  /** Sets the cell's HARQ; null by default. */
  public Slot harq(@Nullable HarqConfig value) {
    harq = value;
    return this;
  }

  /**
   * Returns whether the UEs are as a {@link LinkAdapter} has left them, so that none adapts them
   * again.
   */
  public boolean isAdapted() {
    return adapted;
  }

  /** Sets whether the UEs are as a link adapter has left them; false by default. */
  public Slot adapted(boolean value) {
    adapted = value;
    return this;
  }

  /**
   * Returns the ACKs and NACKs that have come since the last slot with data, oldest first for each
   * UE.
   */
  public List<Feedback> feedback() {
    return feedbackView;
  }

  /** Adds an ACK or a NACK. */
  public Slot addFeedback(Feedback item) {
    feedback.add(item);
    return this;
  }

  /** Removes the UEs, the feedback, the reservations and the cap. */
  public Slot clear() {
    feedback.clear();
    ues.clear();
    reserved.clear();
    reservedCces.clear();
    maxGrants = Bwp.MAX_RBS;
    return this;
  }

  /** Becomes a copy of a slot on the same grid, without its UEs. */
  void copyEmpty(Slot other) {
    clear();
    for (int i = 0; i < other.feedback.size(); i++) {
      feedback.add(other.feedback.get(i));
    }
    reserved.or(other.reserved);
    cces = other.cces;
    reservedCces.or(other.reservedCces);
    maxGrants = other.maxGrants;
    seed = other.seed;
    number = other.number;
    cell = other.cell;
    upcoming = other.upcoming;
    harq = other.harq;
  }

  boolean hasFlows() {
    for (int i = 0; i < ues.size(); i++) {
      if (!ues.get(i).flows().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  BitSet reserved() {
    return reserved;
  }

  BitSet reservedCces() {
    return reservedCces;
  }

  void checkFits(Ue ue) {
    for (int i = 0; i < ue.pdcchCandidateCount(); i++) {
      Check.that(
          ue.firstCce(i) <= cces - ue.aggregationLevel(),
          "a PDCCH candidate must lie within the slot's CCEs");
    }
    Check.that(ue.rank() <= grid.waveform().maxRank(), "rank must be 1 with DFT-s-OFDM");
    checkCount("cqi", ue.cqiCount());
    checkCount("forecastDb", ue.forecastCount());
    FailedBlock block = ue.failedBlock();
    Check.that(
        harq != null || (block == null && ue.forecastCount() == 0),
        "a failed block or a forecast needs a slot with harq");
    Check.that(
        block == null
            || (block.mcs() <= grid.mcsTable().maxMcs()
                && block.rank() <= grid.waveform().maxRank()),
        "the failed block has an MCS or a rank that the grid does not");
  }

  private void checkCount(String name, int count) {
    int subbands = grid.subbands().count();
    if (count > 1 && count != subbands) {
      throw new IllegalArgumentException(
          name
              + " has "
              + count
              + " values, but the BWP has "
              + subbands
              + " subbands; give one for each, or a single wideband value");
    }
  }
}
