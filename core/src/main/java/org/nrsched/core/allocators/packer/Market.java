package org.nrsched.core.allocators.packer;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.core.Allocation;
import org.nrsched.core.Limits;
import org.nrsched.core.allocators.Pool;
import org.nrsched.core.allocators.UeHeap;

/** Finds the price of an RB at which demand meets the band, and so the UEs worth considering. */
final class Market {
  private static final int BISECTIONS = 10;

  /** A UE is considered if its best RB is worth this share of the price. */
  private static final double WITHIN_REACH = 0.6;

  /** The list ends when its UEs could fill the band this often, each counting a quarter at most. */
  private static final double MAX_BANDS = 2.5;

  private final Pool<RbDemand> pool = new Pool<>(RbDemand::new);
  private final List<RbDemand> demands = new ArrayList<>();
  private final List<RbDemand> shortlist = new ArrayList<>();
  private final UeHeap heap = new UeHeap();
  private double rbPrice;

  double rbPrice() {
    return rbPrice;
  }

  /** Returns the UEs that buy at the clearing price or nearly do, no more than can get a grant. */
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
    findPrice(freeRbs, limits.grantsLeft());
    heap.clear(demands.size());
    for (int i = 0; i < demands.size(); i++) {
      RbDemand demand = demands.get(i);
      double surplus = demand.respond(rbPrice);
      if (demand.peakDensity() >= WITHIN_REACH * rbPrice) {
        heap.add(i, surplus > 0 ? surplus : -1 / demand.peakDensity());
      }
    }
    shortlist.clear();
    for (double rbs = 0;
        !heap.isEmpty() && shortlist.size() < limits.grantsLeft() && rbs < MAX_BANDS * freeRbs; ) {
      RbDemand demand = demands.get(heap.pop());
      shortlist.add(demand);
      rbs += Math.min(demand.rbs(), freeRbs / 4.0);
    }
    return shortlist;
  }

  private void findPrice(int freeRbs, int maxGrants) {
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (int i = 0; i < demands.size(); i++) {
      low =
          Math.min(low, demands.get(i).density() / 4); // Where all fit, RBs are cheap but not free.
      high = Math.max(high, demands.get(i).density());
    }
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (boughtRbs(middle, maxGrants) >= freeRbs) {
        low = middle;
      } else {
        high = middle;
      }
    }
    rbPrice = low;
  }

  private double boughtRbs(double price, int maxGrants) {
    double rbs = 0;
    heap.clear(demands.size());
    for (int i = 0; i < demands.size(); i++) {
      double surplus = demands.get(i).respond(price);
      if (surplus > 0 && demands.size() > maxGrants) {
        heap.add(i, surplus);
      } else if (surplus > 0) {
        rbs += demands.get(i).rbs();
      }
    }
    for (int grants = 0; grants < maxGrants && !heap.isEmpty(); grants++) {
      rbs += demands.get(heap.pop()).rbs();
    }
    return rbs;
  }
}
