package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nrsched.core.nr.Interval;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.channel.Attachment;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Dci;
import org.nrsched.radio.grid.Resources;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.sim.deployment.Deployment;
import org.nrsched.sim.deployment.Streams;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.mac.CsiFeed;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Figures;
import org.nrsched.sim.threads.Crew;

class KernelTest {
  static Stream<List<Object>> settings() {
    return Stream.of(
        List.of("slots", 30),
        List.of("carrier.bandwidthMhz", 10, "csi.fixedRank", 3, "radio.antennaGainDb", 10.0),
        List.of(
            "carrier.bandwidthMhz",
            20,
            "carrier.direction",
            "uplink",
            "radio.gnbAntennas",
            8,
            "radio.ueAntennas",
            2,
            "channel.model",
            "tdlc300",
            "csi.subbandRbs",
            32),
        List.of("carrier.bandwidthMhz", 20, "csi.cqi", "wideband", "channel.model", "eva"),
        List.of(
            "carrier.bandwidthMhz",
            20,
            "csi.cqi",
            "differential",
            "radio.antennaGainDb",
            15.0,
            "link.receiver",
            "realistic"),
        List.of(
            "carrier.bandwidthMhz",
            10,
            "csi.rankPeriodSlots",
            7,
            "channel.model",
            "spatial",
            "channel.speedKmh",
            30.0),
        List.of(
            "carrier.bandwidthMhz",
            10,
            "carrier.direction",
            "uplink",
            "uplink.codebook",
            "full-coherent",
            "radio.gnbAntennas",
            12,
            "channel.model",
            "cdl-b"),
        List.of(
            "carrier.bandwidthMhz",
            20,
            "channel.model",
            "etu",
            "channel.dopplerHz",
            300.0,
            "csi.subbandRbs",
            16,
            "carrier.bwpStartRb",
            3),
        List.of(
            "carrier.bandwidthMhz", 20, "channel.correlation", "high", "radio.antennaGainDb", 60.0),
        List.of(
            "carrier.bandwidthMhz",
            20,
            "channel.model",
            "tdl-d",
            "radio.gnbAntennas",
            2,
            "csi.periodSlots",
            4,
            "csi.subbandRbs",
            2),
        List.of(
            "carrier.bandwidthMhz",
            20,
            "carrier.direction",
            "uplink",
            "radio.ueAntennas",
            1,
            "channel.model",
            "tdl-a"),
        List.of(
            "carrier.bandwidthMhz",
            10,
            "radio.ueAntennas",
            2,
            "radio.antennaGainDb",
            -15.0,
            "csi.rankPeriodSlots",
            1000,
            "slots",
            300));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void theFastCqiEqualsThePlainOnAtLeast999Of1000Subbands(List<Object> changes) {
    Scenario scenario =
        Scenarios.of(Scenarios.concat(new Object[] {"slots", 60}, changes.toArray()));
    Deployment deployment = new Deployment(scenario, Traces.NONE);
    Air silence = Air.silent(scenario.sharedChannel().direction(), 1);
    List<Interval> band = List.of(new Interval(0, scenario.carrier().bwp().rbs()));
    int compared = 0;
    int equal = 0;
    Set<Byte> seen = new HashSet<>();
    for (int ue = 0; ue < 6; ue++) {
      Attachment attachment = deployment.placements(5).apply(ue).attachment();
      UeChannel fast = deployment.channels(1).create(attachment, new Streams(5, ue));
      UeChannel plain = PlainChannel.factory(deployment).create(attachment, new Streams(5, ue));
      Report a = null;
      Report b = null;
      for (int slot = 0; slot < scenario.slots(); slot++) {
        a = fast.measure(slot, a, silence);
        b = plain.measure(slot, b, silence);
        if (slot % 23 == 0) {
          Resources resources = new Frame(scenario).resources(slot, band);
          double power = attachment.budget().powerShare(resources.rbs());
          Assignment whole =
              new Assignment(
                  ue, resources, 0, 24, a.precoding(a.rank()), power, 0, 1, new Dci(slot, 0));
          double[] exact = values(plain.receive(slot, plain.send(whole), silence));
          assertThat(values(fast.receive(slot, fast.send(whole), silence)))
              .containsExactly(
                  exact, within(1e-3 * (0.1 + Arrays.stream(exact).max().orElseThrow())));
        }
        for (int subband = 0; subband < a.cqi().length; subband++) {
          equal += a.rank() == b.rank() && a.cqi()[subband] == b.cqi()[subband] ? 1 : 0;
          compared++;
          seen.add(a.cqi()[subband]);
        }
      }
    }
    assertThat(seen).hasSizeGreaterThan(2);
    assertThat((double) equal / compared).isGreaterThanOrEqualTo(0.999);
  }

  @Test
  void goodputUnderOverloadIsWithinHalfAPercentOfThePlainChannels() {
    Scenario scenario = Scenarios.of("carrier.bandwidthMhz", 20, "slots", 400);
    int[] ues = IntStream.range(0, 24).toArray();
    Drop drop = new Drop(scenario, Traces.NONE, ues.length, 3);
    Figures plain =
        Figures.of(
            scenario,
            drop.start(Scenarios.CATALOG, DropListener.NONE, Crew.ALONE, PlainChannel::factory)
                .runToEnd(),
            0,
            ues);
    assertThat(plain.lossRate()).isPositive();
    assertThat(
            Figures.of(scenario, drop.run(Scenarios.CATALOG, DropListener.NONE), 0, ues)
                .goodputMbps())
        .isCloseTo(plain.goodputMbps(), withinPercentage(0.5));
  }

  @Test
  void aReportDescribesTheChannelOfItsFeedbackDelayAgo() {
    List<IntFunction<Report>> channels =
        Stream.of(0, 7)
            .map(
                delay ->
                    firstUe(
                        "csi.delaySlots",
                        delay,
                        "csi.rankPeriodSlots",
                        1,
                        "channel.dopplerHz",
                        200.0,
                        "slots",
                        30))
            .toList();
    byte[] late = channels.get(1).apply(17).cqi();
    assertThat(late).isEqualTo(channels.get(0).apply(10).cqi());
    assertThat(late).isNotEqualTo(channels.get(0).apply(17).cqi());
  }

  @Test
  void anUplinkGrantInTddUsesTheChannelOfTheLastSounding() {
    Object[] fast = {
      "carrier.direction",
      "uplink",
      "csi.rankPeriodSlots",
      1,
      "channel.dopplerHz",
      200.0,
      "slots",
      30
    };
    byte[] tdd = firstUe(Scenarios.concat(fast, "carrier.tddPattern", "DDDSU")).apply(19).cqi();
    IntFunction<Report> fresh =
        firstUe(Scenarios.concat(fast, "csi.delaySlots", 0, "uplink.grantDelaySlots", 0));
    assertThat(tdd).isEqualTo(fresh.apply(14).cqi());
    assertThat(tdd).isNotEqualTo(fresh.apply(16).cqi());
  }

  /** Returns the report that a grant in each slot is based on. */
  private static IntFunction<Report> firstUe(Object... changes) {
    Scenario scenario = Scenarios.of(changes);
    Deployment deployment = new Deployment(scenario, Traces.NONE);
    UeChannel channel =
        deployment
            .channels(1)
            .create(deployment.placements(1).apply(0).attachment(), new Streams(1, 0));
    CsiFeed feed =
        new CsiFeed(
            channel, Air.silent(scenario.sharedChannel().direction(), 1), deployment.config());
    return slot -> {
      Frame frame = new Frame(scenario);
      int grantingSlot = scenario.isUplink() ? frame.dciSlot(slot) : slot;
      feed.advance(slot, frame.knownChannelSlot(grantingSlot));
      return feed.report();
    };
  }

  private static double[] values(Matrix matrix) {
    return IntStream.range(0, matrix.rows() * matrix.columns())
        .mapToDouble(i -> matrix.re(i % matrix.rows(), i / matrix.rows()))
        .toArray();
  }
}
