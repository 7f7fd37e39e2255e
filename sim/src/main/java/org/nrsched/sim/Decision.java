package org.nrsched.sim;

import java.util.List;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.Grant;
import org.nrsched.core.GrantChecker;
import org.nrsched.core.Ue;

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

  /** Returns the place of a grant's UE among the slot's. */
  int ueIndex(int grant) {
    List<Ue> ues = allocation.slot().ues();
    Candidate candidate = allocation.candidate(grant);
    int index = candidate.index();
    // A plug-in may grant the candidate of a scheduler that it wraps, from a slot of its own.
    return index < ues.size() && ues.get(index).equals(candidate.ue())
        ? index
        : ues.stream().map(Ue::id).toList().indexOf(candidate.ue().id());
  }
}
