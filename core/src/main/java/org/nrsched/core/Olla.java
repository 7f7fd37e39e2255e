package org.nrsched.core;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * The outer loop of deployed stacks: an SINR offset for each UE, which its first transmissions
 * move.
 */
final class Olla implements LinkAdapter {
  static final String NAME = "olla";

  private static final double MIN_OFFSET_DB = -15;
  private static final double MAX_OFFSET_DB = 5;

  private static final class Loop {
    double offsetDb = Double.NaN;
    double blerTarget = 0.1;

    double offsetDb(HarqConfig harq) {
      return Double.isNaN(offsetDb) ? harq.initialOffsetDb() : offsetDb;
    }
  }

  private final Map<String, Loop> loops = new HashMap<>();

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "the default: an SINR offset that holds each UE at a fixed BLER target";
  }

  @Override
  public Set<Need> needs() {
    return Set.of(Need.OUTER_LOOP_SETTINGS);
  }

  @Override
  public void removeUe(String id) {
    loops.remove(id);
  }

  @Override
  public void learn(Slot slot) {
    HarqConfig harq = requireNonNull(slot.harq());
    for (int i = 0; i < slot.feedback().size(); i++) {
      Feedback feedback = slot.feedback().get(i);
      if (feedback.transmission() == 1) {
        Loop loop = loopOf(feedback.ue());
        // The steps balance when the share of failures is the target.
        double stepDb =
            harq.outerLoopStepDb() * (feedback.ack() ? loop.blerTarget : loop.blerTarget - 1);
        loop.offsetDb =
            Math.max(MIN_OFFSET_DB, Math.min(MAX_OFFSET_DB, loop.offsetDb(harq) + stepDb));
      }
    }
  }

  @Override
  public void adapt(Slot slot, Ue ue, Adaptation adaptation) {
    Loop loop = loopOf(ue.id());
    loop.blerTarget = ue.blerTarget();
    adaptation.offsetDb(loop.offsetDb(requireNonNull(slot.harq())));
  }

  private Loop loopOf(String id) {
    return loops.computeIfAbsent(id, unused -> new Loop());
  }
}
