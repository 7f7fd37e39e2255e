package org.nrsched.sim.scenario;

import static org.nrsched.sim.scenario.SettingException.blame;
import static org.nrsched.sim.scenario.SettingException.check;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.nrsched.core.Catalog;
import org.nrsched.core.Metric;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.core.internal.Names;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Waveform;
import org.nrsched.radio.csi.CqiFormat;
import org.nrsched.radio.fading.ChannelModel;
import org.nrsched.radio.fading.Correlation;

/** Rejects combinations of settings that the standard forbids or that make no sense. */
public final class ScenarioRules {
  private static final List<Double> TDD_PERIODS_MS =
      List.of(0.5, 0.625, 1.0, 1.25, 2.0, 2.5, 3.0, 4.0, 5.0, 10.0);

  private ScenarioRules() {}

  /** Throws a {@link SettingException} for the first setting that does not fit. */
  public static void validate(Scenario scenario) {
    check(
        new HashSet<>(scenario.ues()).size() == scenario.ues().size(),
        "ues",
        "a UE count is listed twice");
    check(
        scenario.maxSeeds() == null || scenario.maxSeeds() >= scenario.seeds(),
        "maxSeeds",
        "must be at least seeds");
    carrier(scenario.carrier());
    ControlRules.validate(scenario);
    frame(scenario);
    direction(scenario);
    antennas(scenario);
    blame("link." + scenario.link().mcsLimit().key(), scenario::grid);
    blame("limits.reservedRbs", () -> scenario.limits().applyTo(new Slot(scenario.grid())));
    NetworkRules.validate(scenario);
    boolean replays = scenario.channel().model() == ChannelModel.TRACE;
    check(
        !replays || scenario.channel().trace() != null,
        "channel.model",
        "the model trace needs channel.trace.path");
    check(
        replays || scenario.channel().trace() == null,
        "channel.trace",
        "is read only when channel.model is trace");
    check(
        !replays || scenario.radio().snrDb().isEmpty(),
        "radio.snrDb",
        "has no effect on a replayed trace");
    check(
        scenario.csi().cqi() != CqiFormat.DIFFERENTIAL || scenario.carrier().bwp().rbs() >= 24,
        "csi.cqi",
        "a BWP below 24 RBs has only wideband reports (TS 38.214 5.2.1.4)");
    TrafficRules.validate(scenario);
  }

  /** Checks that each scheduler exists, is listed once and may be used on the scenario's grid. */
  public static void validateSchedulers(Scenario scenario, Catalog catalog) {
    blame(
        "metric",
        () ->
            Names.resolve(
                "metric",
                scenario.metric(),
                catalog.metrics().stream().map(Metric::name).toList()));
    for (int i = 0; i < scenario.schedulers().size(); i++) {
      String name = scenario.schedulers().get(i);
      check(
          scenario.schedulers().indexOf(name) == i,
          "schedulers." + i,
          "'" + name + "' is listed twice");
      blame(
          "schedulers." + i,
          () -> {
            Scheduler scheduler = catalog.scheduler(name, scenario.metric());
            scheduler.checkSuits(scenario.grid());
            ControlRules.checkDci(scenario, scheduler.allocator().isContiguous());
            return scheduler;
          });
    }
  }

  private static void carrier(Carrier carrier) {
    check(
        carrier.isFr2() || carrier.frequencyGhz() <= 7.125,
        "carrier.frequencyGhz",
        "is in neither FR1 (to 7.125) nor FR2 (from 24.25)");
    boolean hasNumerology = carrier.isFr2() ? carrier.numerology() >= 2 : carrier.numerology() <= 2;
    int rbs =
        blame(
            hasNumerology
                ? "carrier.bandwidthMhz"
                : (carrier.subcarrierSpacingKhz() == null
                    ? "carrier.numerology"
                    : "carrier.subcarrierSpacingKhz"),
            carrier::rbs);
    check(carrier.bwpStartRb() < rbs, "carrier.bwpStartRb", "the carrier has only " + rbs + " RBs");
    check(
        carrier.bwpStartRb() + carrier.bwp().rbs() <= rbs,
        "carrier.bwpRbs",
        "the BWP ends past the carrier's " + rbs + " RBs");
  }

  private static void frame(Scenario scenario) {
    Carrier carrier = scenario.carrier();
    String pattern = carrier.tddPattern();
    if (pattern == null) {
      check(!carrier.isFr2(), "carrier.frequencyGhz", "FR2 is TDD only; set carrier.tddPattern");
      return;
    }
    String path = "carrier.tddPattern";
    check(pattern.matches("[DSUdsu]{1,160}"), path, "must be up to 160 of the letters D, S and U");
    check(
        isConfigurable(pattern.toUpperCase(Locale.ROOT), carrier.slotMs()),
        path,
        "must be one or two parts of the form D..DSU..U, each lasting one of "
            + TDD_PERIODS_MS
            + " ms and together a divisor of 20 ms (TS 38.213 11.1); a slot lasts "
            + carrier.slotMs()
            + " ms");
    check(
        carrier.specialDownlinkSymbols() + carrier.specialUplinkSymbols() < 14,
        "carrier.specialUplinkSymbols",
        "a special slot has 14 symbols, and at least one is a guard");
    Frame frame = new Frame(scenario);
    check(frame.hasData(), path, "no slot carries " + carrier.direction() + " data");
    check(frame.hasBothDirections(), path, "grants and feedback need symbols in both directions");
  }

  /** A pattern may be written from any of its slots, as DDDSUUDDDD usually is. */
  private static boolean isConfigurable(String pattern, double slotMs) {
    for (int start = 0; start < pattern.length(); start++) {
      String turned = pattern.substring(start) + pattern.substring(0, start);
      for (int cut = 1; cut <= turned.length(); cut++) {
        if (isPart(turned.substring(0, cut), slotMs)
            && (cut == turned.length() || isPart(turned.substring(cut), slotMs))) {
          return 20 % (pattern.length() * slotMs) == 0;
        }
      }
    }
    return false;
  }

  private static boolean isPart(String part, double slotMs) {
    return TDD_PERIODS_MS.contains(part.length() * slotMs) && part.matches("D*S?U*");
  }

  private static void direction(Scenario scenario) {
    if (scenario.isUplink()) {
      check(
          scenario.carrier().mcsTable() != McsTable.QAM1024,
          "carrier.mcsTable",
          "the uplink has no 1024QAM");
      check(
          scenario.channel().correlation() != Correlation.MEDIUM_A,
          "channel.correlation",
          "medium-a is defined for the downlink only");
    } else {
      check(
          scenario.uplink().waveform() == Waveform.CP_OFDM,
          "uplink.waveform",
          "DFT-s-OFDM exists only in the uplink; set carrier.direction");
    }
  }

  private static void antennas(Scenario scenario) {
    check(
        scenario.radio().gnbAntennas() <= 8 || scenario.channel().correlation() == Correlation.LOW,
        "channel.correlation",
        "is defined for up to 8 antennas; a cdl or spatial channel correlates a larger array");
    check(
        !scenario.channel().model().hasAngles()
            || scenario.channel().correlation() == Correlation.LOW,
        "channel.correlation",
        "has no effect on " + scenario.channel().model() + ", whose rays correlate the antennas");
    Integer rank = scenario.csi().fixedRank();
    check(
        rank == null || rank <= scenario.possibleRank(),
        "csi.fixedRank",
        "the antennas, the waveform"
            + (scenario.control() == null ? "" : ", the DCI")
            + " and csi.maxRank allow only "
            + scenario.possibleRank());
  }
}
