package org.nrsched.core.metrics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Service;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;

/**
 * Chooses whose targets an overloaded cell keeps. UEs are taken from the cheapest, until their
 * loads fill the cell's RBs, its grants or its CCEs. The choice rests on offered load alone, since
 * a rule that follows losses gives up UEs for a passing fade.
 */
final class AdmissionControl {
  private static final double REVIEW_MS = 4;

  /** A UE that has been admitted for about this long counts as half as costly. */
  private static final double ADMISSION_MEMORY_MS = 100;

  /** A UE's load estimate expires once it has had no data for this many times the load's memory. */
  private static final double SILENT_MEMORIES = 5;

  private final DeadlineOptions options;
  private final CellCapacity capacity = new CellCapacity();
  private final Map<String, OfferedLoad> byId = new HashMap<>();
  private final List<OfferedLoad> byCost = new ArrayList<>();
  private long lastSlot = Long.MIN_VALUE;
  private double reviewedMs = Double.NaN;
  private boolean learning;

  AdmissionControl(DeadlineOptions options) {
    this.options = options;
  }

  /** Returns 1 for a UE whose targets are kept, 0 for best effort, or a value between. */
  double of(Ue ue) {
    OfferedLoad offered = byId.get(ue.id());
    return offered == null ? 1 : offered.admission;
  }

  void removeUe(String id) {
    byCost.remove(byId.remove(id));
  }

  /** Starts a slot. Nothing is learnt from a slot that is replayed, or has no number of its own. */
  void prepare(Slot slot) {
    learning = slot.number() > lastSlot && !slot.isAdapted() && !options.sharesLoss;
    if (!learning) {
      return;
    }
    lastSlot = slot.number();
    double nowMs = slot.number() * slot.grid().slotMs();
    for (int i = 0; i < slot.ues().size(); i++) {
      observe(slot.ues().get(i), nowMs);
    }
    if (Double.isNaN(reviewedMs)) {
      reviewedMs = nowMs;
    } else if (nowMs - reviewedMs >= REVIEW_MS) {
      sortByCost(slot, nowMs, nowMs - reviewedMs);
      admit(nowMs - reviewedMs);
      reviewedMs = nowMs;
    }
  }

  /** Ends a slot, and learns from its grants. */
  void review(Allocation allocation) {
    if (!learning) {
      return;
    }
    double promisedRbs = 0;
    for (int grant = 0; grant < allocation.grantCount(); grant++) {
      Ue ue = allocation.candidate(grant).ue();
      OfferedLoad offered = byId.get(ue.id());
      if (offered != null && ue.failedBlock() == null) {
        long servedBits = offered.serve(allocation.tbsBits(grant));
        promisedRbs += offered.admission * (double) servedBits / offered.bitsPerRb;
      }
    }
    capacity.learn(
        allocation,
        promisedRbs,
        admittedRbs(allocation) + admittedRbs(allocation.retransmissions()));
  }

  /** Best effort takes less margin than a target does, so its RBs are left out of the count. */
  private double admittedRbs(@Nullable Allocation allocation) {
    double rbs = 0;
    for (int grant = 0; allocation != null && grant < allocation.grantCount(); grant++) {
      OfferedLoad offered = byId.get(allocation.candidate(grant).ue().id());
      rbs += offered == null ? 0 : offered.admission * allocation.rbs(grant);
    }
    return rbs;
  }

  private void observe(Ue ue, double nowMs) {
    long bits = 0;
    double guaranteedBps = 0;
    for (int i = 0; i < Math.max(1, ue.flows().size()); i++) {
      Service flow = ue.flows().isEmpty() ? ue : ue.flows().get(i);
      if (!FlowMetric.isFullBuffer(flow)) {
        bits += flow.payloadBits();
        guaranteedBps += flow.guaranteedBps();
      }
    }
    if (bits > 0 && ue.averageBitsPerRb() > 0) {
      OfferedLoad offered = byId.get(ue.id());
      if (offered == null) {
        offered = new OfferedLoad(ue.id(), nowMs);
        byId.put(ue.id(), offered);
        byCost.add(offered);
      }
      offered.observe(ue, bits, guaranteedBps, nowMs);
    }
  }

