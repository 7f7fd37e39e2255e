package org.nrsched.core;

/** Queued data and what it needs: one {@link Flow}, or a whole {@link Ue}. */
public sealed interface Service permits Flow, Ue {
  /** The priority of the default bearer, 5QI 9. */
  int DEFAULT_PRIORITY = 90;

  /** Returns the queued bits, L. */
  long payloadBits();

  /** Returns the head-of-line delay, d. */
  double holDelayMs();

  /** Returns the delay budget, τ. */
  double delayBudgetMs();

  /** Returns the acceptable share of lost packets, δ. */
  double dropProbability();

  /** Returns the share of recent packets that were lost. */
  double lossRate();

  /** Returns the priority level, from 1 (the highest) to 127. */
  int priority();

  /** Returns the guaranteed bit rate, or 0. */
  double guaranteedBps();

  /** Returns the bits that are owed now under the guaranteed rate. */
  double owedBits();
}
