package org.nrsched.cli.bridge;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Candidate;
import org.nrsched.core.GrantChecker;
import org.nrsched.core.Grid;
import org.nrsched.core.IllegalGrantException;
import org.nrsched.core.Limits;
import org.nrsched.core.internal.Check;
import org.nrsched.input.BadInputException;

/**
 * Shows a slot to a Python object, and answers its questions and makes its grants until it is done.
 */
record PythonAllocator(Pipe pipe, String name, boolean isContiguous, boolean placesRetransmissions)
    implements Allocator {
  /** Stands for an MCS, a rank or a start that Python has not given. */
  private static final int UNSET = -1;

  @Override
  public void allocate(Allocation allocation) {
    if (allocation.candidates().isEmpty() && allocation.slot().feedback().isEmpty()) {
      return;
    }
    Message request = pipe.ask(Message.slot("schedule", name, arrays(allocation)));
    while (!request.verb().equals("done")) {
      request = pipe.ask(answer(request, allocation));
    }
  }

  private static List<double[]> arrays(Allocation allocation) {
    List<Candidate> candidates = allocation.candidates();
    Grid grid = allocation.slot().grid();
    List<double[]> arrays =
        SlotArrays.of(allocation.slot(), candidates.stream().map(Candidate::ue).toList());
    arrays.add(SlotArrays.filled(candidates.size(), i -> candidates.get(i).weight()));
    arrays.add(SlotArrays.filled(grid.rbgs().count(), grid.rbgs()::rbs));
    arrays.add(freeRbs(allocation));
    arrays.add(new double[] {allocation.limits().grantsLeft()});
    return arrays;
  }

  private static Message answer(Message request, Allocation allocation) {
    Candidate ue = allocation.candidates().get(request.whole(0));
    try {
      List<double[]> arrays =
          switch (request.verb()) {
            case "legal" -> List.of(legalGrants(allocation.limits(), ue, request.whole(1)));
            case "dci" -> List.of(new double[] {allocation.limits().hasDci(ue) ? 1 : 0});
            case "tbs" -> List.of(tbsBits(ue, request.arrays().get(1), request.arrays().get(2)));
            default -> List.of(new double[] {grant(allocation, ue, request)}, freeRbs(allocation));
          };
      return new Message("answer", "", arrays);
    } catch (IllegalGrantException | IllegalArgumentException e) {
      return new Message("illegal", BadInputException.reason(e), List.of());
    }
  }

  /** Returns the start, size, MCS and TBS of each interval that is free, legal and carries bits. */
  private static double[] legalGrants(Limits limits, Candidate ue, int onlyStart) {
    DoubleStream.Builder rows = DoubleStream.builder();
    if (!limits.hasDci(ue)) {
      return new double[0];
    }
    int first = onlyStart == UNSET ? 0 : onlyStart;
    int end = onlyStart == UNSET ? ue.grid().bwp().rbs() : onlyStart + 1;
    for (int start = first; start < end; start++) {
      for (int rbs = 1, most = limits.runEnd(start) - start; rbs <= most; rbs++) {
        int bits = limits.allows(start, rbs) ? ue.tbsBits(start, rbs) : 0;
        if (bits > 0) {
          rows.add(start).add(rbs).add(ue.mcs(start, rbs)).add(bits);
        }
      }
    }
    return rows.build().toArray();
  }

  private static double[] tbsBits(Candidate ue, double[] starts, double[] sizes) {
    int bwpRbs = ue.grid().bwp().rbs();
    return SlotArrays.filled(
        starts.length,
        i -> {
          int start = Check.range("start_rb", (int) starts[i], 0, bwpRbs - 1);
          return ue.tbsBits(start, Check.range("rbs", (int) sizes[i], 1, bwpRbs - start));
        });
  }

  /** Returns the grant's TBS. It is checked at once, so that Python can name the line at fault. */
  private static int grant(Allocation allocation, Candidate ue, Message request) {
    int before = allocation.grantCount();
    int mcs = request.whole(1);
    int rank = request.whole(2) == UNSET ? ue.ue().rank() : request.whole(2);
    Check.that(mcs != UNSET || rank == ue.ue().rank(), "a grant of another rank needs an mcs too");
    double[] place = request.arrays().get(1);
    if (request.verb().equals("rbgs")) {
      BitSet rbgs = new BitSet();
      int last = ue.grid().rbgs().count() - 1;
      Arrays.stream(place).forEach(rbg -> rbgs.set(Check.range("an RBG", (int) rbg, 0, last)));
      if (mcs == UNSET) {
        allocation.grantRbgs(ue, rbgs);
      } else {
        allocation.grantRbgs(ue, rbgs, mcs, rank);
      }
    } else if (mcs == UNSET) {
      allocation.grant(ue, (int) place[0], (int) place[1]);
    } else {
      allocation.grant(ue, (int) place[0], (int) place[1], mcs, rank);
    }
    GrantChecker.check(allocation.slot(), allocation.grants());
    return allocation.grantCount() == before ? 0 : allocation.tbsBits(before);
  }

  private static double[] freeRbs(Allocation allocation) {
    return SlotArrays.filled(
        allocation.slot().grid().bwp().rbs(), rb -> allocation.limits().isFree(rb) ? 1 : 0);
  }
}
