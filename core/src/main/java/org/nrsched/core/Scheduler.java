package org.nrsched.core;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Check;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Waveform;

/**
 * An allocator, a metric and a link adapter. Not thread-safe: make one for each thread. Once warm,
 * the built-in real-time schedulers allocate no memory.
 */
public final class Scheduler {
  private static final Metric UNWEIGHTED =
      new Metric() {
        @Override
        public String name() {
          return "unweighted";
        }

        @Override
        public double weight(Candidate candidate) {
          return 1;
        }
      };

  private final Allocator allocator;
  private final Metric metric;
  private final LinkAdapter adapter;
  private final UeRegistry registry;

  /** Whether the allocator or the metric keeps state for each UE. If not, ideal slots save time. */
  private final boolean tracksEverySlot;

  private final Allocation allocation = new Allocation();
  private final Allocation retransmissions = new Allocation();
  private final Retransmitter retransmitter = new Retransmitter();
  private final AdaptedSlot failedBlocks;
  private final AdaptedSlot view;
  private @Nullable Slot lastSlot;

  /** Pairs an allocator, which nothing else may use, with a metric and the adapter {@code olla}. */
  public Scheduler(Allocator allocator, Metric metric) {
    this(allocator, metric, new Olla());
  }

  /** Joins an allocator and a link adapter, which nothing else may use, with a metric. */
  public Scheduler(Allocator allocator, Metric metric, LinkAdapter adapter) {
    this.adapter = adapter;
    failedBlocks = new AdaptedSlot(adapter, metric);
    view = new AdaptedSlot(adapter, metric);
    this.allocator = allocator;
    this.metric = metric;
    registry = new UeRegistry(allocator, metric, adapter);
    tracksEverySlot = UeRegistry.listens(allocator) || UeRegistry.listens(metric);
  }

  /**
   * Makes an installed scheduler, such as {@code jade} (with M-LWDF) or {@code packer:deadline}.
   */
  public static Scheduler named(String name) {
    return Catalog.installed().scheduler(name, "mlwdf");
  }

  /** Returns {@code ALLOCATOR:METRIC}, and {@code :link=ADAPTER} for any but {@code olla}. */
  public String name() {
    return allocator.name()
        + ":"
        + metric.name()
        + (adapter instanceof Olla ? "" : ":link=" + adapter.name());
  }

  /** Returns the allocator. */
  public Allocator allocator() {
    return allocator;
  }

  /** Returns the metric. */
  public Metric metric() {
    return metric;
  }

  /** Returns the link adapter. */
  public LinkAdapter adapter() {
    return adapter;
  }

  /** Returns whether any of the three parts has a need. */
  public boolean needs(Need need) {
    return Stream.of(allocator, metric, adapter).anyMatch(part -> part.needs().contains(need));
  }

  /**
   * Adds a UE, whose state the parts then keep until {@link #removeUe}. This call is optional: a UE
   * is also added when a slot or its feedback first names it. Such a UE may be removed again once
   * slots have named 10,000 others since. Adding a known UE keeps its state.
   */
  public void addUe(String id) {
    registry.add(id);
  }

  /**
   * Removes a UE, if it is known, and all that the parts have learnt of it. Leave its outstanding
   * feedback out of later slots, since that would add the UE again.
   */
  public void removeUe(String id) {
    registry.remove(id);
  }

  /** Throws an {@link IllegalArgumentException} if the standard forbids its grants on a grid. */
  public void checkSuits(Grid grid) {
    Check.that(
        allocator.isContiguous() || grid.waveform() == Waveform.CP_OFDM,
        "DFT-s-OFDM allows no type-0 allocation (TS 38.214 6.1.2.2)");
  }

  /** Schedules a slot. The result holds until the next call, or until the slot is changed. */
  public Allocation schedule(Slot slot) {
    return run(slot, null);
  }

  /** Schedules a slot as {@link #schedule} does, and records each round in {@code explanation}. */
  public Allocation explain(Slot slot, Explanation explanation) {
    return run(slot, explanation);
  }

  /**
   * Returns the last slot, or null. Once link adaptation is done, the last slot is the allocator's
   * copy, which can be replayed without the adapter's history.
   */
  public @Nullable Slot lastSlot() {
    return lastSlot;
  }

  private Allocation run(Slot slot, @Nullable Explanation explanation) {
    lastSlot = slot;
    checkSuits(slot.grid());
    if (tracksEverySlot) {
      registry.beginSlot(slot);
    }
    metric.prepare(slot);
    boolean canFail = slot.harq() != null;
    if (!canFail && !slot.hasFlows() && admitsAll(slot)) {
      allocation.reset(slot, metric, allocator.isContiguous(), explanation);
      allocator.allocate(allocation);
      allocation.releaseUnusedDcis();
      metric.review(allocation);
      return allocation;
    }
    if (!tracksEverySlot) {
      registry.beginSlot(slot);
    }
    if (canFail && !slot.isAdapted()) {
      adapter.learn(slot);
    }
    view.reset(slot);
    boolean placed = !allocator.placesRetransmissions() && placeRetransmissions(slot);
    List<Ue> ues = slot.ues();
    for (int i = 0; i < ues.size(); i++) {
      Ue ue = ues.get(i);
      FailedBlock block = ue.failedBlock();
      if (block != null && allocator.placesRetransmissions()) {
        view.addFailedBlock(ue, block, registry.at(i).forAllocator);
      } else if (block == null || !isSentAgain(ue)) {
        view.addQueue(ue, registry.at(i).forAllocator);
      }
    }
    lastSlot = view.slot();
    allocation.reset(view.slot(), metric, allocator.isContiguous(), explanation);
    if (placed) {
      allocation.retransmissions(retransmissions);
    }
    allocator.allocate(allocation);
    allocation.releaseUnusedDcis();
    if (canFail) {
      adapter.revise(allocation);
    }
    metric.review(allocation);
    return allocation;
  }

  private boolean admitsAll(Slot slot) {
    for (int i = 0; i < slot.ues().size(); i++) {
      if (metric.admission(slot.ues().get(i)) < 1) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether any failed block has found room. */
  private boolean placeRetransmissions(Slot slot) {
    failedBlocks.reset(slot);
    List<Ue> ues = slot.ues();
    for (int i = 0; i < ues.size(); i++) {
      FailedBlock block = ues.get(i).failedBlock();
      if (block != null) {
        // The block's MCS is settled, and an offset could only hide which RBs are better.
        failedBlocks
            .addFailedBlock(ues.get(i), block, registry.at(i).forRetransmitter)
            .sinrOffsetDb(0)
            .fullPowerRbs(Bwp.MAX_RBS);
      }
    }
    retransmissions.reset(failedBlocks.slot(), UNWEIGHTED, allocator.isContiguous(), null);
    retransmitter.place(retransmissions, allocator.isContiguous());
    view.reserve(retransmissions);
    return retransmissions.grantCount() > 0;
  }

  private boolean isSentAgain(Ue ue) {
    for (int grant = 0; grant < retransmissions.grantCount(); grant++) {
      if (retransmissions.candidate(grant).ue().id().equals(ue.id())) {
        return true;
      }
    }
    return false;
  }
}
