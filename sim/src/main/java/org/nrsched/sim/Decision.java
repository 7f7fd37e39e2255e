package org.nrsched.sim;

import java.util.List;
import org.nrsched.core.Allocation;
import org.nrsched.core.Grant;
import org.nrsched.core.GrantChecker;

/**
 * A scheduler's answer to a slot, once the checker has passed it.
 *
 * @param allocation the answer, which holds until the scheduler's next slot
 * @param grants its grants, in order
 */
public record Decision(Allocation allocation, List<Grant> grants) {
  static Decision checked(Allocation allocation) {
    List<Grant> grants = allocation.grants();
    GrantChecker.check(allocation.slot(), grants);
    return new Decision(allocation, grants);
  }

  /**
   * Returns whom a grant is for. The simulator offers only eligible UEs, so it is the slot's index.
   */
  int candidateIndex(int grant) {
    return allocation.candidate(grant).index();
  }
}
