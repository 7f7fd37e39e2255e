package org.nrsched.core.metrics;

import org.nrsched.core.Candidate;
import org.nrsched.core.Options;
import org.nrsched.core.Service;
import org.nrsched.core.Ue;

/**
 * nrsched's own metric: w = p·δ^(−a·(6x − 1)/4) / (e·L·τ)^(1/8).
 *
 * <p>Here e is what an RB carries for the UE in the long run, and s is the time that its queue L
 * would take with the whole band. x = (d + s)/τ, at most 1, is how much of the budget is spoken
 * for. While x is small, the UE can wait for its best RBs; then its weight rises, the faster the
 * smaller δ is. a = 1/(1 + (15·s/τ)²) takes that rise from a UE whose rescue would cost the others
 * their own deadlines. p follows the UE's recent loss: it rises while δ can still be met, so that
 * the others spend their allowance first, and falls once it cannot. Near its deadline, a flow's
 * weight also grows with (90 / priority)⁴, where a guarantee that is owed counts as a third of the
 * level. The constants were tuned.
 *
 * <p>With {@code loss=shared} nobody is given up: a is 1, and p only rises.
 */
public final class Deadline extends ByFlow {
  /** A UE keeps half of its urgency when its queue would hold the band for this share of τ. */
  private static final double AFFORDABLE_SHARE = 1 / 15.0;

  /** A full buffer's weight is halved when it gets this share of its rate with the whole band. */
  private static final double MODEST_SHARE = 0.05;

  /** Keeps the weight finite for a UE whose channel has been dead so far. */
  private static final double LEAST_BITS_PER_RB = 8;

  /** A UE is fought for until it has lost this many times its δ, by then with this factor. */
  private static final double LOST_CAUSE = 1.5;

  private static final double MOST_PLEA = 4;

  /**
   * What a full buffer's weight gains, before precedence, when it is as far behind its guarantee as
   * it may be.
   */
  private static final double GUARANTEE_RISE = 100;

  private boolean sharesLoss;

  @Override
  public String name() {
    return "deadline";
  }

  @Override
  public String description() {
    return "ours: rises as a UE nears its delay budget, by as much as its loss target asks. Option:"
        + " loss=fewest|shared";
  }

  @Override
  public void configure(Options options) {
    sharesLoss = options.choice("loss", "fewest", "shared").equals("shared");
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
    double bandBitsPerMs =
        bitsPerRb
            * Math.min(candidate.grid().bwp().rbs(), ue.fullPowerRbs())
            / candidate.grid().slotMs();
    if (isFull(service)) {
      // No deadline can be met, so it takes what is left, and yields as its own share grows.
      double share = ue.averageRateBps() / 1000 / bandBitsPerMs;
      double weight =
          weight(service, bitsPerRb, bandBitsPerMs * service.delayBudgetMs(), 0)
              / (1 + share / MODEST_SHARE);
      double behind = owedMs(service) / GUARANTEE_BUDGET_MS;
      return weight * (1 + GUARANTEE_RISE * behind * behind * precedence(service));
    }
    double payloadBits = (double) service.payloadBits();
    return weight(service, bitsPerRb, payloadBits, payloadBits / bandBitsPerMs);
  }

  private double weight(Service service, double bitsPerRb, double payloadBits, double sendMs) {
    double budgetMs = service.delayBudgetMs();
    double spent = Math.min(1, (service.holDelayMs() + sendMs) / budgetMs);
    double cost = sharesLoss ? 0 : sendMs / budgetMs / AFFORDABLE_SHARE;
    double urgency = Math.pow(service.dropProbability(), (1 - 6 * spent) / 4 / (1 + cost * cost));
    double precedence = precedence(service);
    urgency *= precedence == 1 ? 1 : Math.pow(precedence, spent * spent * spent);
    return plea(service)
        * urgency
        / Math.sqrt(Math.sqrt(Math.sqrt(bitsPerRb * payloadBits * budgetMs)));
  }

  private static double precedence(Service service) {
    double ratio =
        (service.owedBits() > 0 ? 3.0 : 1.0) * Service.DEFAULT_PRIORITY / service.priority();
    return ratio * ratio * ratio * ratio;
  }

  private double plea(Service service) {
    double used = service.lossRate() / service.dropProbability() / LOST_CAUSE;
    if (used < 1) {
      return 1 + (MOST_PLEA - 1) * used * used;
    }
    return sharesLoss ? MOST_PLEA * Math.sqrt(Math.min(used, 100)) : 1 - 0.9 * service.lossRate();
  }
}
