package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.Allocator;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.Mcs;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.core.nr.Tbs;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.receiver.Codeword;
import org.nrsched.radio.receiver.Eesm;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Figures;

/** Whole drops against values that are known without a simulator. */
class LinkTest {
  private static final Object[] HARQ = {"link.model", "harq", "link.initialOffsetDb", 0.0};

  @Test
  void aFixedSnrLinkGivesTheFitsBler() {
    // CQI 7 is MCS 11, with s = 10.08 dB. One RB is one block of 408 + 16 bits in 864, a code rate
    // of 502.5/1024. Between a = 9.30 dB at 466 and 10.31 dB at 517, that needs 10.03 dB.
    Scenario scenario =
        Scenarios.atSnr(
            10.53,
            Scenarios.concat(
                HARQ,
                "link.fixedMcs",
                11,
                "link.outerLoopStepDb",
                0.0,
                "link.maxTransmissions",
                1,
                "carrier.bwpRbs",
                1,
                "slots",
                40_000));
    double expected = NormalDistribution.of(0, 1).survivalProbability(0.5 * Math.sqrt(424) / 10.08);
    Figures figures = Scenarios.figures(scenario, 1);
    assertThat(figures.initialBler()).isCloseTo(expected, within(0.006));
    assertThat(figures.residualBler()).isEqualTo(figures.initialBler());
    assertThat(figures.goodputMbps()).isCloseTo(0.816 * (1 - expected), withinPercentage(1));
  }

  @Test
  void aTransportBlockFailsIfAnyOfItsCodeBlocksDoes() {
    // 25104 bits are three code blocks of 8400. In 9229 symbols they have the nominal rate, so at
    // the fit's a, each fails half of the time.
    Codeword codeword = new Codeword(McsTable.QAM256.mcs(11), 25_104, 9229);
    assertThat(codeword.errorRate(Decibels.toLinear(9.30))).isCloseTo(0.875, within(1e-3));
    assertThat(Decibels.of(codeword.neededSinr(0.875))).isCloseTo(9.30, within(1e-3));
  }

  @Test
  void theEffectiveSinrWeighsEachSampleByItsRbs() {
    Eesm decoder = new Eesm(new RbGroups(new Bwp(0, 8), 4), McsTable.QAM256);
    double expected = -10.97 * Math.log((Math.exp(-2 / 10.97) + 3 * Math.exp(-50 / 10.97)) / 4);
    Matrix sinrs = Matrix.real(1, 2);
    sinrs.set(0, 0, 2);
    sinrs.set(0, 1, 50);
    assertThat(decoder.effectiveSinr(List.of(new Interval(3, 4)), 11, sinrs))
        .isCloseTo(expected, within(4e-6 * 10.97));
  }

