package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.sim.deployment.Deployment;
import org.nrsched.sim.deployment.Streams;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;

class ShortlistTest {
  @ParameterizedTest
  @CsvSource({"8, 1", "32, 2"})
  void theShortlistsReportsCarryNearlyAsMuchAsThoseOfTheWholeCodebook(int ports, int portRows) {
    Scenario scenario =
        Scenarios.of(
            "carrier.bandwidthMhz",
            5,
            "channel.model",
            "spatial",
            "cell.lineOfSight",
            "random",
            "radio.gnbAntennas",
            ports,
            "radio.panel.portRows",
            portRows,
            "radio.snrDb",
            List.of(0.0, 10.0, 20.0),
            "csi.subbandRbs",
            2);
    Deployment deployment = new Deployment(scenario, Traces.NONE);
    assertThat(bits(deployment, deployment.channels(1)))
        .isGreaterThan(0.97 * bits(deployment, PlainChannel.factory(deployment)));
  }

  private static double bits(Deployment deployment, UeChannel.Factory channels) {
    return IntStream.range(0, 24)
        .mapToDouble(
            ue -> {
              UeChannel channel =
                  channels.create(
                      deployment.placements(1).apply(ue).attachment(), new Streams(1, ue));
              Report report = channel.measure(0, null, Air.silent(LinkDirection.DOWNLINK, 1));
              return report.rank()
                  * IntStream.range(0, report.cqi().length)
                      .mapToDouble(i -> channel.rates().bandBits(report.cqi()[i]))
                      .sum();
            })
        .sum();
  }
}
