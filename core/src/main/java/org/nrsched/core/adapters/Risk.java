package org.nrsched.core.adapters;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.nrsched.core.Adaptation;
import org.nrsched.core.Allocation;
import org.nrsched.core.FailedBlock;
import org.nrsched.core.Feedback;
import org.nrsched.core.Grid;
import org.nrsched.core.LinkAdapter;
import org.nrsched.core.Need;
import org.nrsched.core.Options;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;

/**
 * nrsched's own link adapter. A {@link SinrForecaster} says what SINR to expect, and an {@link
 * BlerModel} how far off that may be. Each block then gets the margin at which one more dB would
 * cost as many RBs as it saves in failures:
 *
 * <pre>BLER = (share of the rate that a dB costs) · spread / (cost of a failure)</pre>
 *
 * <p>A failure costs a retransmission and its grant and, as the chances before the deadline run
 * out, the packet; {@link Prices} weighs these. A retransmission gets only the RBs for what its
 * block probably lacks. Where a slot has RBs to spare, {@link SpareRbs} spends them on a wider
 * margin and a lower rank for the strict loss targets. {@link RiskOptions} has the constants.
 */
public final class Risk implements LinkAdapter {
  private static final double NEPERS_PER_DB = Math.log(10) / 10;

  private final RiskOptions options = new RiskOptions();
  private final Map<String, LinkState> links = new HashMap<>();
  private final BlerModel blerModel = new BlerModel(options);
  private final Prices prices = new Prices(options);
  private final SpareRbs spare = new SpareRbs(options);
  private final double[] sinrsDb = new double[Bwp.MAX_RBS];
  private double spareShare;
  private double loosestEligibleTarget;

  @Override
  public String name() {
    return "risk";
  }

  @Override
  public String description() {
    return "ours: learns how far reports can be trusted, and takes the risk that each deadline can"
        + " afford. Options: see docs/risk.md";
  }

  @Override
  public void configure(Options given) {
    options.read(given);
  }

  @Override
  public Set<Need> needs() {
    return Set.of(Need.IDLE_UES);
  }

  @Override
  public void removeUe(String id) {
    links.remove(id);
  }

  @Override
  public void learn(Slot slot) {
    for (int i = 0; i < slot.feedback().size(); i++) {
      Feedback feedback = slot.feedback().get(i);
      if (feedback.transmission() == 1) {
        blerModel.learn(linkOf(feedback.ue()).feedback, feedback);
      }
    }
    loosestEligibleTarget = 0;
    for (int i = 0; i < slot.ues().size(); i++) {
      Ue ue = slot.ues().get(i);
      LinkState link = linkOf(ue.id());
      link.forecaster.observe(slot, ue);
      link.lossTarget = ue.dropProbability();
      loosestEligibleTarget =
          Math.max(loosestEligibleTarget, ue.isEligible() ? link.lossTarget : 0);
    }
    // Neighbours hear a spare RB too, which matters the more, the busier the cells are.
    spareShare = spare.mayHelp(slot) ? shareSpareRbs(slot) * prices.idleShare() : 0;
  }

  @Override
  public void adapt(Slot slot, Ue ue, Adaptation adaptation) {
    LinkState link = linkOf(ue.id());
    FailedBlock block = ue.failedBlock();
    int chances = link.chances.update(slot, ue);
    double expectedDb = expectedDb(link, ue);
    priceMargin(slot, ue, link, expectedDb, chances);

    link.marginDb = link.pricedMarginDb;
    if (spareShare > 0) {
      // The block is sized again, since the metric may have cut its payload or relaxed its target.
      link.size.reset(slot.grid(), ue, expectedDb, chances);
      link.marginDb = Math.max(link.marginDb, link.size.marginDb(spareShare));
    }
    double addedDb = blerModel.biasDb(link.feedback) - link.marginDb;
    if (block != null) {
      adaptation.retransmissionRbs(retxRbs(slot, block, link));
    } else if (link.hasSpareMargin()) {
      adaptation.rank(link.size.rank(link.marginDb));
      addedDb += link.size.rankGainDb(link.marginDb);
    }
    link.forecaster.forecast(addedDb, sinrsDb);
    adaptation.forecastDb(sinrsDb, ue.cqiCount());
  }

  /** Spends each grant's padding on a lower MCS, and notes the margin that it ends up with. */
  @Override
  public void revise(Allocation allocation) {
    Grid grid = allocation.slot().grid();
    double spareRbs = 0;
    for (int grant = 0; grant < allocation.grantCount(); grant++) {
      Ue ue = allocation.candidate(grant).ue();
      if (ue.failedBlock() == null && ue.forecastCount() > 0) {
        GrantRules.spendPadding(allocation, grant);
        LinkState link = linkOf(ue.id());
        double marginDb =
            link.marginDb
                + forecastDb(allocation, grant)
                - grid.neededSinrDb(allocation.mcs(grant));
        link.feedback.sent(allocation.slot().number(), marginDb / link.spreadDb);
        double rbs = allocation.rbs(grant);
        if (link.hasSpareMargin()) {
          spareRbs +=
              rbs
                  * Math.max(
                      0, 1 - link.size.rbs(link.pricedMarginDb) / link.size.rbs(link.marginDb));
        }
        link.meanGrantRbs += (rbs - link.meanGrantRbs) / 8;
      }
    }
    prices.update(allocation, spareRbs, loosestTarget(allocation));
    spare.learn(allocation.limits());
  }

