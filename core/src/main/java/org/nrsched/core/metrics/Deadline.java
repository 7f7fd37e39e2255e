package org.nrsched.core.metrics;

import org.nrsched.core.Candidate;
import org.nrsched.core.Metric;
import org.nrsched.core.Options;
import org.nrsched.core.Ue;

/**
 * nrsched's own metric: w = p·δ^(−a·(6x − 1)/4) / (e·L·τ)^(1/8).
 *
 * <p>Here e is what an RB carries for the UE in the long run, and s is the time that its queue L
 * would take with the whole band. x = (d + s)/τ, at most 1, is how much of the budget is spoken
 * for. While x is small, the UE can wait for its best RBs; then its weight rises, the faster the
 * smaller δ is. a = 1/(1 + (15·s/τ)²) takes that rise from a UE whose rescue would cost the others
 * their own deadlines. p follows the UE's recent loss: it rises while δ can still be met, so that
 * the others spend their allowance first, and falls once it cannot. The constants were tuned.
 *
 * <p>With {@code loss=shared} nobody is given up: a is 1, and p only rises.
 */
public final class Deadline implements Metric {
  /** A UE keeps half of its urgency when its queue would hold the band for this share of τ. */
  private static final double AFFORDABLE_SHARE = 1 / 15.0;

  /** A full buffer's weight is halved when it gets this share of its rate with the whole band. */
  private static final double MODEST_SHARE = 0.05;

  /** Keeps the weight finite for a UE whose channel has been dead so far. */
  private static final double LEAST_BITS_PER_RB = 8;

  /** A UE is fought for until it has lost this many times its δ, by then with this factor. */
  private static final double LOST_CAUSE = 1.5;

  private static final double MOST_PLEA = 4;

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
  public double weight(Candidate candidate) {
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
    if (ue.payloadBits() == Ue.MAX_PAYLOAD_BITS) {
      // No deadline can be met, so it takes what is left, and yields as its own share grows.
      double share = ue.averageRateBps() / 1000 / bandBitsPerMs;
      return weight(ue, bitsPerRb, bandBitsPerMs * ue.delayBudgetMs(), 0)
          / (1 + share / MODEST_SHARE);
    }
    double payloadBits = (double) ue.payloadBits();
    return weight(ue, bitsPerRb, payloadBits, payloadBits / bandBitsPerMs);
  }

  private double weight(Ue ue, double bitsPerRb, double payloadBits, double sendMs) {
    double budgetMs = ue.delayBudgetMs();
    double spent = Math.min(1, (ue.holDelayMs() + sendMs) / budgetMs);
    double cost = sharesLoss ? 0 : sendMs / budgetMs / AFFORDABLE_SHARE;
    double urgency = Math.pow(ue.dropProbability(), (1 - 6 * spent) / 4 / (1 + cost * cost));
    return plea(ue) * urgency / Math.sqrt(Math.sqrt(Math.sqrt(bitsPerRb * payloadBits * budgetMs)));
  }

  private double plea(Ue ue) {
    double used = ue.lossRate() / ue.dropProbability() / LOST_CAUSE;
    if (used < 1) {
      return 1 + (MOST_PLEA - 1) * used * used;
    }
    return sharesLoss ? MOST_PLEA * Math.sqrt(Math.min(used, 100)) : 1 - 0.9 * ue.lossRate();
  }
}
