package org.nrsched.sim.mac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nrsched.core.Flow;

/**
 * A UE's flows, which fill its blocks by the logical channel prioritisation (LCP) of TS 38.321
 * 5.4.3.1.3: first each up to its prioritised bit rate (PBR), and then with the rest. Both passes
 * go by priority, and flows of equal priority are served equally.
 */
final class LogicalChannels {
  private final List<List<FlowQueue>> levels;
  private final List<FlowQueue> byPriority;

  LogicalChannels(FlowQueue[] flows) {
    levels =
        List.copyOf(
            Arrays.stream(flows)
                .collect(
                    Collectors.groupingBy(flow -> flow.priority, TreeMap::new, Collectors.toList()))
                .values());
    byPriority = levels.stream().flatMap(List::stream).toList();
  }

  List<FlowQueue> byPriority() {
    return byPriority;
  }

  /** Returns the flows that will have data in a slot, if earlier grants serve them by priority. */
  List<Flow> expect(int dataSlot, int knownArrivalsSlot, BookedGrants earlier) {
    List<Flow> waiting = new ArrayList<>();
    for (FlowQueue flow : byPriority) {
      FlowQueue.Expected expected = flow.expect(dataSlot, knownArrivalsSlot, earlier);
      if (expected.payloadBits() > 0) {
        waiting.add(flow.describe(expected));
      }
    }
    return waiting;
  }

  void fill(Payload payload, int slot, int tbsBits) {
    if (byPriority.size() == 1) {
      byPriority.get(0).fill(payload, slot, tbsBits);
      return;
    }
    for (List<FlowQueue> level : levels) {
      long shareBits = equalShareBits(level, slot, tbsBits - payload.bits(), true);
      for (FlowQueue flow : level) {
        flow.fillPrioritised(payload, slot, Math.min(shareBits, tbsBits - payload.bits()));
      }
    }
    for (List<FlowQueue> level : levels) {
      long shareBits = equalShareBits(level, slot, tbsBits - payload.bits(), false);
      for (FlowQueue flow : level) {
        flow.fill(payload, slot, Math.min(shareBits, tbsBits - payload.bits()));
      }
    }
  }

  /** Returns the most that any flow gets, if what one does not need is shared among the others. */
  private static long equalShareBits(
      List<FlowQueue> level, int slot, long roomBits, boolean isFirstPass) {
    if (level.size() == 1) {
      return roomBits;
    }
    long[] wantedBits = new long[level.size()];
    Arrays.setAll(
        wantedBits,
        i -> isFirstPass ? level.get(i).prioritisedBits(slot) : level.get(i).payloadBits(slot));
    Arrays.sort(wantedBits);
    long leftBits = roomBits;
    for (int i = 0; i < wantedBits.length; i++) {
      int sharers = wantedBits.length - i;
      long shareBits = (leftBits + sharers - 1) / sharers;
      if (wantedBits[i] >= shareBits) {
        return shareBits;
      }
      leftBits -= wantedBits[i];
    }
    return roomBits;
  }
}
