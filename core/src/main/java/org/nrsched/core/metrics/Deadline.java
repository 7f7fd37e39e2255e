package org.nrsched.core.metrics;

import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.Options;
import org.nrsched.core.Service;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;

/**
 * nrsched's own metric: w = p·δ^(−a·(6x − 1)/4) / (e·L·τ)^(1/8).
 *
 * <p>Here e is what an RB carries for the UE in the long run, and s is the time that its queue L
 * would take with the whole band. x = (d + s)/τ, at most 1, is the share of the budget that is used
 * up. While x is small, the UE can wait for its best RBs; then its weight rises, the faster the
 * smaller δ is. a = 1/(1 + (15·s/τ)²) takes that rise from a UE whose rescue would cost the others
 * their own deadlines. p follows the UE's recent loss: it rises while δ can still be met, so that
 * the others spend their allowance first, and falls once it cannot. Near its deadline, a flow's
 * weight also grows with (90 / priority)⁴, where a guarantee that is owed counts as a third of the
 * level. {@link DeadlineOptions} has the constants.
 *
 * <p>Under overload, {@link AdmissionControl} chooses whose targets are kept. The other UEs get
 * best effort: what is left, for packets that can still be finished.
 *
 * <p>With {@code loss=shared} nobody is given up: a is 1, and p only rises.
 */
public final class Deadline extends FlowMetric {
  /** Keeps the weight finite for a UE whose channel has been dead so far. */
  static final double LEAST_BITS_PER_RB = 8;

  /** From this loss target up to 1, a flow is more and more treated as best effort. */
  private static final double LOOSE_TARGET = 0.1;

  private final DeadlineOptions options = new DeadlineOptions();
  private final AdmissionControl admission = new AdmissionControl(options);

  @Override
  public String name() {
    return "deadline";
  }

  @Override
  public String description() {
    return "ours: rises as a UE nears its delay budget, by as much as its loss target asks."
        + " Options: loss=fewest|shared, and more in docs/deadline.md";
  }

  @Override
  public void configure(Options given) {
    options.read(given);
  }

  @Override
  public void removeUe(String id) {
    admission.removeUe(id);
  }

  @Override
  public void prepare(Slot slot) {
    admission.prepare(slot);
  }

  @Override
  public double admission(Ue ue) {
    return admission.of(ue);
  }

  @Override
  public void review(Allocation allocation) {
    admission.review(allocation);
  }

  @Override
  double weight(Candidate candidate, Service service) {
    Ue ue = candidate.ue();
    double bitsPerRb =
        Math.max(
            LEAST_BITS_PER_RB,
            ue.averageBitsPerRb() > 0
                ? ue.averageBitsPerRb()
                : candidate.tbsBitsAtCqi(candidate.widebandCqi(), 1));
    double slotMs = candidate.grid().slotMs();
    double bandBitsPerMs =
        bitsPerRb * Math.min(candidate.grid().bwp().rbs(), ue.fullPowerRbs()) / slotMs;
    if (isFullBuffer(service)) {
      // No deadline can be met, so a full buffer takes what is left, and yields as its own share
      // grows.
      double share = ue.averageRateBps() / 1000 / bandBitsPerMs;
      double weight =
          weight(service, bitsPerRb, bandBitsPerMs * service.delayBudgetMs(), 0)
              / (1 + share / options.fullBufferShare);
      double behind = owedMs(service) / GUARANTEE_BUDGET_MS;
      return weight * (1 + options.guaranteeBoost * behind * behind * precedence(service));
    }
    double payloadBits = (double) service.payloadBits();
    double sendMs = payloadBits / bandBitsPerMs;
    double weight = weight(service, bitsPerRb, payloadBits, sendMs);
    return service.dropProbability() <= LOOSE_TARGET || options.sharesLoss
        ? weight
        : weight * bestEffort(ue, service, sendMs, slotMs);
  }

  private double weight(Service service, double bitsPerRb, double payloadBits, double sendMs) {
    double budgetMs = service.delayBudgetMs();
    double spent = spent(service, sendMs);
    double cost = options.sharesLoss ? 0 : sendMs / budgetMs / options.affordableShare;
    double urgency =
        Math.pow(
            service.dropProbability(), (1 - options.steepness * spent) / 4 / (1 + cost * cost));
    double precedence = precedence(service);
    urgency *= precedence == 1 ? 1 : Math.pow(precedence, spent * spent * spent);
    return lossBoost(service)
        * urgency
        / Math.sqrt(Math.sqrt(Math.sqrt(bitsPerRb * payloadBits * budgetMs)));
  }

  /**
   * Returns the factor for a flow whose packets may be lost. Such a flow yields to the others,
   * finishes what it has begun, and leaves a queue alone that cannot be sent in time.
   */
  private double bestEffort(Ue ue, Service service, double sendMs, double slotMs) {
    double spent = spent(service, sendMs);
    double timePressure = 2 * sendMs / (service.delayBudgetMs() - service.holDelayMs() + slotMs);
    boolean begun = ue.slotsSinceGrant() * slotMs < service.holDelayMs();
    double factor =
        options.bestEffort
            * (begun ? options.begunBoost : 1)
            / Math.pow(precedence(service), spent * spent * spent)
            / (1 + timePressure * timePressure * timePressure * timePressure);
    return Math.pow(factor, Math.log10(service.dropProbability() / LOOSE_TARGET));
  }

  /** Returns the share of the delay budget that waiting and sending use up. */
  private static double spent(Service service, double sendMs) {
    return Math.min(1, (service.holDelayMs() + sendMs) / service.delayBudgetMs());
  }

  private static double precedence(Service service) {
    double ratio =
        (service.owedBits() > 0 ? 3.0 : 1.0) * Service.DEFAULT_PRIORITY / service.priority();
    return ratio * ratio * ratio * ratio;
  }

  private double lossBoost(Service service) {
    double used = service.lossRate() / service.dropProbability() / options.lostCause;
    if (used < 1) {
      return 1 + (options.maxLossBoost - 1) * used * used;
    }
    return options.sharesLoss
        ? options.maxLossBoost * Math.sqrt(Math.min(used, 100))
        : 1 - 0.9 * service.lossRate();
  }
}
