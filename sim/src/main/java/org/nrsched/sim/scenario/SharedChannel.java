package org.nrsched.sim.scenario;

import org.nrsched.core.nr.Waveform;
import org.nrsched.radio.antenna.Codebook;
import org.nrsched.radio.control.DciFormat;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.radio.network.Couplings;
import org.nrsched.radio.propagation.LinkBudget;

/**
 * The data channel of one direction, with all that differs between the downlink and the uplink. A
 * DCI slot is the slot in which the scheduler makes a grant.
 */
public sealed interface SharedChannel permits Pdsch, Pusch {
  LinkDirection direction();

  Waveform waveform();

  int txAntennas();

  int rxAntennas();

  /** Returns the REs of an RB that DM-RS takes, unless the scenario says otherwise. */
  int usualDmrsResPerRb();

  /** {@code isRandom} says whether the sender draws its precoders at random. */
  Codebook.Kind codebookKind(boolean isRandom);

  /** {@code noiseDbm} is the noise in one RB. */
  LinkBudget budget(double distanceM, double couplingLossDb, double gnbPowerDbm, double noiseDbm);

  /** Returns the mean power of a UE's link with a cell, relative to its serving link. */
  double relativeGainDb(Couplings ue, int cell);

  DciFormat dciFormat(Control control);

  /** Returns the symbols at the start of a slot that the CORESET takes from this channel. */
  int controlSymbols();

  /** Returns the fewest slots from a DCI to its data: K0 or K2. */
  int dciLeadSlots();

  /** Returns the last slot whose packets the scheduler knows of in a DCI slot. */
  int knownArrivalsSlot(SlotFormats formats, int dciSlot);

  /** Returns the last slot whose channel the scheduler can know of in a DCI slot. */
  int knownChannelSlot(SlotFormats formats, int dciSlot);

  /** Returns the first slot in which the scheduler knows how a transmission went. */
  int feedbackSlot(SlotFormats formats, int sentSlot);

  /** Says in words what a packet waits for in an idle cell. */
  String firstWait();
}
