package org.nrsched.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.cli.input.Numbers;
import org.nrsched.cli.study.Results;
import org.nrsched.core.nr.Bwp;
import org.nrsched.sim.scenario.Carrier;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.sim.scenario.Csi;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.Radio;
import org.nrsched.sim.scenario.Scenario;

/** What a reader must know of the model to trust a report. */
final class Assumptions {
  private Assumptions() {}

  static List<String> of(Results results) {
    Scenario scenario = results.points().get(0).scenario();
    Carrier carrier = scenario.carrier();
    Bwp bwp = carrier.bwp();
    List<String> lines = new ArrayList<>();
    if (!scenario.sweep().isEmpty()) {
      lines.add(
          "These lines describe the sweep's first variant, "
              + results.points().get(0).variant().label()
              + ".");
    }
    lines.add(
        "One cell, %s, %s: %d RBs of a %d MHz carrier at %s GHz. Each drop has %d slots of %s ms and starts with empty queues."
            .formatted(
                carrier.direction(),
                carrier.tddPattern() == null ? "data in every slot" : "TDD " + carrier.tddPattern(),
                bwp.rbs(),
                carrier.bandwidthMhz(),
                Numbers.exact(carrier.frequencyGhz()),
                scenario.slots(),
                Numbers.exact(carrier.slotMs())));
    lines.add(channel(scenario));
    lines.addAll(results.manifest().traceNotes());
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
                + " times. The fit's data end near a BLER of 3e-3; rarer rates are extrapolated.");
    if (carrier.rbgRbs() != bwp.rbgRbs(1) && carrier.rbgRbs() != bwp.rbgRbs(2)) {
      lines.add(
          "Not standard: RBGs have "
              + carrier.rbgRbs()
              + " RBs, where TS 38.214 gives "
              + bwp.rbgRbs(1)
              + " for this BWP. Smaller RBGs favour type 0 and lengthen its DCI.");
    }
    if (scenario.csi().cqi() != Csi.Format.WIDEBAND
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
            + " its loss rate is at most its target.");
    lines.add(
        "The scheduler type0 is greedy, not optimal. Control channels take no RBs beyond the"
            + " overhead in carrier.dataResPerRb.");
    return lines;
  }

  private static String channel(Scenario scenario) {
    if (scenario.channel().model() == Channel.Model.TRACE) {
      return "CQI is replayed from a measurement, so a UE's distance says nothing of its channel.";
    }
    Radio radio = scenario.radio();
    return "UEs are uniform from %s to %s m, with %s path loss (line of sight: %s; %s shadowing) and a net antenna gain of %s dB. The channel is %s at %s Hz with %d x %d antennas, %s correlation and an MMSE receiver."
        .formatted(
            Numbers.exact(scenario.cell().minDistanceM()),
            Numbers.exact(scenario.cell().radiusM()),
            scenario.cell().environment(),
            scenario.cell().lineOfSight(),
            scenario.cell().shadowing() ? "with" : "no",
            Numbers.exact(radio.antennaGainDb()),
            scenario.channel().model(),
            Numbers.exact(scenario.channel().dopplerHz()),
            scenario.txAntennas(),
            scenario.rxAntennas(),
            scenario.channel().correlation());
  }
}
