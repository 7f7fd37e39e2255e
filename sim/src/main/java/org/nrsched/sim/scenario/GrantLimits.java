package org.nrsched.sim.scenario;

import java.util.List;
import org.nrsched.core.Grid;
import org.nrsched.core.Slot;
import org.nrsched.core.nr.Bwp;

/** Limits on a slot's grants, in a scenario and in a single slot alike. */
public record GrantLimits(
    @Setting(
            doc = "The most grants in a slot, retransmissions included.",
            or = "275",
            min = 0,
            max = Bwp.MAX_RBS)
        int maxGrants,
    @Setting(
            doc = "Type-1 grants are made of groups of this many RBs.",
            or = "1",
            among = {"1", "2", "4", "8", "16"})
        int granularityRbs,
    @Setting(doc = "RBs that no grant may use.", or = "[]", maxItems = Bwp.MAX_RBS)
        List<Reservation> reservedRbs) {

  /** Adjacent reserved RBs. */
  public record Reservation(
      @Setting(doc = "The first RB, counted from the BWP's start.", min = 0, max = Bwp.MAX_RBS - 1)
          int startRb,
      @Setting(doc = "The number of RBs.", min = 1, max = Bwp.MAX_RBS) int rbs) {}

  /** Returns the RBs of a slot that are not reserved. */
  public int freeRbs(Grid grid) {
    return applyTo(new Slot(grid)).freeRbs();
  }

  public Slot applyTo(Slot slot) {
    reservedRbs.forEach(reserved -> slot.reserve(reserved.startRb(), reserved.rbs()));
    return slot.maxGrants(maxGrants);
  }
}
