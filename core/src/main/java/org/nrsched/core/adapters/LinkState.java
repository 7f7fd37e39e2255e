package org.nrsched.core.adapters;

/** What {@link Risk} remembers of one UE. */
final class LinkState {
  final SinrForecaster forecaster;
  final BlerModel.UeFeedback feedback = new BlerModel.UeFeedback();
  final BlockSizer size;
  final HarqChances chances = new HarqChances();

  /** The UE's own loss target, before a metric has relaxed it. */
  double lossTarget;

  double meanGrantRbs = 20;

  /** The linear SINR of the UE's last block, after the power limit, and the spread of its error. */
  double sinr;

  double spreadDb;

  /** The margin that the block was worth at the cell's prices. */
  double pricedMarginDb;

  /** The margin that the block was given, with what spare RBs paid for. */
  double marginDb;

  LinkState(RiskOptions options) {
    forecaster = new SinrForecaster(options);
    size = new BlockSizer(options);
  }

  boolean hasSpareMargin() {
    return marginDb > pricedMarginDb;
  }
}
