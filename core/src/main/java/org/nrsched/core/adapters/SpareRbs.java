package org.nrsched.core.adapters;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.core.Limits;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;

/**
 * Shares out the RBs that a slot would leave idle. Every block gets the same share of the margin
 * that its loss target asks for, and that share is the largest for which all blocks fit.
 */
final class SpareRbs {
  private static final int HALVINGS = 5;

  private final RiskOptions options;
  private final List<LinkState> waiting = new ArrayList<>();
  private int waitingCces;
  private int unitRbs = 1;

  SpareRbs(RiskOptions options) {
    this.options = options;
  }

  /** Notes the steps in which the allocator sizes its grants. */
  void learn(Limits limits) {
    unitRbs = limits.units().nominalRbs();
  }

  void clear() {
    waiting.clear();
    waitingCces = 0;
  }

  /** Adds a UE whose {@link LinkState#size} is that of its next block. */
  void add(LinkState link, int aggregationLevel) {
    waitingCces += aggregationLevel;
    waiting.add(link);
  }

  /**
   * Returns false if a slot has no strict UE, or is full even with no margins. This is a quick
   * test.
   */
  boolean mayHelp(Slot slot) {
    int ues = 0;
    int cces = 0;
    double rbs = 0;
    boolean strict = false;
    for (int i = 0; i < slot.ues().size(); i++) {
      Ue ue = slot.ues().get(i);
      if (ue.isEligible()) {
        ues++;
        cces += ue.aggregationLevel();
        rbs += ue.averageBitsPerRb() > 0 ? ue.payloadBits() / ue.averageBitsPerRb() : 0;
        strict = strict || BlockSizer.decades(ue) > 0;
      }
    }
    return strict && rbs < roomRbs(slot, ues, cces);
  }

  /** Returns the share of the wanted margins that fits, from 0 to 1. */
  double share(Slot slot) {
    double roomRbs = roomRbs(slot, waiting.size(), waitingCces);
    if (rbs(0) >= roomRbs) {
      return 0;
    }
    if (rbs(1) <= roomRbs) {
      return 1;
    }
    double share = 0;
    for (int halving = 1; halving <= HALVINGS; halving++) {
      double next = share + 1.0 / (1 << halving);
      share = rbs(next) <= roomRbs ? next : share;
    }
    return share;
  }

  /** Where grants or CCEs are short, only some of the blocks are sent, so each may be larger. */
  private double roomRbs(Slot slot, int blocks, int cces) {
    double sentShare = Math.min(1, Math.max(1.0, slot.maxGrants()) / blocks);
    if (slot.cces() > 0) {
      sentShare = Math.min(sentShare, (double) slot.cces() / cces);
    }
    return options.spareShare * slot.freeRbs() / sentShare;
  }

  private double rbs(double share) {
    double units = 0;
    for (int i = 0; i < waiting.size(); i++) {
      LinkState link = waiting.get(i);
      double marginDb = Math.max(link.pricedMarginDb, link.size.marginDb(share));
      units += Math.ceil(link.size.rbs(marginDb) / unitRbs);
    }
    return units * unitRbs;
  }
}
