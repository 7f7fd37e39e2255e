package org.nrsched.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nrsched.core.internal.Names;
import org.nrsched.core.nr.Bwp;
import org.nrsched.input.text.Numbers;
import org.nrsched.radio.csi.CqiFormat;
import org.nrsched.radio.fading.ChannelModel;
import org.nrsched.sim.scenario.Carrier;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.Network;
import org.nrsched.sim.scenario.Radio;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SingleCell;
import org.nrsched.sim.traffic.TrafficWarnings;
import org.nrsched.study.folder.StoredStudy;

/** What a reader must know of the model to trust a report. */
final class Assumptions {
  private static final int FIRST_MODEL_THAT_PAYS_FOR_DMRS = 4;

  private Assumptions() {}

  static List<String> of(StoredStudy results) {
    Scenario scenario = results.points().get(0).scenario();
    Carrier carrier = scenario.carrier();
    Bwp bwp = carrier.bwp();
    List<String> lines = new ArrayList<>();
    if (!scenario.sweep().isEmpty()) {
      lines.add(
          "These lines describe the sweep's first variant, "
              + SweepAxis.label(results.points().get(0))
              + ".");
    }
    lines.add(
        "%s, %s, %s: %d RBs of a %d MHz carrier at %s GHz. Each drop counts %d slots of %s ms, %s."
            .formatted(
                scenario.network() == null
                    ? "One cell"
                    : Words.count(
                        results.points().get(0).schedulers().get(0).all().cells(), "cell"),
                carrier.direction(),
                carrier.tddPattern() == null ? "data in every slot" : "TDD " + carrier.tddPattern(),
                bwp.rbs(),
                carrier.bandwidthMhz(),
                Numbers.exact(carrier.frequencyGhz()),
                scenario.countedSlots(),
                Numbers.exact(carrier.slotMs()),
                scenario.warmupSlots() == 0
                    ? "from empty queues"
                    : "after a warm-up of " + scenario.warmupSlots()));
    lines.add(channel(scenario));
    Network network = scenario.network();
    if (network != null) {
      lines.add(
          "Each cell has a scheduler of its own, and UEs stay with their strongest cell. A receiver hears what the other cells granted in that slot: for each UE up to %d of them through a full channel, and the rest by their mean power. CSI measures the interference of its own slot. Goodput is the whole network's."
              .formatted(network.strongInterferers()));
    }
    lines.addAll(results.manifest().traceNotes());
    lines.addAll(TrafficWarnings.of(scenario, Map.of()));
    lines.add(
        "The scheduler sees %s CQI, renewed every %s ms and %s ms old when it arrives. A grant's MCS follows the rule %s over its RBs, in the table %s."
            .formatted(
                scenario.csi().cqi(),
                Numbers.exact(scenario.csi().periodSlots() * carrier.slotMs()),
                Numbers.exact(scenario.csi().delaySlots() * carrier.slotMs()),
                carrier.effectiveMcs(),
                scenario.grid().mcsTable()));
    lines.add(
        scenario.link().model() == Link.Model.IDEAL
            ? "The link is ideal: every granted block arrives. Set link.model to harq for block"
                + " errors."
            : "Blocks fail by EESM and a BLER fit, and are sent up to "
                + scenario.link().maxTransmissions()
                + " times, with "
                + scenario.link().combining()
                + " combining. The fit's data end near a BLER of 3e-3; rarer rates are"
                + " extrapolated.");
    if (scenario.channel().model() != ChannelModel.TRACE) {
      lines.add(
          scenario.link().receiver() == Link.Receiver.IDEAL
              ? "The receiver knows the channel exactly, which is worth about 2 dB at low SNR. Set"
                  + " link.receiver to realistic for one that agrees with 3GPP's results."
              : "The receiver estimates the channel from DM-RS and hears the transmitter's noise;"
                  + " `nrsched calibrate` holds it against 3GPP's results.");
    }
    if (results.modelVersion() >= FIRST_MODEL_THAT_PAYS_FOR_DMRS) {
      scenario.dmrsNote().ifPresent(lines::add);
    }
    if (scenario.grid().isMcsFixed()) {
      lines.add("Every grant has MCS " + scenario.grid().maxMcs() + ", whatever the CQI.");
    }
    if (carrier.rbgRbs() != bwp.rbgRbs(1) && carrier.rbgRbs() != bwp.rbgRbs(2)) {
      lines.add(
          "Not standard: RBGs have "
              + carrier.rbgRbs()
              + " RBs, where TS 38.214 gives "
              + bwp.rbgRbs(1)
              + " for this BWP. Smaller RBGs favour type 0 and lengthen its DCI.");
    }
    if (scenario.csi().cqi() != CqiFormat.WIDEBAND
        && !bwp.subbandSizesRbs().contains(scenario.csi().subbandRbs())) {
      lines.add(
          "Not standard: subbands have "
              + scenario.csi().subbandRbs()
              + " RBs, where TS 38.214 gives "
              + (bwp.rbs() < 24
                  ? "only wideband reports"
                  : bwp.subbandSizesRbs().get(0) + " or " + bwp.subbandSizesRbs().get(1))
              + " for this BWP.");
    }
    lines.add(
        "A packet is lost unless it is wholly delivered within its delay budget. Packets still"
            + " queued at the end are pending: neither lost nor delivered. A UE is satisfied when"
            + " each of its flows has at most its target loss rate, and any guaranteed rate in"
            + " every averaging window.");
    lines.addAll(ControlReport.assumptions(scenario));
    if (scenario.control() == null) {
      results.points().stream()
          .filter(point -> point.scenario().control() != null)
          .findFirst()
          .ifPresent(
              point ->
                  lines.add(
                      "The variant with "
                          + SweepAxis.label(point)
                          + " is the first with a control channel. "
                          + String.join(" ", ControlReport.assumptions(point.scenario()))));
    }
    lines.add(
        "The scheduler type0 is greedy, not optimal. The fair type 0 is packer0, which has"
            + " packer's objective.");
    return lines;
  }