  /** Returns the largest loss target of the UEs admitted in full, or else of the eligible UEs. */
  private double loosestTarget(Allocation allocation) {
    double loosest = 0;
    for (int i = 0; i < allocation.candidates().size(); i++) {
      Ue ue = allocation.candidates().get(i).ue();
      double own = linkOf(ue.id()).lossTarget;
      loosest = ue.dropProbability() <= own ? Math.max(loosest, own) : loosest;
    }
    return loosest > 0 ? loosest : loosestEligibleTarget > 0 ? loosestEligibleTarget : 1;
  }

  private double shareSpareRbs(Slot slot) {
    spare.clear();
    for (int i = 0; i < slot.ues().size(); i++) {
      Ue ue = slot.ues().get(i);
      if (ue.isEligible()) {
        LinkState link = linkOf(ue.id());
        link.size.reset(slot.grid(), ue, expectedDb(link, ue), link.chances.left(slot, ue));
        spare.add(link, ue.aggregationLevel());
      }
    }
    return spare.share(slot);
  }

  /** Returns the SINR of a UE's next block, whose layers share the power. */
  private double expectedDb(LinkState link, Ue ue) {
    FailedBlock block = ue.failedBlock();
    link.forecaster.setHorizon(ue.reportAgeSlots());
    return link.forecaster.expectedDb()
        + blerModel.biasDb(link.feedback)
        + ue.sinrOffsetDb()
        + (block == null ? 0 : Decibels.of((double) link.forecaster.rank() / block.rank()));
  }

  /** Finds the SINR, the spread and the priced margin of a UE's next block. */
  private void priceMargin(Slot slot, Ue ue, LinkState link, double expectedDb, int chances) {
    Grid grid = slot.grid();
    FailedBlock block = ue.failedBlock();
    double rbs =
        block != null
            ? block.rbs()
            : Math.min(
                1.5 * link.meanGrantRbs, 1 + ue.payloadBits() / Math.max(8, ue.averageBitsPerRb()));
    link.sinr = Decibels.toLinear(expectedDb) * Math.min(1, ue.fullPowerRbs() / rbs);
    int reportRbs = ue.cqiCount() == 1 ? grid.bwp().rbs() : grid.subbands().nominalRbs();
    link.spreadDb = blerModel.spreadDb(link.forecaster, rbs, reportRbs);

    double elasticity = link.sinr / (1 + link.sinr) / Math.log1p(link.sinr);
    double nackCost = nackCost(slot, ue, chances, rbs, elasticity);
    double bler =
        Math.min(
            options.maxBler + (options.maxIdleBler - options.maxBler) * prices.idleness(),
            NEPERS_PER_DB * elasticity * link.spreadDb / nackCost);
    // A margin must not silence a UE, or no feedback could bring it back.
    double mostDb =
        Math.min(options.maxMarginDb, Math.max(0, expectedDb - grid.neededSinrDb(McsTable.NO_MCS)));
    link.pricedMarginDb = Math.min(mostDb, link.spreadDb * Math.log((1 - bler) / bler));
  }

  /**
   * Returns the cost of a NACK, relative to the cost of the block's RBs. {@code elasticity} is d
   * ln(rate) / d ln(SINR).
   */
  private double nackCost(Slot slot, Ue ue, int chances, double rbs, double elasticity) {
    boolean incremental = requireNonNull(slot.harq()).incremental();
    double retx = options.retxCost * (incremental ? Math.min(1, elasticity + 0.2) : 1);
    double lossChance = Math.pow(options.retxBler, chances - 1);
    return retx
        + (prices.grant(slot) + prices.dci(slot, ue)) / rbs
        + lossChance * prices.loss(ue) / prices.rb(slot, ue);
  }

  /**
   * Returns the RBs whose capacity makes up for a miss of one spread, or of as much as the margin
   * guards against. An idle cell adds the whole block for each failure, since a miss may be deep.
   * With a spare margin, the retransmission gets as many RBs as a new block would.
   */
  private int retxRbs(Slot slot, FailedBlock block, LinkState link) {
    double marginDb = link.pricedMarginDb;
    double needed = Decibels.toLinear(slot.grid().neededSinrDb(block.mcs()));
    double had = needed / Decibels.toLinear(Math.max(link.spreadDb, marginDb - link.spreadDb / 2));
    double now =
        Math.min(needed, link.sinr / Decibels.toLinear(Math.max(0, marginDb - link.spreadDb)));
    double gained = Math.log1p(requireNonNull(slot.harq()).incremental() ? now : now / (1 + had));
    double lacking = (Math.log1p(needed) - Math.log1p(had)) / gained;
    double share = Math.max(lacking, prices.idleness() * block.transmissions());
    int rbs = GrantRules.retxRbs(slot.grid(), block, Math.min(options.maxRetxShare, share));
    double spareRbs = link.hasSpareMargin() ? Math.ceil(link.size.rbs(link.marginDb)) : 0;
    return (int) Math.min(slot.grid().bwp().rbs(), Math.max(rbs, spareRbs));
  }

  private static double forecastDb(Allocation allocation, int grant) {
    Ue ue = allocation.candidate(grant).ue();
    int rbs = allocation.rbs(grant);
    double sumDb = 0;
    for (int rb = allocation.startRb(grant), left = rbs; left > 0; rb++) {
      if (allocation.covers(grant, rb)) {
        sumDb += ue.forecastDbAt(allocation.slot().grid().subbands().groupOf(rb));
        left--;
      }
    }
    return sumDb / rbs + ue.sinrOffsetDb() - Math.max(0, Decibels.of(rbs / ue.fullPowerRbs()));
  }

  private LinkState linkOf(String id) {
    LinkState link = links.get(id);
    if (link == null) {
      link = new LinkState(options);
      links.put(id, link);
    }
    return link;
  }
}
