package org.nrsched.core.allocators.packer;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.core.Allocation;
import org.nrsched.core.Limits;
import org.nrsched.core.allocators.Pool;
import org.nrsched.core.allocators.UeHeap;

/**
 * Finds the price of an RB at which demand meets the band, and so the UEs worth considering. Where
 * the control channel is short, a CCE has a price too.
 */
final class Market {
  private static final int BISECTIONS = 10;

  /** The price of a CCE is sought between the highest bid for one and this share of that bid. */
  private static final double LOWEST_CCE_PRICE = 1e-7;

  /** A UE is considered if its best RB is worth this share of the price. */
  private static final double WITHIN_REACH = 0.6;

  /** The list ends when its UEs could fill the band this often, each counting a quarter at most. */
  private static final double MAX_BANDS = 2.5;

  private final Pool<RbDemand> pool = new Pool<>(RbDemand::new);
  private final List<RbDemand> demands = new ArrayList<>();
  private final List<RbDemand> shortlist = new ArrayList<>();
  private final UeHeap heap = new UeHeap();
  private double rbPrice;
  private double ccePrice;

  /** What the last call of {@link #buy} has sold. */
  private double soldRbs;

  private int soldCces;

  double rbPrice() {
    return rbPrice;
  }

  double ccePrice() {
    return ccePrice;
  }

  /**
   * Returns the UEs that buy at the clearing prices or nearly do, no more than can get a grant.
   * Their DCIs are held, in this order.
   */
  List<RbDemand> shortlist(Allocation allocation) {
    Limits limits = allocation.limits();
    int freeRbs = limits.freeRbs();
    demands.clear();
    for (int i = 0; i < allocation.candidates().size() && freeRbs > 0; i++) {
      RbDemand demand = pool.get(i);
      demand.reset(allocation.candidates().get(i), limits, freeRbs);
      if (demand.density() > 0) {
        demands.add(demand);
      }
    }
    findPrice(freeRbs, limits);
    clearCces(rbPrice, limits);
    heap.clear(demands.size());
    for (int i = 0; i < demands.size(); i++) {
      RbDemand demand = demands.get(i);
      double surplus = demand.respond(rbPrice) - ccePrice * demand.cces();
      if (demand.peakDensity() >= WITHIN_REACH * rbPrice) {
        // A UE that does not buy comes by what it offers for the resource that is short.
        double offer = ccePrice > 0 ? demand.value() / demand.cces() : demand.peakDensity();
        heap.add(i, surplus > 0 ? surplus : -1 / offer);
      }
    }
    shortlist.clear();
    for (double rbs = 0;
        !heap.isEmpty() && shortlist.size() < limits.grantsLeft() && rbs < MAX_BANDS * freeRbs; ) {
      RbDemand demand = demands.get(heap.pop());
      if (limits.holdDci(demand.ue)) {
        shortlist.add(demand);
        rbs += Math.min(demand.rbs(), freeRbs / 4.0);
      }
    }
    return shortlist;
  }

  private void findPrice(int freeRbs, Limits limits) {
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (int i = 0; i < demands.size(); i++) {
      low =
          Math.min(low, demands.get(i).density() / 4); // Where all fit, RBs are cheap but not free.
      high = Math.max(high, demands.get(i).density());
    }
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      clearCces(middle, limits);
      if (soldRbs >= freeRbs) {
        low = middle;
      } else {
        high = middle;
      }
    }
    rbPrice = low;
  }

  /**
   * Finds the lowest price of a CCE at which the buyers' DCIs about fit, and sells at that price.
   */
  private void clearCces(double price, Limits limits) {
    ccePrice = 0;
    buy(price, limits.grantsLeft());
    if (soldCces <= limits.freeCces()) {
      return;
    }
    double high = 0;
    for (int i = 0; i < demands.size(); i++) {
      high = Math.max(high, demands.get(i).respond(price) / demands.get(i).cces());
    }
    double low = LOWEST_CCE_PRICE * high;
    for (int step = 0; step < BISECTIONS; step++) {
      ccePrice = Math.sqrt(low) * Math.sqrt(high);
      buy(price, limits.grantsLeft());
      if (soldCces > limits.freeCces()) {
        low = ccePrice;
      } else {
        high = ccePrice;
      }
    }
    ccePrice = low;
    buy(price, limits.grantsLeft());
    // UEs with equal bids all buy at this price, and only some of them fit.
    soldRbs *= Math.min(1, (double) limits.freeCces() / Math.max(1, soldCces));
  }

  private void buy(double price, int maxGrants) {
    soldRbs = 0;
    soldCces = 0;
    heap.clear(demands.size());
    for (int i = 0; i < demands.size(); i++) {
      RbDemand demand = demands.get(i);
      double surplus = demand.respond(price) - ccePrice * demand.cces();
      if (surplus > 0 && demands.size() > maxGrants) {
        heap.add(i, surplus);
      } else if (surplus > 0) {
        sell(demand);
      }
    }
    for (int grants = 0; grants < maxGrants && !heap.isEmpty(); grants++) {
      sell(demands.get(heap.pop()));
    }
  }

  private void sell(RbDemand demand) {
    soldRbs += demand.rbs();
    soldCces += demand.cces();
  }
}
