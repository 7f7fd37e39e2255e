package org.nrsched.core.allocators.paper;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.allocators.Pool;
import org.nrsched.core.allocators.UeHeap;

/** The set K of Algorithm 1, by falling {@link Request#ceiling}. */
final class WaitingUes {
  private final Pool<Request> pool = new Pool<>(Request::new);
  private final List<Request> waiting = new ArrayList<>();
  private final UeHeap byCeiling = new UeHeap();

  void reset(Allocation allocation) {
    List<Candidate> ues = allocation.candidates();
    byCeiling.clear(ues.size());
    for (int i = 0; i < ues.size(); i++) {
      pool.get(i).reset(ues.get(i), allocation.limits());
      byCeiling.add(i, pool.get(i).ceiling);
    }
    waiting.clear();
    while (!byCeiling.isEmpty()) {
      waiting.add(pool.get(byCeiling.pop()));
    }
  }

  int size() {
    return waiting.size();
  }

  Request get(int index) {
    return waiting.get(index);
  }

  void dismiss(int index) {
    waiting.remove(index);
  }

  void remove(Request winner) {
    waiting.remove(winner);
    for (int i = 0; i < waiting.size(); i++) {
      waiting.get(i).lose(winner.span);
    }
  }
}
