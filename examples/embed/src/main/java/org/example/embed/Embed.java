package org.example.embed;

import org.nrsched.core.Grant;
import org.nrsched.core.Grid;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.nr.Bwp;

/** Schedules one slot with nothing but nrsched-core on the class path. */
public final class Embed {
  private Embed() {}

  public static void main(String[] args) {
    Slot slot =
        new Slot(Grid.on(new Bwp(0, 12)).subbandRbs(4).build())
            .add(
                new Ue("robot")
                    .payloadBits(2000)
                    .rank(2)
                    .cqi(4, 7, 11)
                    .holDelayMs(3)
                    .delayBudgetMs(6)
                    .dropProbability(1e-5))
            .add(new Ue("laptop").payloadBits(48_000).cqi(12, 9, 7));

    for (Grant grant : Scheduler.named("packer:deadline").schedule(slot).grants()) {
      System.out.printf(
          "%s: %d RBs from %d, RIV %d, MCS %d, %d bits%n",
          grant.ue(), grant.rbs(), grant.startRb(), grant.riv(), grant.mcs(), grant.tbsBits());
    }
  }
}
