package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Tbs;
import org.nrsched.sim.scenario.GrantLimits;

class UplinkTest {
  private static final Object[] LONE_UE = {
    "carrier.direction",
    "uplink",
    "schedulers",
    List.of("packer"),
    "traffic",
    Scenarios.FULL_BUFFER,
    "slots",
    20
  };

  @ParameterizedTest
  @CsvSource({"100, -80", "100, -60", "40, -80", "40, -50"})
  void aUeThatSendsAllOfItsPowerCarriesTheSameWhateverItsTarget(double distanceM, double p0Dbm) {
    Object[] still =
        Scenarios.concat(
            LONE_UE,
            "channel.model",
            "awgn",
            "radio.gnbAntennas",
            1,
            "radio.ueAntennas",
            1,
            "cell.minDistanceM",
            distanceM,
            "cell.radiusM",
            distanceM,
            "uplink.alpha",
            1.0,
            "uplink.p0Dbm",
            p0Dbm);
    // A gNB of the same 23 dBm spreads it over the same band.
    double downlinkMbps = goodputMbps(Scenarios.concat(still, "carrier.direction", "downlink"));
    assertThat(goodputMbps(still)).isCloseTo(downlinkMbps, withinPercentage(2));
  }

  @Test
  void aNarrowGrantStillHasTheMcsOfFullPower() {
    Object[] narrow =
        Scenarios.concat(
            LONE_UE,
            "channel.model",
            "awgn",
            "radio.gnbAntennas",
            1,
            "radio.ueAntennas",
            1,
            "cell.minDistanceM",
            100.0,
            "cell.radiusM",
            100.0,
            "uplink.alpha",
            1.0,
            "limits.reservedRbs",
            List.of(new GrantLimits.Reservation(2, 271)));
    assertThat(goodputMbps(narrow))
        .isCloseTo(Tbs.bits(McsTable.QAM256.mcs(27), 144, 2, 1) / 500.0, within(1e-9));
  }

  @Test
  void allowingMoreLayersCostsAFarUeNothing() {
    Object[] far = Scenarios.concat(LONE_UE, "cell.minDistanceM", 250.0);
    assertThat(goodputMbps(Scenarios.concat(far, "csi.maxRank", 4)))
        .isGreaterThanOrEqualTo(0.99 * goodputMbps(Scenarios.concat(far, "csi.maxRank", 1)));
  }

  private static double goodputMbps(Object... changes) {
    return Scenarios.figures(Scenarios.of(changes), 1).goodputMbps();
  }
}