  /** Finds each UE's loads and cost, and sorts the UEs by that cost. */
  private void sortByCost(Slot slot, double nowMs, double stepMs) {
    double sumBitsPerMs = 0;
    for (int i = byCost.size() - 1; i >= 0; i--) {
      OfferedLoad offered = byCost.get(i);
      offered.age(nowMs, stepMs, options.loadMemoryMs);
      sumBitsPerMs += offered.bitsPerMs;
      if (nowMs - offered.seenMs() > SILENT_MEMORIES * options.loadMemoryMs) {
        byId.remove(byCost.remove(i).id);
      }
    }
    double rbsPerMs = capacity.rbsPerMs(slot);
    double grantsPerMs = capacity.grantsPerMs(slot);
    double ccesPerMs = capacity.ccesPerMs(slot);
    double meanBitsPerMs = Math.max(1e-9, sumBitsPerMs / byCost.size());
    for (int i = 0; i < byCost.size(); i++) {
      OfferedLoad offered = byCost.get(i);
      double bandBitsPerMs = offered.bitsPerRb * rbsPerMs;
      offered.rbLoad = offered.bitsPerMs / bandBitsPerMs;
      offered.grantLoad = options.grantsPerBurst * offered.burstsPerMs / grantsPerMs;
      double cceLoad = options.dcisPerBurst * offered.ccesPerMs(options.dciWaitShare) / ccesPerMs;
      offered.grantLoad = Math.max(offered.grantLoad, cceLoad);
      // A burst that holds the band for much of its budget leaves no freedom to fit others in.
      double burstShare = offered.burstBits() / bandBitsPerMs / offered.budgetMs;
      double worth = (1 + offered.bitsPerMs / meanBitsPerMs) * (1 + offered.meanAdmission);
      // What is guaranteed has been admitted by the core network, so it costs next to nothing.
      double charged = Math.max(0.01, offered.unguaranteedShare()) * Math.sqrt(offered.priority);
      offered.cost = (offered.rbLoad * (1 + burstShare) + offered.grantLoad) * charged / worth;
      // The order hardly changes between reviews, which suits an insertion sort.
      for (int at = i; at > 0 && byCost.get(at - 1).cost > offered.cost; at--) {
        byCost.set(at, byCost.set(at - 1, offered));
      }
    }
  }

  /** The next UE is the cheapest of those whose bottleneck, RBs or grants, is less used so far. */
  private void admit(double stepMs) {
    double rbLoad = 0;
    double grantLoad = 0;
    int nextOnRbs = next(0, false);
    int nextOnGrants = next(0, true);
    while (Math.min(nextOnRbs, nextOnGrants) < byCost.size()) {
      boolean onGrants =
          nextOnRbs == byCost.size() || (nextOnGrants < byCost.size() && grantLoad < rbLoad);
      OfferedLoad offered = byCost.get(onGrants ? nextOnGrants : nextOnRbs);
      nextOnGrants = onGrants ? next(nextOnGrants + 1, true) : nextOnGrants;
      nextOnRbs = onGrants ? nextOnRbs : next(nextOnRbs + 1, false);
      rbLoad += offered.rbLoad;
      grantLoad += offered.grantLoad;
      double load = Math.max(rbLoad, grantLoad) - Math.max(offered.rbLoad, offered.grantLoad) / 2;
      offered.admission = admissionAt(load);
      offered.meanAdmission +=
          (offered.admission - offered.meanAdmission) * Math.min(1, stepMs / ADMISSION_MEMORY_MS);
    }
  }

  private double admissionAt(double load) {
    if (load <= options.admitLoad) {
      return 1;
    }
    return Math.max(0, (options.refuseLoad - load) / (options.refuseLoad - options.admitLoad));
  }

  private int next(int from, boolean grantBound) {
    int at = from;
    while (at < byCost.size() && byCost.get(at).isGrantBound() != grantBound) {
      at++;
    }
    return at;
  }
}
