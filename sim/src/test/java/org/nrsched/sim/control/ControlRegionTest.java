package org.nrsched.sim.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.Feedback;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Tbs;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.control.PolarCurve;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Dci;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.radio.grid.Resources;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.Scenarios;
import org.nrsched.sim.SlotLoop;
import org.nrsched.sim.deployment.Deployment;
import org.nrsched.sim.deployment.Streams;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.ControlFigures;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.Figures;
import org.nrsched.sim.stats.Limit;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.sim.stats.Tally;

class ControlRegionTest {
  static final Object[] SMALL = {
    "carrier.bandwidthMhz", 20, "control.symbols", 2, "link.model", "harq"
  };

  @Test
  void aLoneUeUsesOneDciASlotAndLosesTheCoresetsSymbols() {
    Figures figures =
        Scenarios.figures(
            Scenarios.atSnr(40, "control.symbols", 3, "control.overheadResPerRb", 6, "slots", 20),
            1);
    assertThat(figures.goodputMbps())
        .isCloseTo(Tbs.bits(McsTable.QAM256.mcs(27), 168 - 36 - 6, 273, 1) / 500.0, within(1e-9));
    ControlFigures control = figures.control().orElseThrow();
    assertThat(
            List.of(
                control.dciBits(), control.cceUse(), control.blockingRate(), control.levelShare(1)))
        .containsExactly(50.0, 1.0 / 135, 0.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource({
    "downlink, normal, type0, 1, 52", "downlink, normal, jade, 8, 50",
        "downlink, fallback, jade, 1, 44",
    "downlink, compact, jade, 8, 28", "uplink, normal, jade, 1, 46",
        "uplink, fallback, jade, 1, 44",
    "uplink, compact, type0, 1, 34"
  })
  void theDciFollowsTheFormatTheTypeAndTheGranularity(
      String direction, String dci, String scheduler, int granularity, double bits) {
    Scenario scenario =
        Scenarios.atSnr(
            20,
            "carrier.direction",
            direction,
            "control.dci",
            dci,
            "schedulers",
            List.of(scheduler),
            "limits.granularityRbs",
            granularity,
            "carrier.rbgRbs",
            16,
            "slots",
            5);
    assertThat(control(scenario, 1).dciBits()).isEqualTo(bits);
  }

  @Test
  void theFallbackGrantsOneLayerOf64Qam() {
    Scenario scenario = Scenarios.of("control.dci", "fallback");
    assertThat(scenario.possibleRank()).isOne();
    assertThat(scenario.grid().mcsTable()).isEqualTo(McsTable.QAM64);
  }

  @ParameterizedTest
  @ValueSource(strings = {"downlink", "uplink"})
  void onAStillChannelDcisAreMissedAsThePolarCurveSays(String direction) {
    double snrDb =
        Decibels.of(new PolarCurve(direction.equals("uplink") ? 41 : 45, 2).neededSnr(0.3));
    Scenario scenario =
        Scenarios.atSnr(
            snrDb,
            Scenarios.concat(
                SMALL,
                "carrier.direction",
                direction,
                "control.aggregationLevel",
                2,
                "link.fixedMcs",
                0,
                "slots",
                4000));
    Figures figures = Scenarios.figures(scenario, 1);
    assertThat(figures.control().orElseThrow().missedDciRate()).isCloseTo(0.3, within(0.025));
    // MCS 0 never fails here, so every DCI that is heard gives one decoded block, and no other
    // does.
    Tally tally = figures.tally();
    assertThat(tally.get(Counter.BLOCKS_DECODED))
        .isCloseTo(tally.get(Counter.GRANTS) - tally.get(Counter.DCIS_MISSED), within(2L));
    assertThat(tally.get(Counter.RECEIVED_RBS)).isEqualTo(51 * tally.get(Counter.BLOCKS_DECODED));
  }

  @Test
  void aMissedDciGivesTheSchedulerNoNackButABlockThatTheUeHasNotHeard() {
    Scenario scenario =
        Scenarios.atSnr(
            -1,
            Scenarios.concat(
                SMALL, "control.aggregationLevel", 1, "link.fixedMcs", 0, "slots", 40));
    int unheard = 0;
    try (SlotLoop loop =
        new Drop(scenario, Traces.NONE, 1, 1).start(Scenarios.CATALOG, DropListener.NONE)) {
      for (; !loop.isDone(); loop.endSlot()) {
        loop.beginSlot();
        Slot input = loop.schedulerInput(0, 0).orElseThrow();
        assertThat(input.feedback()).allMatch(Feedback::ack);
        Ue ue = input.ues().get(0);
        assertThat(ue.blockIsUnheard()).isEqualTo(ue.failedBlock() != null);
        unheard += ue.blockIsUnheard() ? 1 : 0;
      }
    }
    assertThat(unheard).isGreaterThan(10);
  }

  @Test
  void aSmallCoresetBlocksUesAndIsNamedAsTheLimitUntilItGrows() {
    double[] blocking = new double[3];
    List<Limit> limits = new ArrayList<>();
    for (int i = 0; i < blocking.length; i++) {
      Scenario scenario = smallPackets(12 << i);
      SchedulerSummary summary = new SchedulerSummary(scenario, 0);
      summary.add(Scenarios.run(scenario, 40, 1));
      blocking[i] = summary.all().control().orElseThrow().blockingRate();
      limits.add(summary.all().diagnosis().limit().orElse(null));
    }
    assertThat(limits).startsWith(Limit.CONTROL).containsOnlyOnce(Limit.CONTROL);
    assertThat(blocking[0]).isGreaterThan(blocking[1]);
    assertThat(blocking[1]).isGreaterThan(2 * blocking[2]);
  }

  @Test
  void uplinkSlotsThatOneSlotGrantsShareItsCces() {
    Scenario scenario =
        Scenarios.atSnr(
            20,
            Scenarios.concat(
                SMALL,
                "carrier.direction",
                "uplink",
                "carrier.tddPattern",
                "DSUUU",
                "carrier.specialUplinkSymbols",
                0,
                "control.rbs",
                12,
                "control.aggregationLevel",
                4,
                "slots",
                100));
    // Slot 0 grants slot 2, and slot 1 has the CCEs for only one of slots 3 and 4.
    Figures figures = Scenarios.figures(scenario, 1);
    assertThat(figures.tally().get(Counter.GRANTS)).isEqualTo(40);
    assertThat(figures.control().orElseThrow().cceUse()).isOne();
    assertThat(figures.control().orElseThrow().blockingRate()).isEqualTo(1 / 3.0);
  }

  @Test
  void neighboursDcisRaiseTheMissRate() {
    Object[] network =
        Scenarios.concat(
            SMALL,
            "network.sites",
            1,
            "radio.txPowerDbm",
            46.0,
            "carrier.bandwidthMhz",
            5,
            "control.aggregationLevel",
            1,
            "radio.ueAntennas",
            1,
            "radio.gnbAntennas",
            1,
            "slots",
            300,
            "schedulers",
            List.of("first-fit"));
    DoubleUnaryOperator missRate =
        perSecond -> {
          Scenario scenario =
              Scenarios.of(
                  Scenarios.concat(
                      network,
                      "traffic",
                      List.of(Scenarios.packets("a", 32, perSecond, 100, 0.1))));
          return Figures.of(
                  scenario, Scenarios.run(scenario, 10, 1), 0, IntStream.range(0, 30).toArray())
              .control()
              .orElseThrow()
              .missedDciRate();
        };
    assertThat(missRate.applyAsDouble(2000)).isGreaterThan(1.5 * missRate.applyAsDouble(30));
  }

  @ParameterizedTest
  @CsvSource({"2, epa", "4, tdl-c", "16, cdl-c"})
  void aDcisSnrIsThatOfOneLayerOfDataWithSomeCoPhase(int ports, String model) {
    Scenario scenario =
        Scenarios.of(
            "radio.gnbAntennas", ports, "channel.model", model, "carrier.bandwidthMhz", 10);
    Deployment deployment = new Deployment(scenario, Traces.NONE);
    UeChannel channel =
        deployment
            .channels(1)
            .create(deployment.placements(1).apply(0).attachment(), new Streams(1, 0));
    Air silence = Air.silent(LinkDirection.DOWNLINK, 1);
    Beam beam = channel.measure(0, null, silence).beam().withRank(1);
    int[] startRbs = {21, 0, 9};
    double[] snrs = new double[9];
    channel.controlLink().snrs(7, beam, startRbs, 3, 3, snrs);
    for (int i = 0; i < snrs.length; i++) {
      int rb = startRbs[i / 3] + i % 3;
      double snr = snrs[i];
      List<Double> ofData = new ArrayList<>();
      for (int coPhase = 0; coPhase < beam.precoders().count(); coPhase++) {
        byte[] coPhases = new byte[24];
        Arrays.fill(coPhases, (byte) coPhase);
        Resources oneRb = new Frame(scenario).resources(7, List.of(new Interval(rb, 1)));
        Signal signal =
            channel.send(
                new Assignment(
                    0,
                    oneRb,
                    0,
                    24,
                    new Report(beam, coPhases, coPhases).precoding(1),
                    1,
                    0,
                    1,
                    new Dci(7, 0)));
        ofData.add(
            (double)
                channel
                    .receive(7, signal, silence)
                    .re(0, deployment.config().sampling().samples().groupOf(rb)));
      }
      assertThat(ofData)
          .as("RB %d against %f", rb, snr)
          .anyMatch(each -> Math.abs(each / snr - 1) < 2e-3);
    }
  }

  private static Scenario smallPackets(int coresetRbs) {
    return Scenarios.atSnr(
        15,
        Scenarios.concat(
            SMALL,
            "control.rbs",
            coresetRbs,
            "control.aggregationLevel",
            2,
            "slots",
            400,
            "traffic",
            List.of(Scenarios.packets("a", 100, 250, 3, 0.01))));
  }

  static ControlFigures control(Scenario scenario, int ues) {
    return Scenarios.figures(scenario, ues).control().orElseThrow();
  }
}
