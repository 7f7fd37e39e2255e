package org.nrsched.optimal;

import java.util.List;
import java.util.stream.IntStream;
import org.nrsched.core.Allocation;
import org.nrsched.core.Limits;
import org.nrsched.core.nr.RbGroups;

/** A slot under type 0, as RBGs on sale and the UEs that may buy them. */
record RbgProblem(RbGroups rbgs, List<Integer> freeRbgs, List<Buyer> buyers, DciBudget budget) {
  static RbgProblem of(Allocation empty, Work work) {
    Limits limits = empty.limits();
    RbGroups rbgs = limits.units();
    return new RbgProblem(
        rbgs,
        IntStream.range(0, rbgs.count())
            .filter(rbg -> limits.isFree(rbgs.startRb(rbg)))
            .boxed()
            .toList(),
        empty.candidates().stream()
            .filter(ue -> limits.hasRoom() && limits.hasDci(ue))
            .map(ue -> new Buyer(ue, limits.freeRbs(), work))
            .toList(),
        DciBudget.of(empty));
  }
}