  private static String channel(Scenario scenario) {
    if (scenario.channel().model() == ChannelModel.TRACE) {
      return "The channel is replayed from a measurement, so a UE's distance says nothing of its"
          + " channel.";
    }

    Channel channel = scenario.channel();
    return "%s The channel is %s at %s with %d x %d antennas%s and an %s receiver."
        .formatted(
            linkBudget(scenario),
            channel.model(),
            channel.speedKmh() == null
                ? Numbers.exact(channel.dopplerHz()) + " Hz"
                : Numbers.exact(channel.speedKmh()) + " km/h",
            scenario.txAntennas(),
            scenario.rxAntennas(),
            channel.model().hasAngles() ? "" : ", " + channel.correlation() + " correlation",
            scenario.network() == null ? "MMSE" : "MMSE-IRC");
  }

  private static String linkBudget(Scenario scenario) {
    Network network = scenario.network();
    if (network != null) {
      return "Propagation is %s of TR 38.901 (line of sight: %s; %s shadowing), and %s."
          .formatted(
              network.environment(),
              network.lineOfSight(),
              network.shadowing() ? "with" : "no",
              network.ueFile() != null
                  ? "UEs are where their file puts them"
                  : (network.evenUes()
                          ? "every cell has the same number of UEs, "
                          : "UEs are uniform, ")
                      + Words.fixed(100 * network.population(0).indoorShare(), 0)
                      + "% of them behind outer walls");
    }
    Radio radio = scenario.radio();
    SingleCell cell = scenario.cell();
    if (!radio.snrDb().isEmpty()) {
      return "UEs have a fixed mean SNR of "
          + inTurn(radio.snrDb())
          + " dB, whatever their distance.";
    }
    return "UEs are %s m, with %s path loss (line of sight: %s; %s shadowing) and a net antenna gain of %s dB."
        .formatted(
            cell.distancesM().isEmpty()
                ? "uniform from "
                    + Numbers.exact(cell.minDistanceM())
                    + " to "
                    + Numbers.exact(cell.radiusM())
                : "at " + inTurn(cell.distancesM()),
            cell.environment(),
            cell.lineOfSight(),
            cell.shadowing() ? "with" : "no",
            Numbers.exact(scenario.antennaGainDb()));
  }

  private static String inTurn(List<Double> values) {
    return Names.shorten(Words.list(values.stream().map(Numbers::exact).toList()));
  }
}
