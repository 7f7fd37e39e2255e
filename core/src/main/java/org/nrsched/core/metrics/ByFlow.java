package org.nrsched.core.metrics;

import java.util.List;
import org.nrsched.core.Candidate;
import org.nrsched.core.Flow;
import org.nrsched.core.Metric;
import org.nrsched.core.Service;
import org.nrsched.core.Ue;
import org.nrsched.core.parts.NeedsNothing;

/**
 * A metric that weighs one service of each UE. While none of a UE's flows is pressed, that is the
 * largest, and the others ride along. Otherwise it is the pressed one of the highest priority, and
 * only what a block would hold before and of it counts as payload.
 */
abstract class ByFlow implements Metric, NeedsNothing {
  /** A flow is pressed from this share of its delay budget. */
  private static final double PRESSED_SHARE = 0.3;

  /** A full buffer with a guarantee may fall this far behind it. */
  static final double GUARANTEE_BUDGET_MS = 10;

  abstract double weight(Candidate candidate, Service service);

  @Override
  public final double weight(Candidate candidate) {
    Ue ue = candidate.ue();
    return weight(candidate, ue.flows().isEmpty() ? ue : leading(ue.flows()));
  }

  @Override
  public final long payloadBits(Ue ue) {
    Flow leading = leading(ue.flows());
    if (!isPressed(leading)) {
      return ue.payloadBits();
    }
    long bits = 0;
    for (int i = 0; i < ue.flows().size(); i++) {
      Flow flow = ue.flows().get(i);
      bits +=
          flow.priority() <= leading.priority()
                  && (!isFull(flow) || flow.priority() < leading.priority() || isPressed(flow))
              ? flow.payloadBits()
              : Math.min(flow.payloadBits(), (long) flow.owedBits() + equalShare(flow, leading));
    }
    return bits;
  }

  /** A block gives a flow of the same priority as many bits as the leading one. */
  private static long equalShare(Flow flow, Flow leading) {
    return flow.priority() == leading.priority() ? leading.payloadBits() : 0;
  }

  static boolean isFull(Service service) {
    return service.payloadBits() == Ue.MAX_PAYLOAD_BITS;
  }

  /** Returns how long its guaranteed rate would take for what it is owed. */
  static double owedMs(Service service) {
    return service.guaranteedBps() == 0 ? 0 : 1000 * service.owedBits() / service.guaranteedBps();
  }

  private static Flow leading(List<Flow> flows) {
    Flow leading = flows.get(0);
    for (int i = 1; i < flows.size(); i++) {
      Flow flow = flows.get(i);
      boolean leads =
          isPressed(leading)
              ? isPressed(flow) && flow.priority() < leading.priority()
              : isPressed(flow) || flow.payloadBits() > leading.payloadBits();
      leading = leads ? flow : leading;
    }
    return leading;
  }

  private static boolean isPressed(Flow flow) {
    return isFull(flow)
        ? owedMs(flow) > PRESSED_SHARE * GUARANTEE_BUDGET_MS
        : flow.holDelayMs() > PRESSED_SHARE * flow.delayBudgetMs();
  }
}