  @Test
  void softCombiningRepairsWhatOneTransmissionNeverCould() {
    // The MCS is about 2 dB too high; a second transmission adds 3 dB.
    Figures figures =
        Scenarios.figures(Scenarios.atSnr(9.8, "link.model", "harq", "link.fixedMcs", 13), 1);
    assertThat(figures.initialBler()).isEqualTo(1);
    assertThat(figures.residualBler()).isZero();
    assertThat(figures.tally().get(Counter.GRANTS))
        .isCloseTo(2 * figures.tally().get(Counter.BLOCKS), within(4L));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.1, 0.3})
  void theOuterLoopSettlesWithinTwoPointsOfItsTarget(double target) {
    List<TrafficClass> traffic =
        List.of(Scenarios.traffic("name", "full", "model", "full-buffer", "blerTarget", target));
    Scenario scenario =
        Scenarios.of(
            "link.model",
            "harq",
            "traffic",
            traffic,
            "carrier.bandwidthMhz",
            20,
            "cell.minDistanceM",
            200.0,
            "slots",
            6000,
            "channel.dopplerHz",
            60.0,
            "csi.delaySlots",
            4);
    assertThat(Scenarios.figures(scenario, 2).initialBler()).isCloseTo(target, within(0.02));
  }

  @Test
  void fewProcessesStallTheLinkUntilFeedbackComes() {
    Figures figures =
        Scenarios.figures(
            Scenarios.atSnr(
                40, Scenarios.concat(HARQ, "link.harqProcesses", 2, "link.feedbackDelaySlots", 8)),
            1);
    assertThat(figures.rbUse()).isEqualTo(0.25);
  }

  @ParameterizedTest
  @CsvSource({"downlink, , 1, 0", "downlink, DDDSU, 0.6, 0.2", "uplink, DDDSU, 0.2, 0"})
  void aLoneFullBufferReachesThePeakRate(
      String direction, String pattern, double wholeSlots, double specialSlots) {
    Mcs top = McsTable.QAM256.mcs(27);
    double peakMbps =
        (wholeSlots * Tbs.bits(top, 144, 273, 4) + specialSlots * Tbs.bits(top, 96, 273, 4)) / 500;
    List<String> schedulers = Scenarios.CATALOG.allocators().stream().map(Allocator::name).toList();
    Scenario scenario =
        Scenarios.of(
            Scenarios.concat(
                HARQ,
                "channel.model",
                "awgn",
                "radio.antennaGainDb",
                90.0,
                "uplink.p0Dbm",
                -60.0,
                "traffic",
                Scenarios.FULL_BUFFER,
                "slots",
                100,
                "carrier.direction",
                direction,
                "carrier.tddPattern",
                pattern,
                "schedulers",
                schedulers));
    DropResult drop = Scenarios.run(scenario, 1, 1);
    for (int i = 0; i < schedulers.size(); i++) {
      assertThat(Figures.of(scenario, drop, i, 0).goodputMbps())
          .as(schedulers.get(i))
          .isCloseTo(peakMbps, withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jade:pf",
        "leap:pf",
        "type0:pf",
        "first-fit:pf",
        "packer:pf",
        "first-fit:round-robin"
      })
  void pfSharesTimeEquallyBetweenStaticUes(String scheduler) {
    Scenario scenario =
        Scenarios.of(
            "channel.model",
            "awgn",
            "traffic",
            Scenarios.FULL_BUFFER,
            "schedulers",
            List.of(scheduler),
            "slots",
            3000,
            "carrier.bandwidthMhz",
            20);
    DropResult drop = Scenarios.run(scenario, 4, 1);
    List<Figures> ues =
        IntStream.range(0, 4).mapToObj(ue -> Figures.of(scenario, drop, 0, ue)).toList();
    assertThat(ues).allSatisfy(ue -> assertThat(ue.rbUse()).isCloseTo(0.25, within(0.01)));
    assertThat(ues.stream().map(ue -> Math.round(ue.goodputMbps())).distinct())
        .hasSizeGreaterThan(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"jade", "dase", "date", "leap", "type0", "first-fit", "packer", "packer:deadline"})
  void aFullBufferNeitherStarvesNorIsStarved(String scheduler) {
    List<TrafficClass> traffic =
        List.of(Scenarios.FULL_BUFFER.get(0), Scenarios.packets("urgent", 2000, 500, 6, 1e-5));
    Scenario scenario =
        Scenarios.of(
            "traffic",
            traffic,
            "schedulers",
            List.of(scheduler),
            "slots",
            2000,
            "carrier.bandwidthMhz",
            20);
    DropResult drop = Scenarios.run(scenario, 4, 1);
    assertThat(Figures.of(scenario, drop, 0, 1, 3).lossRate()).isLessThan(0.02);
    assertThat(Figures.of(scenario, drop, 0, 0).rbUse()).isGreaterThan(0.1);
    assertThat(Figures.of(scenario, drop, 0, 2).rbUse()).isGreaterThan(0.1);
  }

  @Test
  void anUplinkPacketWaitsForItsBufferReportAndItsGrant() {
    List<TrafficClass> sparse =
        List.of(
            Scenarios.traffic(
                "name",
                "a",
                "model",
                "periodic",
                "packetBits",
                100,
                "packetsPerSecond",
                50.0,
                "fiveQi",
                1));
    Figures figures =
        Scenarios.figures(
            Scenarios.atSnr(
                20,
                "traffic",
                sparse,
                "carrier.direction",
                "uplink",
                "uplink.alpha",
                0.0,
                "uplink.p0Dbm",
                0.0,
                "uplink.bufferReportDelaySlots",
                5,
                "uplink.grantDelaySlots",
                3),
            1);
    assertThat(figures.delays().toMap()).containsOnlyKeys(9);
  }

  @Test
  void feedbackAndGrantsWaitForASlotOfTheirDirection() {
    Frame downlink =
        new Frame(Scenarios.of("carrier.tddPattern", "DDDSU", "carrier.specialUplinkSymbols", 0));
    assertThat(IntStream.range(0, 4).map(downlink::feedbackSlot)).containsExactly(5, 5, 10, 10);
    Frame uplink =
        new Frame(Scenarios.of("carrier.tddPattern", "DSUUU", "carrier.direction", "uplink"));
    assertThat(IntStream.of(2, 3, 4).map(uplink::dciSlot)).containsExactly(0, 1, 1);
  }

  @Test
  void anUplinkIsSoundedAndReportsItsBufferOnlyInUplinkSlots() {
    // Slot 9 is granted in slot 7, and the last slot with uplink symbols before that is 4.
    Frame frame =
        new Frame(Scenarios.of("carrier.tddPattern", "DDDSU", "carrier.direction", "uplink"));
    assertThat(frame.knownChannelSlot(frame.dciSlot(9))).isEqualTo(4);
    assertThat(frame.knownArrivalsSlot(9)).isEqualTo(4);
    assertThat(new Frame(Scenarios.of("carrier.direction", "uplink")).knownChannelSlot(7))
        .isEqualTo(6);
  }

  @Test
  void aDownlinkReportWaitsForAnUplinkSlot() {
    Frame frame = new Frame(Scenarios.of("carrier.tddPattern", "DDDSU", "csi.delaySlots", 2));
    assertThat(IntStream.of(5, 6, 7, 8, 10).map(frame::knownChannelSlot))
        .containsExactly(3, 3, 3, 3, 8);
  }

  @Test
  void aFixedRankAndMcsGiveOneBlockSizeAtAnySnr() {
    Scenario scenario =
        Scenarios.of(
            "radio.snrDb",
            List.of(-20.0),
            "csi.fixedRank",
            3,
            "link.fixedMcs",
            9,
            "traffic",
            Scenarios.FULL_BUFFER,
            "slots",
            10);
    assertThat(Scenarios.figures(scenario, 1).goodputMbps())
        .isCloseTo(Tbs.bits(McsTable.QAM256.mcs(9), 144, 273, 3) / 500.0, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"best", "random"})
  void aRandomPrecoderHasNoGain(String precoder) {
    // With one receive antenna, the gain is then exponential. The best of 32 seldom fades.
    Scenario scenario =
        Scenarios.of(
            "radio.snrDb",
            List.of(-1.4),
            "radio.ueAntennas",
            1,
            "csi.precoder",
            precoder,
            "csi.delaySlots",
            0,
            "csi.rankPeriodSlots",
            1,
            "channel.model",
            "tdl-a",
            "channel.delaySpreadNs",
            0.0,
            "channel.dopplerHz",
            500.0,
            "carrier.bwpRbs",
            4,
            "link.model",
            "harq",
            "link.fixedMcs",
            1,
            "link.maxTransmissions",
            1,
            "traffic",
            Scenarios.FULL_BUFFER,
            "slots",
            4000);
    double need =
        new Codeword(McsTable.QAM256.mcs(1), Tbs.bits(McsTable.QAM256.mcs(1), 144, 4, 1), 576)
            .neededSinr(0.5);
    double rayleigh = -Math.expm1(-need / Decibels.toLinear(-1.4));
    assertThat(Scenarios.figures(scenario, 1).initialBler())
        .isCloseTo(precoder.equals("random") ? rayleigh : 0, within(0.03));
  }
}
