package org.nrsched.sim.scenario;

import static org.nrsched.radio.grid.LinkDirection.UPLINK;

import java.util.Objects;
import org.nrsched.core.nr.Waveform;
import org.nrsched.radio.antenna.Codebook;
import org.nrsched.radio.antenna.CodebookType;
import org.nrsched.radio.control.DciFormat;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.radio.network.Couplings;
import org.nrsched.radio.propagation.LinkBudget;
import org.nrsched.radio.propagation.UplinkPower;

/** The physical uplink shared channel. Its buffer reports and its sounding need uplink symbols. */
record Pusch(Scenario scenario) implements SharedChannel {
  @Override
  public LinkDirection direction() {
    return UPLINK;
  }

  @Override
  public Waveform waveform() {
    return scenario.uplink().waveform();
  }

  @Override
  public int txAntennas() {
    return scenario.radio().ueAntennas();
  }

  @Override
  public int rxAntennas() {
    return scenario.radio().gnbAntennas();
  }

  @Override
  public int usualDmrsResPerRb() {
    return 24;
  }

  @Override
  public Codebook.Kind codebookKind(boolean isRandom) {
    CodebookType type =
        Objects.requireNonNullElse(
            scenario.uplink().codebook(),
            scenario.network() == null ? CodebookType.TYPE1 : CodebookType.FULL_COHERENT);
    return new Codebook.Kind(type, txAntennas(), 1, isRandom);
  }

  @Override
  public LinkBudget budget(
      double distanceM, double couplingLossDb, double gnbPowerDbm, double noiseDbm) {
    Uplink uplink = scenario.uplink();
    return new UplinkPower(
            uplink.maxPowerDbm(), uplink.p0Dbm(), uplink.alpha(), scenario.carrier().numerology())
        .budget(distanceM, couplingLossDb, noiseDbm);
  }

  @Override
  public double relativeGainDb(Couplings ue, int cell) {
    return ue.gainsDb()[cell] - ue.gainsDb()[ue.servingCell()];
  }

  @Override
  public DciFormat dciFormat(Control control) {
    return control.dci().uplink;
  }

  @Override
  public int controlSymbols() {
    return 0;
  }

  @Override
  public int dciLeadSlots() {
    return scenario.uplink().grantDelaySlots();
  }

  @Override
  public int knownArrivalsSlot(SlotFormats formats, int dciSlot) {
    return formats.last(UPLINK, dciSlot - scenario.uplink().bufferReportDelaySlots());
  }

  @Override
  public int knownChannelSlot(SlotFormats formats, int dciSlot) {
    return formats.last(UPLINK, dciSlot - scenario.csi().delaySlots());
  }

  @Override
  public int feedbackSlot(SlotFormats formats, int sentSlot) {
    return sentSlot + scenario.link().feedbackDelaySlots();
  }

  @Override
  public String firstWait() {
    return "its buffer report, its grant and an uplink slot";
  }
}
