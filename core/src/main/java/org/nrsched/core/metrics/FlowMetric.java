package org.nrsched.core.metrics;

import java.util.List;
import org.nrsched.core.Candidate;
import org.nrsched.core.Flow;
import org.nrsched.core.Metric;
import org.nrsched.core.Service;
import org.nrsched.core.Ue;
import org.nrsched.core.parts.NeedsNothing;

/**
 * A metric that weighs a UE by one leading flow. A flow is pressed when it nears its deadline. If
 * no flow is pressed, the largest flow leads, and the whole queue counts as payload. Otherwise the
 * pressed flow of the highest priority leads, and the payload ends where logical channel
 * prioritisation (LCP) would have put that flow's last bit.
 */
abstract class FlowMetric implements Metric, NeedsNothing {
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
                  && (!isFullBuffer(flow)
                      || flow.priority() < leading.priority()
                      || isPressed(flow))
              ? flow.payloadBits()
              : Math.min(flow.payloadBits(), (long) flow.owedBits() + equalShare(flow, leading));
    }
    return bits;
  }

  /** A block gives a flow of the same priority as many bits as the leading one. */
  private static long equalShare(Flow flow, Flow leading) {
    return flow.priority() == leading.priority() ? leading.payloadBits() : 0;
  }

  static boolean isFullBuffer(Service service) {
    return service.payloadBits() == Ue.MAX_PAYLOAD_BITS;
  }

  /** Returns how far a flow is behind its guaranteed rate. */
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
    return isFullBuffer(flow)
        ? owedMs(flow) > PRESSED_SHARE * GUARANTEE_BUDGET_MS
        : flow.holDelayMs() > PRESSED_SHARE * flow.delayBudgetMs();
  }
}
