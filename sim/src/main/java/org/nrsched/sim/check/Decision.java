package org.nrsched.sim.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Grant;
import org.nrsched.core.GrantChecker;

/**
 * A scheduler's answer to a slot, once the checker has passed it.
 *
 * @param allocation the answer, which holds until the scheduler's next slot
 * @param grants the grants, in order
 * @param before the retransmissions that were placed before the allocator was asked, if any
 */
public record Decision(Allocation allocation, List<Grant> grants, @Nullable Decision before) {
  static Decision checked(Allocation allocation) {
    List<Grant> grants = GrantChecker.check(allocation);
    Allocation before = allocation.retransmissions();
    return new Decision(allocation, grants, before == null ? null : checked(before));
  }

  /** Returns whether a grant is for a failed block. */
  public boolean isRetransmission(int grant) {
    return allocation.candidate(grant).ue().failedBlock() != null;
  }
}
