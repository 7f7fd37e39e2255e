package org.nrsched.sim.diagnosis;

import java.util.List;
import org.nrsched.core.Grid;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.sim.mac.CsiFeed;
import org.nrsched.sim.mac.Transmission;
import org.nrsched.sim.mac.UeContext;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Limit;

/**
 * Finds, once a cell's grants are made, why each UE that still has data did not send them. It reads
 * only the grants and the UEs' state, so it judges every scheduler alike.
 */
public final class SlotCensus {
  /** A slot is full from this share of its RBs, since what is left is only scraps. */
  private static final double FULL_SHARE = 0.85;

  /**
   * From this share of the RBs, ending block errors would gain about as much as tripling the RBs.
   */
  private static final double ERROR_COST_SHARE = 0.65;

  /** The hash leaves gaps, so a CORESET is full from this share of its CCEs. */
  private static final double FULL_CORESET_SHARE = 0.75;

  private final boolean canFail;
  private final int usableRbs;
  private final int maxGrants;
  private final int wholeSlotResPerRb;

  private int grants;
  private int usedRbs;
  private double cceUse;

  /** The RBs of weak links. */
  private int weakRbs;

  /** The RBs of UEs that have packets left. More RBs would free their grants sooner. */
  private int cutShortRbs;

  /** The RBs that retransmissions and margins on the MCS have cost. */
  private double errorCostRbs;

  public SlotCensus(Scenario scenario) {
    canFail = scenario.link().harq() != null;
    usableRbs = scenario.limits().freeRbs(scenario.grid());
    maxGrants = scenario.limits().maxGrants();
    wholeSlotResPerRb = scenario.dataResPerRb();
  }

  /** {@code coresetUse} is the share of the CCEs that were in use once the slot was granted. */
  public void take(
      int knownArrivalsSlot,
      Grid grid,
      List<UeContext> ues,
      List<Transmission> transmissions,
      double coresetUse) {
    cceUse = coresetUse;
    grants = transmissions.size();
    usedRbs = 0;
    weakRbs = 0;
    cutShortRbs = 0;
    errorCostRbs = 0;
    for (int i = 0; i < grants; i++) {
      Transmission sent = transmissions.get(i);
      UeContext ue = sent.ue();
      int rbs = sent.assignment().rbs();
      boolean hasMore = ue.waitingBits(knownArrivalsSlot) > 0;
      usedRbs += rbs;
      weakRbs += isWeak(ue, grid) ? rbs : 0;
      cutShortRbs += hasMore && !ue.hasFullBuffer() ? rbs : 0;
      // A margin costs nothing if the UE has sent all that it had: the RBs were spare.
      errorCostRbs +=
          sent.assignment().isRetransmission()
              ? rbs
              : canFail && hasMore ? marginRbs(sent, grid) : 0;
    }
    for (int i = 0; i < ues.size(); i++) {
      UeContext ue = ues.get(i);
      if (ue.isWaiting()) {
        Transmission own = ue.sending();
        ue.countWait(
            knownArrivalsSlot,
            own == null ? whyUnserved(ue, knownArrivalsSlot, grid) : whyCutShort(own, grid));
      }
    }
  }

  private Limit whyUnserved(UeContext ue, int knownArrivalsSlot, Grid grid) {
    if (ue.csi.bitsPerRb() == 0) {
      return Limit.COVERAGE;
    }
    if (ue.isStalled()) {
      // If others fill the slot, a full buffer's stall costs the cell nothing.
      return isFull() && ue.hasFullBuffer() ? shortage(ue, grid) : Limit.HARQ;
    }
    // In a full band, a blocked UE lacks RBs too, unless the CORESET is about as full.
    if (grants >= maxGrants || (ue.isBlocked() && (!isFull() || cceUse >= FULL_CORESET_SHARE))) {
      // A full slot alone proves little: one full buffer or a cautious MCS can fill any band.
      boolean needsBand = ue.waitingBits(knownArrivalsSlot) > ue.csi.bitsPerRb() * usableRbs;
      return isFull() && (2 * cutShortRbs > usedRbs || needsBand)
          ? shortage(ue, grid)
          : grants >= maxGrants ? Limit.GRANTS : Limit.CONTROL;
    }
    return withRoomLeft(ue, grid);
  }

  private Limit whyCutShort(Transmission own, Grid grid) {
    UeContext ue = own.ue();
    if (isFull() || isWeak(ue, grid)) {
      return shortage(ue, grid);
    }
    if (own.assignment().isRetransmission()) {
      return Limit.BLOCK_ERRORS;
    }
    return own.assignment().rbs() >= ue.ue.fullPowerRbs() ? Limit.COVERAGE : withRoomLeft(ue, grid);
  }

  /** In a slot that is half used, the free RBs may be too few or too poor for the UE. */
  private Limit withRoomLeft(UeContext ue, Grid grid) {
    return 2 * usedRbs >= usableRbs || isWeak(ue, grid) ? shortage(ue, grid) : Limit.SCHEDULER;
  }

  /** Returns why the RBs do not go round. */
  private Limit shortage(UeContext ue, Grid grid) {
    if (isWeak(ue, grid) || 2 * weakRbs > usedRbs) {
      return Limit.COVERAGE;
    }
    return errorCostRbs > ERROR_COST_SHARE * usedRbs ? Limit.BLOCK_ERRORS : Limit.RBS;
  }

  private boolean isFull() {
    return usedRbs >= FULL_SHARE * usableRbs;
  }

  /** Returns how many of a grant's RBs the reported CQI would not have needed. */
  private double marginRbs(Transmission sent, Grid grid) {
    UeContext ue = sent.ue();
    Assignment grant = sent.assignment();
    double bitsPerRb = ue.csi.bitsPerRb() * grid.dataResPerRb() / wholeSlotResPerRb;
    return grant.rbs() > ue.ue.fullPowerRbs()
        ? 0
        : Math.max(0, grant.rbs() - grant.tbsBits() / bitsPerRb);
  }

  /** An uplink is also weak if its grant spreads its power too thin. */
  private static boolean isWeak(UeContext ue, Grid grid) {
    Transmission sent = ue.sending();
    if (ue.csi.isWeak() || sent == null) {
      return ue.csi.isWeak();
    }
    Assignment first = sent.first();
    return first.rbs() > ue.ue.fullPowerRbs()
        && first.tbsBits() < CsiFeed.WEAK_BITS_PER_RE * first.rbs() * grid.dataResPerRb();
  }
}
