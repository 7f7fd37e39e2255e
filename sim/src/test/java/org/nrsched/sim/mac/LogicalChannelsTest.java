package org.nrsched.sim.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nrsched.sim.mac.ServicesTest.cell;
import static org.nrsched.sim.mac.ServicesTest.figures;
import static org.nrsched.sim.mac.ServicesTest.flow;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.sim.Scenarios;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.Figures;

class LogicalChannelsTest {
  @Test
  void aBlockIsFilledByPrioritisedRateAndThenByPriorityUpToTheMaximum() {
    TrafficClass first = flow("first", "model", "full-buffer", "priority", 1, "maxMbps", 10.0);
    TrafficClass second = flow("second", "flowOf", "first", "model", "full-buffer", "priority", 2);
    TrafficClass third =
        flow(
            "third",
            "flowOf",
            "first",
            "model",
            "full-buffer",
            "priority",
            3,
            "prioritisedMbps",
            4.0);
    TrafficClass last = flow("last", "flowOf", "first", "model", "full-buffer", "priority", 4);
    Scenario scenario = cell("jade", List.of(20.0), first, second, third, last);
    assertThat(figures(scenario, 1, first, 0).goodputMbps()).isCloseTo(10, within(0.1));
    assertThat(figures(scenario, 1, third, 0).goodputMbps()).isCloseTo(4, within(0.15));
    assertThat(figures(scenario, 1, second, 0).goodputMbps()).isGreaterThan(18);
    assertThat(figures(scenario, 1, last, 0).goodputMbps()).isZero();
  }

  /** One UE on an ideal link of 18.9 Mb/s. */
  private static Scenario lone(String scheduler, TrafficClass... traffic) {
    return Scenarios.atSnr(
        10,
        "slots",
        4000,
        "carrier.bandwidthMhz",
        10,
        "schedulers",
        List.of(scheduler),
        "traffic",
        List.of(traffic));
  }

  @ParameterizedTest
  @ValueSource(strings = {"first-fit:qos", "packer:deadline", "jade"})
  void aSmallFlowLosesNothingBesideADownloadOfEqualPriority(String scheduler) {
    TrafficClass chat =
        flow(
            "chat",
            "flowOf",
            "download",
            "packetBits",
            800,
            "packetsPerSecond",
            50.0,
            "delayBudgetMs",
            100.0,
            "dropProbability",
            0.01);
    Figures figures =
        Scenarios.figures(lone(scheduler, flow("download", "model", "full-buffer"), chat), 1);
    assertThat(figures.lossRate()).isZero();
    assertThat(figures.goodputMbps()).isCloseTo(18.9, within(0.1));
  }

  @Test
  void flowsOfEqualPriorityShareWhatTheModestOnesLeave() {
    TrafficClass a = flow("a", "model", "full-buffer");
    TrafficClass b = flow("b", "flowOf", "a", "model", "full-buffer", "maxMbps", 2.9);
    TrafficClass c = flow("c", "flowOf", "a", "model", "full-buffer");
    Scenario scenario = lone("jade", a, b, c);
    assertThat(figures(scenario, 1, a, 0).goodputMbps()).isCloseTo(8, within(0.1));
    assertThat(figures(scenario, 1, b, 0).goodputMbps()).isCloseTo(2.9, within(0.1));
    assertThat(figures(scenario, 1, c, 0).goodputMbps()).isCloseTo(8, within(0.1));
  }

  @Test
  void prioritisedRatesOfEqualPriorityShareABlockThatIsTooSmallForBoth() {
    TrafficClass a = flow("a", "model", "full-buffer", "prioritisedMbps", 30.0);
    TrafficClass b = flow("b", "flowOf", "a", "model", "full-buffer", "prioritisedMbps", 15.0);
    assertThat(figures(lone("jade", a, b), 1, b, 0).goodputMbps()).isCloseTo(9.45, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"0, 21.5", "5, 29"})
  void whatAFlowGetsInTheSecondPassIsNoDebtOnItsPrioritisedRate(double mbps, double fileMs) {
    TrafficClass file =
        flow(
            "file",
            "model",
            "periodic",
            "priority",
            10,
            "packetBits",
            400_000,
            "packetsPerSecond",
            10.0,
            "delayBudgetMs",
            100.0,
            "dropProbability",
            0.01);
    TrafficClass bulk =
        flow(
            "bulk",
            "flowOf",
            "file",
            "model",
            "full-buffer",
            "priority",
            50,
            "prioritisedMbps",
            mbps);
    assertThat(figures(lone("first-fit:qos", file, bulk), 1, file, 0).delayMs(0.5))
        .isCloseTo(fileMs, within(0.5));
  }
}
