package org.nrsched.sim.stats;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nrsched.sim.scenario.Carrier;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;

/** The figures of one UE, or of a group of UEs pooled over seeds. Undefined ones are NaN. */
public class Figures {
  final Scenario scenario;
  private final Tally tally = new Tally();
  private final Delays delays = new Delays();
  private final Distribution throughputsMbps = new Distribution();
  private final Distribution sinrsDb = new Distribution();
  private int drops;

  /** Summed over the drops. */
  private int cells;

  private boolean hasCauses = true;
  private long offeredRbs;
  private int judgedUes;
  private int satisfiedUes;

  Figures(Scenario scenario) {
    this.scenario = scenario;
  }

  /** Returns the figures of the chosen UEs of one drop under one scheduler. */
  public static Figures of(Scenario scenario, DropResult drop, int scheduler, int... ues) {
    return ofClass(scenario, drop, scheduler, null, ues);
  }

  /** Returns the figures of the chosen UEs' flows of one class, or of all classes if it is null. */
  public static Figures ofClass(
      Scenario scenario,
      DropResult drop,
      int scheduler,
      @Nullable TrafficClass traffic,
      int... ues) {
    Figures figures = new Figures(scenario);
    figures.drops = 1;
    figures.hasCauses = drop.hasCauses();
    figures.cells = drop.cellCount();
    figures.offeredRbs = drop.offeredRbs();
    for (int ue : ues) {
      figures.addUe(drop.flows(scenario, scheduler, ue, traffic));
    }
    return figures;
  }

  /**
   * Treats the UEs as those of one cell, so that RB use and spectral efficiency are that cell's.
   */
  public final Figures inCell() {
    offeredRbs /= cells;
    cells = 1;
    return this;
  }

  final void pool(Figures other) {
    throughputsMbps.addAll(other.throughputsMbps);
    sinrsDb.addAll(other.sinrsDb);
    cells += other.cells;
    tally.addAll(other.tally);
    delays.addAll(other.delays.toMap());
    drops += other.drops;
    hasCauses &= other.hasCauses;
    offeredRbs += other.offeredRbs;
    judgedUes += other.judgedUes;
    satisfiedUes += other.satisfiedUes;
  }

  public final Tally tally() {
    return tally;
  }

  public final Delays delays() {
    return delays;
  }

  public final int seeds() {
    return drops;
  }

  public final double offeredMbps() {
    return mbps(Counter.BITS_ARRIVED);
  }

  public final double goodputMbps() {
    return mbps(Counter.BITS_DELIVERED);
  }

  /** Returns the rate of all decoded bits, whether or not their packets were whole and in time. */
  public final double decodedMbps() {
    return hasCauses ? mbps(Counter.BITS_DECODED) : Double.NaN;
  }

  /** Returns the share of decoded bits whose packets were lost all the same. */
  public final double wastedShare() {
    // A packet that the warm-up left half sent brings bits that were decoded before the count.
    return Math.min(1, ratio(Counter.BITS_WASTED, Counter.BITS_DECODED));
  }

  public final int cells() {
    return cells / Math.max(1, drops);
  }

  /**
   * Returns a cell's goodput over the bandwidth, in bit/s/Hz. A BWP has its share of the channel,
   * guard bands and all.
   */
  public final double spectralEfficiency() {
    Carrier carrier = scenario.carrier();
    return goodputMbps() / cells() / carrier.bandwidthMhz() * carrier.rbs() / carrier.bwp().rbs();
  }

  /**
   * Returns each UE's goodput, or for ftp3 each file's size over its delay. A lost file counts as
   * 0.
   */
  public final Distribution throughputsMbps() {
    return throughputsMbps;
  }

  /** Returns the mean over the granted RBs of each transmission's effective SINR. */
  public final double sinrDb() {
    return sinrDb(tally);
  }

  /** Returns the mean SINR of each UE that had a grant. */
  public final Distribution sinrsDb() {
    return sinrsDb;
  }

  public final double lossRate() {
    return (double) tally.packetsLost() / tally.packetsEnded();
  }

  /**
   * A UE must meet the targets of all its flows. A UE with only full buffers and no guarantee does
   * not count.
   */
  public final double satisfiedShare() {
    return (double) satisfiedUes / judgedUes;
  }

  /** Returns the share of averaging windows in which a guaranteed rate was met. */
  public final double guaranteeMetShare() {
    return 1 - ratio(Counter.WINDOWS_SHORT, Counter.WINDOWS);
  }

  public final double rbUse() {
    return (double) tally.get(Counter.GRANTED_RBS) / offeredRbs;
  }

  public final double delayMs(double quantile) {
    return delays.quantileSlots(quantile) * scenario.carrier().slotMs();
  }

  public final double initialBler() {
    return ratio(Counter.FIRST_FAILURES, Counter.BLOCKS);
  }

  public final double residualBler() {
    long givenUp = tally.get(Counter.BLOCKS_GIVEN_UP);
    return (double) givenUp / (givenUp + tally.get(Counter.BLOCKS_DECODED));
  }

  public final double frequencyBitsPerGrant() {
    return ratio(Counter.FREQUENCY_FIELD_BITS, Counter.GRANTS);
  }

  public final double grantsPerSlot() {
    return (double) tally.get(Counter.GRANTS) / drops / scenario.countedSlots();
  }

  /** Returns the figures of the control channel; nothing if a DCI is free. */
  public final Optional<ControlFigures> control() {
    return Optional.ofNullable(scenario.control())
        .map(control -> new ControlFigures(scenario, control, tally, cells));
  }

  final boolean hasCauses() {
    return hasCauses;
  }

  /** Returns the UEs with a target to meet, summed over the drops. */
  public final int judgedUes() {
    return judgedUes;
  }

  final int satisfiedUes() {
    return satisfiedUes;
  }

  private void addUe(List<DropResult.FlowOutcome> flows) {
    Tally own = new Tally();
    for (DropResult.FlowOutcome flow : flows) {
      own.addAll(flow.outcome().counts());
      delays.addAll(flow.outcome().delays());
    }
    tally.addAll(own);
    sinrsDb.add(sinrDb(own), 1);
    if (flows.stream().anyMatch(flow -> flow.traffic().isJudged())) {
      judgedUes++;
      satisfiedUes += flows.stream().allMatch(DropResult.FlowOutcome::isSatisfied) ? 1 : 0;
    }
    TrafficClass first = flows.get(0).traffic();
    if (flows.size() == 1 && first.model() == TrafficClass.Model.FTP3) {
      flows
          .get(0)
          .outcome()
          .delays()
          .forEach(
              (slots, files) ->
                  throughputsMbps.add(
                      first.meanPacketBits() / (slots * scenario.carrier().slotMs()) / 1e3, files));
      throughputsMbps.add(0, own.packetsLost());
    } else {
      throughputsMbps.add(own.get(Counter.BITS_DELIVERED) / scenario.seconds() / 1e6, 1);
    }
  }

  private static double sinrDb(Tally counted) {
    return counted.get(Counter.SINR_MILLI_DB) / 1000.0 / counted.get(Counter.RECEIVED_RBS);
  }

  private double mbps(Counter bits) {
    return tally.get(bits) / scenario.seconds() / drops / 1e6;
  }

  private double ratio(Counter part, Counter whole) {
    return (double) tally.get(part) / tally.get(whole);
  }
}
