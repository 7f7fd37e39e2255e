package org.nrsched.core.adapters;

import org.nrsched.core.Options;

/** The tuned constants of {@link Risk}. Each field is an option of the same name. */
final class RiskOptions {
  /**
   * The highest BLER to aim for. Beyond it, blocks miss by so much that retransmissions are not
   * cheap.
   */
  double maxBler = 0.3;

  /** The highest BLER in an idle cell, where bursts of interference are what the reports miss. */
  double maxIdleBler = 0.06;

  /** The largest margin for which a block may take RBs from others. */
  double maxMarginDb = 20;

  /** What a retransmission costs with Chase combining, as a share of the block's RBs. */
  double retxCost = 0.25;

  /** The chance that a retransmission fails too, or finds no room. */
  double retxBler = 0.02;

  /** A retransmission has at most this many times its block's RBs, unless RBs are spare. */
  double maxRetxShare = 4;

  /** A lost block costs its RBs times δ to the minus this power. */
  double lossExponent = 0.5;

  /** The price of an RB in an idle cell; in a full one it is 1. */
  double idleRbPrice = 0.2;

  /** A grant costs this share of the band's RBs per grant. */
  double grantPrice = 0.04;

  /** What is added to {@link #grantPrice} where grants run out. */
  double scarceGrantPrice = 0.15;

  /** Where CCEs run out, a CCE costs this many times its even part of the band. */
  double scarceCcePrice = 1;

  /** The most that overload adds to the price of an RB, for a UE that never has a second chance. */
  double maxOverloadPrice = 10;

  /** The prices forget over this many slots. */
  double priceMemorySlots = 50;

  /** Margins grow until a slot's blocks would fill this share of its RBs. */
  double spareShare = 0.7;

  /** The spare margin for each tenfold step of the loss target below 1%, on a last chance. */
  double decadeDb = 12;

  /** A block whose spare margin takes it below this SINR is sent on one layer. */
  double oneLayerDb = 12;

  /** The least step by which an ACK or a NACK moves a UE's bias. */
  double biasStepDb = 0.15;

  /** The step by which an ACK or a NACK moves the bias of the whole cell. */
  double cellBiasStepDb = 0.02;

  /** The step by which an ACK or a NACK changes the cell's spread, in nepers. */
  double spreadStep = 0.01;

  /** What a precoder loses by the time that its report is worthless. */
  double stalePrecoderDb = 1;

  void read(Options options) {
    maxBler = options.number("maxBler", maxBler, 1e-6, 0.5);
    maxIdleBler = options.number("maxIdleBler", maxIdleBler, 1e-6, 0.5);
    maxMarginDb = options.number("maxMarginDb", maxMarginDb, 0, 40);
    retxCost = options.number("retxCost", retxCost, 0.01, 10);
    retxBler = options.number("retxBler", retxBler, 1e-6, 1);
    maxRetxShare = options.number("maxRetxShare", maxRetxShare, 1, 100);
    lossExponent = options.number("lossExponent", lossExponent, 0, 2);
    idleRbPrice = options.number("idleRbPrice", idleRbPrice, 0.001, 1);
    grantPrice = options.number("grantPrice", grantPrice, 0, 10);
    scarceCcePrice = options.number("scarceCcePrice", scarceCcePrice, 0, 100);
    scarceGrantPrice = options.number("scarceGrantPrice", scarceGrantPrice, 0, 10);
    maxOverloadPrice = options.number("maxOverloadPrice", maxOverloadPrice, 0, 1e6);
    priceMemorySlots = options.number("priceMemorySlots", priceMemorySlots, 2, 1e6);
    spareShare = options.number("spareShare", spareShare, 0, 1);
    decadeDb = options.number("decadeDb", decadeDb, 0, 20);
    oneLayerDb = options.number("oneLayerDb", oneLayerDb, -40, 40);
    biasStepDb = options.number("biasStepDb", biasStepDb, 0, 5);
    cellBiasStepDb = options.number("cellBiasStepDb", cellBiasStepDb, 0, 5);
    spreadStep = options.number("spreadStep", spreadStep, 0, 1);
    stalePrecoderDb = options.number("stalePrecoderDb", stalePrecoderDb, 0, 10);
  }
}
