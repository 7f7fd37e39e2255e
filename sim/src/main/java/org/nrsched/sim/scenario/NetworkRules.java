package org.nrsched.sim.scenario;

import static org.nrsched.sim.scenario.SettingException.blame;
import static org.nrsched.sim.scenario.SettingException.check;

import org.jspecify.annotations.Nullable;
import org.nrsched.radio.fading.ChannelModel;
import org.nrsched.radio.layout.Ground;

/**
 * Rejects layouts that cannot be built, and settings that a layout would ignore. These rules hold
 * whatever the frame and the traffic.
 */
public final class NetworkRules {
  private NetworkRules() {}

  /** Throws a {@link SettingException} for the first setting that does not fit. */
  public static void validate(Scenario scenario) {
    blame("radio.panel.portRows", scenario.radio()::gnbPanel);
    Network network = scenario.network();
    if (network == null) {
      singleCell(scenario.cell());
      return;
    }
    check(
        scenario.cell().equals(SingleCell.DEFAULT),
        "cell",
        "has no effect in a network, which has its own settings; remove it, or pass --set cell={}");
    check(
        scenario.radio().snrDb().isEmpty(),
        "radio.snrDb",
        "a network's SNRs follow from its layout");
    check(
        scenario.channel().model() != ChannelModel.TRACE,
        "channel.model",
        "a replayed trace has its interference in it, so it cannot go with a network");
    Integer sampleRbs = scenario.channel().sampleRbs();
    check(
        sampleRbs == null || sampleRbs == 1,
        "channel.sampleRbs",
        "interference differs from RB to RB, so a network needs 1");
    check(
        !network.evenUes() || network.ueFile() == null,
        "network.evenUes",
        "has no effect: the UEs of network.ueFile stand where it puts them");
    if (network.environment().isOutdoor()) {
      unset(network.hallLengthM(), "hallLengthM", "there is no hall in " + network.environment());
      unset(network.hallWidthM(), "hallWidthM", "there is no hall in " + network.environment());
    } else {
      unset(
          network.sites(), "sites", "a hall has as many sites as its size and siteDistanceM give");
      unset(network.indoorShare(), "indoorShare", "in a hall, sites and UEs are under one roof");
      unset(
          network.highLossShare(), "highLossShare", "in a hall, sites and UEs are under one roof");
      unset(network.carShare(), "carShare", "a hall has no cars");
    }
    if (network.siteFile() == null) {
      standardLayout(network);
    }
  }

  /** Checks that random UEs find room. */
  public static void validateRoom(Network network, Ground ground) {
    double mostM = 0.8 * ground.reachM();
    check(
        network.ueFile() != null || network.minDistanceOrDefaultM() <= mostM,
        "network.minDistanceM",
        "is "
            + network.minDistanceOrDefaultM()
            + ", which leaves no room for UEs between sites so close; lower it to "
            + (int) mostM
            + (ground instanceof Ground.Hall && network.siteFile() != null
                ? ", or enlarge the hall"
                : ", or raise network.siteDistanceM"));
  }

  private static void standardLayout(Network network) {
    if (!network.environment().isOutdoor()) {
      double apartM = network.siteDistanceOrDefaultM();
      int cells =
          Ground.Hall.sitesAlong(network.hallLengthOrDefaultM(), apartM)
              * Ground.Hall.sitesAlong(network.hallWidthOrDefaultM(), apartM)
              * network.sectorsOrDefault();
      check(
          cells <= Network.MAX_CELLS,
          "network.siteDistanceM",
          "gives the hall " + cells + " cells, and the most is " + Network.MAX_CELLS);
    }
    validateRoom(network, network.ground());
  }

  private static void singleCell(SingleCell cell) {
    check(
        cell.nearestM() <= cell.furthestM(),
        "cell.minDistanceM",
        "is more than cell.radiusM, " + cell.radiusM());
    check(
        cell.environment().isFactory() || cell.gnbHeightOrDefaultM() > cell.ueHeightM(),
        "cell.ueHeightM",
        "must be below the gNB's " + cell.gnbHeightOrDefaultM() + " m");
  }

  private static void unset(@Nullable Object value, String key, String reason) {
    check(value == null, "network." + key, "has no effect: " + reason);
  }
}
