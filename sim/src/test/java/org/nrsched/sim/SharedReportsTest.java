package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.sim.deployment.Deployment;
import org.nrsched.sim.deployment.Streams;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.threads.Crew;

class SharedReportsTest {
  @Test
  void dropsGiveTheSameResultsWhateverRanBefore() {
    SharedReports reports = new SharedReports();
    for (double dopplerHz : List.of(20.0, 200.0)) {
      Scenario scenario =
          Scenarios.of(
              "carrier.bandwidthMhz",
              10,
              "slots",
              60,
              "ues",
              List.of(3, 5, 6),
              "link.model",
              "harq",
              "channel.dopplerHz",
              dopplerHz);
      for (int seed : List.of(1, 2, 3, 1)) {
        for (int ues : List.of(5, 3, 6)) {
          Drop drop = new Drop(scenario, Traces.NONE, ues, seed);
          assertThat(drop.run(Scenarios.CATALOG, DropListener.NONE, Crew.ALONE, reports))
              .isEqualTo(drop.run(Scenarios.CATALOG, DropListener.NONE));
        }
      }
    }
  }

  @Test
  void aLaterDropOfTheSeedGetsTheVeryReport() {
    SharedReports reports = new SharedReports();
    Scenario scenario = Scenarios.of("ues", List.of(3, 5));
    Deployment deployment = new Deployment(scenario, Traces.NONE);
    List<Report> measured =
        Stream.of(5, 3)
            .map(
                ues ->
                    reports
                        .channels(new Drop(scenario, Traces.NONE, ues, 1), deployment)
                        .create(deployment.placements(1).apply(2).attachment(), new Streams(1, 2))
                        .measure(10, null, Air.silent(LinkDirection.DOWNLINK, 1)))
            .toList();

    assertThat(measured.get(1)).isSameAs(measured.get(0));
  }
}
