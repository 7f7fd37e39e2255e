package org.nrsched.core.allocators.baseline;

import java.util.List;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.allocators.SequentialAllocator;
import org.nrsched.core.allocators.UeHeap;

/** What deployed stacks do: UEs by their metric on wideband CQI, packed from the low end. */
public final class FirstFit extends SequentialAllocator {
  private final UeHeap byMetric = new UeHeap();

  public FirstFit() {
    super(false);
  }

  @Override
  public String name() {
    return "first-fit";
  }

  @Override
  public String description() {
    return "UEs by their metric on wideband CQI, packed from the low end";
  }

  @Override
  protected void startOrder(Allocation allocation) {
    List<Candidate> ues = allocation.candidates();
    byMetric.clear(ues.size());
    for (int i = 0; i < ues.size(); i++) {
      byMetric.add(i, score(ues.get(i)));
    }
  }

  @Override
  protected Candidate next(Allocation allocation) {
    return allocation.candidates().get(byMetric.pop());
  }

  /** Single precision keeps round robin's (n / r)·r equal for UEs with the same n. */
  @Override
  protected double score(Candidate ue) {
    return (float) (ue.weight() * ue.tbsBitsAtCqi(ue.widebandCqi(), 1));
  }

  @Override
  protected String rule() {
    return "the largest metric on wideband CQI goes next";
  }
}
