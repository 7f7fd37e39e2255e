package org.example.plugin;

import java.util.Comparator;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Candidate;
import org.nrsched.core.Limits;

/**
 * UEs by falling weight; each takes the free interval that carries most of its data in fewest RBs.
 */
public final class BestFit implements Allocator {
  @Override
  public String name() {
    return "best-fit";
  }

  @Override
  public String description() {
    return "an example: UEs by weight, each on its own best interval";
  }

  @Override
  public void allocate(Allocation allocation) {
    allocation.candidates().stream()
        .sorted(Comparator.comparingDouble(Candidate::weight).reversed())
        .forEach(ue -> place(ue, allocation));
  }

  private static void place(Candidate ue, Allocation allocation) {
    Limits limits = allocation.limits();
    int bestStart = 0;
    int bestRbs = 0;
    long bestBits = 0;
    for (int rbs = 1; rbs <= limits.freeRbs() && bestBits < ue.ue().payloadBits(); rbs++) {
      for (int start = limits.nextFree(0); start >= 0; start = limits.nextFree(start + 1)) {
        // Asking the limits is all that it takes to obey caps, reserved RBs and legal sizes.
        if (limits.allows(start, rbs) && ue.tbsBits(start, rbs) > bestBits) {
          bestStart = start;
          bestRbs = rbs;
          bestBits = ue.tbsBits(start, rbs);
        }
      }
    }
    if (bestBits > 0) {
      allocation.grant(ue, bestStart, bestRbs);
    }
  }
}
