package org.nrsched.sim.mac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.sim.Scenarios;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.Figures;

class DiscardTest {
  /** The link carries 7.2 Mb/s. */
  private static Scenario link(TrafficClass traffic, Object... changes) {
    Object[] link = {
      "schedulers",
      List.of("first-fit:pf"),
      "slots",
      2000,
      "warmupSlots",
      1000,
      "carrier.bandwidthMhz",
      10,
      "carrier.numerology",
      0,
      "link.model",
      "harq",
      "traffic",
      List.of(traffic)
    };
    return Scenarios.atSnr(3, Scenarios.concat(link, changes));
  }

  private static TrafficClass stream(String discard, double mbps, Object... changes) {
    Object[] stream = {
      "name",
      "udp",
      "model",
      "periodic",
      "fiveQi",
      9,
      "packetBits",
      12_000,
      "rateMbps",
      mbps,
      "discard",
      discard
    };
    return Scenarios.traffic(Scenarios.concat(stream, changes));
  }

  /** A block that fails at its packets' deadline is not repaired, which costs a little more. */
  @ParameterizedTest
  @CsvSource({"deadline, 6.9", "never, 7.2"})
  void anOverloadedLinkDecodesAtItsRateAndDeliversNothing(String discard, double mbps) {
    Figures figures = Scenarios.figures(link(stream(discard, 20)), 1);
    assertThat(figures.decodedMbps()).isCloseTo(mbps, within(0.15));
    assertThat(figures.goodputMbps()).isZero();
    assertThat(figures.lossRate()).isEqualTo(1);
    assertThat(figures.wastedShare()).isGreaterThan(0.99);
  }

  @Test
  void earlyDiscardTurnsThatRateIntoGoodput() {
    assertThat(Scenarios.figures(link(stream("early", 20)), 1).goodputMbps())
        .isCloseTo(7.2, within(0.15));
  }

  @ParameterizedTest
  @CsvSource({
    "first-fit:pf, 6, 300, downlink,",
    "jade, 4, 50, downlink, DDDSU",
    "packer:deadline, 3, 100, uplink, DSUUU"
  })
  void earlyDiscardWastesLittleOfASharedLink(
      String scheduler, int ues, double budgetMs, String direction, String pattern) {
    Figures figures =
        Scenarios.figures(
            link(
                stream("early", 10, "delayBudgetMs", budgetMs),
                "schedulers",
                List.of(scheduler),
                "carrier.direction",
                direction,
                "carrier.tddPattern",
                pattern),
            ues);
    assertThat(figures.rbUse()).isGreaterThan(0.95);
    assertThat(figures.goodputMbps()).isGreaterThan(0.9 * figures.decodedMbps());
  }

  @Test
  void aPacketThatTheBandCannotCarryInTimeIsNotBegun() {
    Figures figures =
        Scenarios.figures(
            link(stream("early", 2, "packetBits", 100_000, "delayBudgetMs", 10.0)), 1);
    assertThat(figures.rbUse()).isZero();
    assertThat(figures.tally().get(Counter.LOST_CHANNEL)).isEqualTo(40);
  }

  @ParameterizedTest
  @ValueSource(strings = {"early", "never"})
  void aLinkWithRoomGivesTheSameResultUnderEveryRule(String discard) {
    assertThat(Scenarios.run(link(stream(discard, 2, "model", "poisson")), 2, 1))
        .isEqualTo(Scenarios.run(link(stream("deadline", 2, "model", "poisson")), 2, 1));
  }

  @ParameterizedTest
  @CsvSource({"downlink, DDDDDDDSUU, 3", "uplink, DDDSU, 15"})
  void aQueueThatOnlyWaitsForItsSlotIsNotTakenForOverloaded(
      String direction, String pattern, double budgetMs) {
    Figures figures =
        Scenarios.figures(
            link(
                stream(
                    "early", 0.1, "model", "poisson", "packetBits", 100, "delayBudgetMs", budgetMs),
                "link.model",
                "ideal",
                "carrier.direction",
                direction,
                "carrier.tddPattern",
                pattern),
            1);
    assertThat(figures.lossRate()).isZero();
  }

  @Test
  void aLatePacketIsSentWholeWithItsRetransmissionsAndCountsAsLost() {
    Figures figures =
        Scenarios.figures(link(stream("never", 2, "packetBits", 100_000, "delayBudgetMs", 5.0)), 1);
    assertThat(figures.initialBler()).isPositive();
    assertThat(figures.decodedMbps()).isCloseTo(2, within(0.02));
    assertThat(figures.lossRate()).isEqualTo(1);
  }

  @Test
  void aFullBufferHasNothingToDiscard() {
    assertThatThrownBy(
            () -> link(Scenarios.traffic("name", "a", "model", "full-buffer", "discard", "early")))
        .hasMessageContaining("no effect on a full buffer");
  }

  @Test
  void aQueueThatKeepsLatePacketsMustFitInMemoryForTheWholeDrop() {
    Traces.NONE.checkQueuesFit(link(stream("deadline", 20), "slots", 1_000_000));
    assertThatThrownBy(
            () -> Traces.NONE.checkQueuesFit(link(stream("never", 20), "slots", 1_000_000)))
        .hasMessageContaining("discard: never");
  }
}
