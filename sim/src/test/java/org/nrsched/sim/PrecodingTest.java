package org.nrsched.sim;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Candidate;
import org.nrsched.core.Catalog;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.channel.CqiTrace;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.control.ControlLink;
import org.nrsched.radio.csi.CqiRates;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Precoding;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Figures;
import org.nrsched.sim.threads.Crew;

/** What is sent when a block's rank is not the one that the UE last reported. */
class PrecodingTest {
  private static final Object[] OWN_SCHEDULER = {
    "schedulers",
    List.of("own"),
    "traffic",
    Scenarios.FULL_BUFFER,
    "link.model",
    "harq",
    "carrier.bandwidthMhz",
    10
  };

  @ParameterizedTest
  @CsvSource({"downlink, 4, type1", "downlink, 16, type1", "uplink, 4, full-coherent"})
  void everyTransmissionUsesTheFirstLayersOfOneReport(
      String direction, int gnbAntennas, String codebook) {
    Scenario scenario =
        Scenarios.of(
            Scenarios.concat(
                OWN_SCHEDULER,
                "slots",
                300,
                "carrier.direction",
                direction,
                "uplink.codebook",
                codebook,
                "radio.gnbAntennas",
                gnbAntennas,
                "radio.snrDb",
                List.of(8.0),
                "channel.dopplerHz",
                300.0,
                "csi.rankPeriodSlots",
                1));
    Recorder recorder = new Recorder();
    int[] blocks = {0};
    Catalog catalog = withOwn(27, reported -> blocks[0]++ % reported + 1);
    try (SlotLoop loop =
        new Drop(scenario, Traces.NONE, 1, 1)
            .start(
                catalog,
                DropListener.NONE,
                Crew.ALONE,
                deployment ->
                    (ue, draws) -> recorder.of(deployment.channels(1).create(ue, draws)))) {
      loop.runToEnd();
    }
    assertThat(recorder.rankSigns).containsExactlyInAnyOrder(-1, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({"4, 4", "4, 2", "4, 1", "2, 1"})
  void aReplayedLinkGivesFewerLayersTheOthersPower(int loggedRank, int sentRank) {
    byte[] row =
        ByteBuffer.allocate(CqiTrace.rowBytes(1))
            .putLong(0)
            .put((byte) CqiTrace.encodeSinr(10))
            .put((byte) loggedRank)
            .array();
    CqiTrace trace = new CqiTrace(List.of(new OneRow(row)), 1, true, 0, 1000, "");
    Scenario scenario =
        Scenarios.of(
            Scenarios.concat(
                OWN_SCHEDULER,
                "slots",
                20,
                "channel.model",
                "trace",
                "channel.trace.path",
                "log",
                "channel.trace.cqiColumns",
                List.of(),
                "channel.trace.sinrColumns",
                List.of(),
                "channel.trace.where",
                List.of()));
    Drop drop =
        new Drop(scenario, new Traces(List.of(trace), Map.of(), List.of(), List.of()), 1, 1);
    Figures figures =
        Figures.of(scenario, drop.run(withOwn(0, reported -> sentRank), DropListener.NONE), 0, 0);
    assertThat(figures.sinrDb())
        .isCloseTo(10 + Decibels.of((double) loggedRank / sentRank), within(0.01));
  }

  /** Adds a scheduler that sends new blocks at one MCS, and at a rank of its own choice. */
  private static Catalog withOwn(int mcs, IntUnaryOperator rankOfReported) {
    Allocator own =
        new Allocator() {
          @Override
          public String name() {
            return "own";
          }

          @Override
          public void allocate(Allocation all) {
            for (Candidate ue : all.candidates()) {
              all.grant(ue, 0, 20, mcs, rankOfReported.applyAsInt(ue.ue().rank()));
            }
          }
        };
    return Scenarios.CATALOG.with(() -> own);
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record OneRow(byte[] rows) implements CqiTrace.Page {
    @Override
    public long firstNs() {
      return 0;
    }
  }

  /** Holds every transmission of a channel against the reports that were made on it. */
  private static final class Recorder implements UeChannel {
    private final List<Report> reports = new ArrayList<>();

    /** Whether blocks had fewer, as many or more layers than the latest report. */
    private final Set<Integer> rankSigns = new HashSet<>();

    private final Set<Precoding> checked = new HashSet<>();
    private @Nullable UeChannel channel;

    UeChannel of(UeChannel watched) {
      channel = watched;
      return this;
    }

    @Override
    public Report measure(int report, @Nullable Report last, Air air) {
      reports.add(requireNonNull(channel).measure(report, last, air));
      return reports.get(reports.size() - 1);
    }

    @Override
    public ControlLink controlLink() {
      return requireNonNull(channel).controlLink();
    }

    @Override
    public CqiRates rates() {
      return requireNonNull(channel).rates();
    }

    @Override
    public Precoding precoding(int slot, Precoding precoding) {
      Report latest = reports.get(reports.size() - 1);
      rankSigns.add(Integer.compare(precoding.rank(), latest.rank()));
      assertThat(precoding.rank() <= latest.rank() ? List.of(latest) : reports)
          .as("reports that slot %d may use", slot)
          .anyMatch(report -> startsWith(report, precoding));
      checked.add(precoding);
      return precoding;
    }

    @Override
    public Signal send(Assignment assignment) {
      assertThat(checked).contains(assignment.precoding());
      return requireNonNull(channel).send(assignment);
    }

    @Override
    public Matrix receive(int slot, Signal signal, Air air) {
      return requireNonNull(channel).receive(slot, signal, air);
    }

    private static boolean startsWith(Report report, Precoding sent) {
      return report.rank() >= sent.rank()
          && IntStream.range(0, report.coPhases().length)
              .allMatch(subband -> report.coPhases()[subband] == sent.coPhase(subband))
          && IntStream.range(0, sent.rank())
              .allMatch(
                  layer ->
                      Arrays.equals(
                          shape(report.precoding(report.rank()), layer), shape(sent, layer)));
    }

    /** Returns a layer's weights on the first subband, whatever its power. */
    private static long[] shape(Precoding precoding, int layer) {
      double[] weights = precoding.beam(0).arrayWeights(precoding.coPhase(0), layer);
      double norm = Math.sqrt(Arrays.stream(weights).map(part -> part * part).sum());
      return Arrays.stream(weights).mapToLong(part -> Math.round(1000 * part / norm)).toArray();
    }
  }
}
