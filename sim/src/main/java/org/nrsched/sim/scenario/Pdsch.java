package org.nrsched.sim.scenario;

import static org.nrsched.radio.grid.LinkDirection.DOWNLINK;
import static org.nrsched.radio.grid.LinkDirection.UPLINK;

import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Waveform;
import org.nrsched.radio.antenna.Codebook;
import org.nrsched.radio.antenna.CodebookType;
import org.nrsched.radio.control.DciFormat;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.radio.network.Couplings;
import org.nrsched.radio.propagation.LinkBudget;

/** The physical downlink shared channel. Its CSI and its ACKs need a slot with uplink symbols. */
record Pdsch(Scenario scenario) implements SharedChannel {
  @Override
  public LinkDirection direction() {
    return DOWNLINK;
  }

  @Override
  public Waveform waveform() {
    return Waveform.CP_OFDM;
  }

  @Override
  public int txAntennas() {
    return scenario.radio().gnbAntennas();
  }

  @Override
  public int rxAntennas() {
    return scenario.radio().ueAntennas();
  }

  @Override
  public int usualDmrsResPerRb() {
    return 12;
  }

  @Override
  public Codebook.Kind codebookKind(boolean isRandom) {
    return new Codebook.Kind(
        CodebookType.TYPE1, txAntennas(), scenario.radio().gnbPanel().shorterSide(), isRandom);
  }

  @Override
  public LinkBudget budget(
      double distanceM, double couplingLossDb, double gnbPowerDbm, double noiseDbm) {
    double rbPowerDbm = gnbPowerDbm - Decibels.of(scenario.carrier().rbs());
    return new LinkBudget(
        distanceM, rbPowerDbm, Bwp.MAX_RBS, rbPowerDbm - couplingLossDb - noiseDbm);
  }

  @Override
  public double relativeGainDb(Couplings ue, int cell) {
    return ue.receivedDbm(cell) - ue.receivedDbm(ue.servingCell());
  }

  @Override
  public DciFormat dciFormat(Control control) {
    return control.dci().downlink;
  }

  @Override
  public int controlSymbols() {
    Control control = scenario.control();
    return control == null ? 0 : control.symbols();
  }

  @Override
  public int dciLeadSlots() {
    return 0;
  }

  @Override
  public int knownArrivalsSlot(SlotFormats formats, int dciSlot) {
    return dciSlot;
  }

  @Override
  public int knownChannelSlot(SlotFormats formats, int dciSlot) {
    int delaySlots = scenario.csi().delaySlots();
    int reportedBy = delaySlots == 0 ? dciSlot : formats.last(UPLINK, dciSlot - 1) + 1;
    return formats.last(DOWNLINK, reportedBy - delaySlots);
  }

  @Override
  public int feedbackSlot(SlotFormats formats, int sentSlot) {
    return formats.next(UPLINK, sentSlot + scenario.link().feedbackDelaySlots() - 1) + 1;
  }

  @Override
  public String firstWait() {
    return "a downlink slot";
  }
}
