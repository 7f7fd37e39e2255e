package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nrsched.sim.Scenarios.pick;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.Allocation;
import org.nrsched.core.Allocator;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Ue;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.GrantLimits;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Figures;
import org.nrsched.sim.stats.Tally;

class DropTest {
  private static final List<TrafficClass> EVERY_MODEL =
      List.of(
          Scenarios.packets("urgent", 2000, 1200, 4, 1e-5),
          Scenarios.traffic(
              "name",
              "video",
              "model",
              "xr",
              "packetBits",
              60_000,
              "packetsPerSecond",
              120.0,
              "fiveQi",
              87),
          Scenarios.traffic("name", "full", "model", "full-buffer"),
          Scenarios.traffic(
              "name",
              "files",
              "model",
              "ftp3",
              "packetBits",
              200_000,
              "packetsPerSecond",
              30.0,
              "fiveQi",
              84),
          Scenarios.traffic(
              "name",
              "control",
              "model",
              "periodic",
              "packetBits",
              500,
              "packetsPerSecond",
              1000.0,
              "fiveQi",
              85));

  /** The simulator puts every grant through the checker, so an illegal one fails the drop. */
  @Property(tries = 120, seed = "1")
  void grantsAreLegalAndNothingVanishesUnderAnySettings(@ForAll long seed) {
    Scenario scenario = randomScenario(new SplittableRandom(seed));
    DropResult drop = Scenarios.run(scenario, 7, scenario.firstSeed());
    for (int scheduler = 0; scheduler < scenario.schedulers().size(); scheduler++) {
      for (int ue = 0; ue < 7; ue++) {
        Figures figures = Figures.of(scenario, drop, scheduler, ue);
        Tally tally = figures.tally();
        assertThat(tally.get(Counter.PACKETS_ARRIVED))
            .isEqualTo(tally.packetsEnded() + tally.get(Counter.PACKETS_PENDING));
        if (!scenario.traffic().get(scenario.classOf(ue)).isFullBuffer()) {
          assertThat(figures.offeredMbps())
              .isEqualTo(Figures.of(scenario, drop, 0, ue).offeredMbps());
        }
        assertThat(tally.get(Counter.BITS_ARRIVED) + tally.get(Counter.BITS_FROM_WARMUP))
            .isEqualTo(
                tally.get(Counter.BITS_DELIVERED)
                    + tally.get(Counter.BITS_LOST)
                    + tally.get(Counter.BITS_PENDING));
        assertThat(
                tally.get(Counter.BLOCKS)
                    - tally.get(Counter.BLOCKS_DECODED)
                    - tally.get(Counter.BLOCKS_GIVEN_UP))
            .isBetween(
                scenario.warmupSlots() == 0 ? 0L : -scenario.link().harqProcesses(),
                (long) scenario.link().harqProcesses());
        assertThat(figures.delayMs(1) > scenario.traffic().get(scenario.classOf(ue)).budgetMs())
            .isFalse();
      }
      // Retransmissions and new grants are checked apart; the map shows that they also fit
      // together.
      Map<Integer, List<DropResult.Tile>> bySlot =
          drop.runs().get(scheduler).map().stream()
              .collect(Collectors.groupingBy(DropResult.Tile::slot));
      for (List<DropResult.Tile> tiles : bySlot.values()) {
        assertThat(
                tiles.stream()
                    .flatMap(
                        tile ->
                            IntStream.range(tile.startRb(), tile.startRb() + tile.rbs()).boxed()))
            .doesNotHaveDuplicates();
        assertThat(tiles.stream().map(DropResult.Tile::ue).distinct().count())
            .isLessThanOrEqualTo(scenario.limits().maxGrants());
      }
    }
  }

  @Test
  void aUeIsTheSameAtEveryLoadAndASchedulerInAnyCompany() {
    Scenario two =
        Scenarios.of("slots", 200, "link.model", "harq", "schedulers", List.of("leap", "jade"));
    DropResult few = Scenarios.run(two, 8, 4);
    DropResult many = Scenarios.run(two, 12, 4);
    assertThat(many.ues().subList(0, 8)).isEqualTo(few.ues());
    assertThat(many.runs().get(0).ues().get(7).counts().get(Counter.PACKETS_ARRIVED))
        .isEqualTo(few.runs().get(0).ues().get(7).counts().get(Counter.PACKETS_ARRIVED));
    assertThat(Scenarios.run(Scenarios.of("slots", 200, "link.model", "harq"), 8, 4).runs().get(0))
        .isEqualTo(few.runs().get(1));
    assertThat(Scenarios.run(two, 8, 5).ues()).isNotEqualTo(few.ues());
  }

  /** One RB at 40 dB carries 1064 bits a slot, and a budget of 2 ms is four slots. */
  @ParameterizedTest
  @CsvSource({"4256, 1, 0, 0", "4257, 1, 1, 0", "4256, 30, 0, 1"})
  void aLostPacketIsBlamedOnTheChannelOnlyIfItWouldBeLostAlone(
      int packetBits, int ues, int byChannel, int byContention) {
    List<TrafficClass> traffic =
        List.of(
            Scenarios.traffic(
                "name",
                "a",
                "model",
                "periodic",
                "packetBits",
                packetBits,
                "packetsPerSecond",
                100.0,
                "delayBudgetMs",
                2.0,
                "dropProbability",
                0.1));
    Tally tally =
        Scenarios.figures(Scenarios.atSnr(40, "traffic", traffic, "carrier.bwpRbs", 1), ues)
            .tally();
    assertThat(Long.signum(tally.get(Counter.LOST_CHANNEL))).isEqualTo(byChannel);
    assertThat(Long.signum(tally.get(Counter.LOST_CONTENTION))).isEqualTo(byContention);
    assertThat(tally.packetsEnded()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"differential, 3", "wideband, 0"})
  void coarseReportsSpanOnlyTheirRange(String format, int mostSpan) {
    Set<Integer> spans = new TreeSet<>();
    new Drop(
            Scenarios.of(
                "csi.cqi", format, "slots", 100, "radio.gnbAntennas", 1, "radio.ueAntennas", 1),
            Traces.NONE,
            6,
            1)
        .run(
            Scenarios.CATALOG,
            new DropListener() {
              @Override
              public void scheduled(
                  int index, int cell, int slot, Scheduler scheduler, Allocation allocation) {
                for (Ue ue : allocation.slot().ues()) {
                  int[] cqi = IntStream.range(0, 69).map(ue::cqiAt).sorted().toArray();
                  spans.add(cqi[68] - cqi[0]);
                }
              }
            });
    assertThat(Collections.max(spans)).isEqualTo(mostSpan);
  }

  private static Scenario randomScenario(SplittableRandom random) {
    boolean uplink = random.nextBoolean();
    String waveform =
        uplink ? pick(random, "cp-ofdm", "dft-s-ofdm", "dft-s-ofdm-pi2bpsk") : "cp-ofdm";
    int numerology = random.nextInt(4);
    List<String> schedulers =
        Scenarios.CATALOG.allocators().stream()
            .filter(allocator -> allocator.isContiguous() || waveform.equals("cp-ofdm"))
            .map(Allocator::name)
            .toList();
    return Scenarios.of(
        "schedulers",
        schedulers,
        "metric",
        pick(random, "mlwdf", "pf", "sum-rate", "round-robin", "deadline"),
        "traffic",
        EVERY_MODEL,
        "slots",
        80,
        "mapSlots",
        80,
        "firstSeed",
        random.nextInt(1000),
        "carrier.direction",
        uplink ? "uplink" : "downlink",
        "uplink.waveform",
        waveform,
        "carrier.numerology",
        numerology,
        "carrier.frequencyGhz",
        numerology == 3 ? 28.0 : 3.5,
        "carrier.bandwidthMhz",
        List.of(10, 20, 40, 100).get(numerology),
        "carrier.bwpStartRb",
        random.nextInt(8),
        "carrier.tddPattern",
        numerology == 3 || random.nextBoolean() ? pick(random, "DDDSU", "DSUU", "DDSUU") : null,
        "carrier.mcsTable",
        pick(random, "qam64", "qam256", "qam64LowSE", uplink ? "qam64" : "qam1024"),
        "carrier.effectiveMcs",
        pick(random, "median", "mean", "min", "max", "eesm"),
        "carrier.rbgRbs",
        2 << random.nextInt(4),
        "limits.granularityRbs",
        pick(random, 1, 1, 2, 4, 8, 16),
        "limits.maxGrants",
        pick(random, 1, 3, 275),
        "limits.reservedRbs",
        random.nextBoolean()
            ? List.of()
            : List.of(new GrantLimits.Reservation(random.nextInt(30), 1 + random.nextInt(9))),
        "cell.environment",
        pick(random, "uma", "umi", "rma", "inh-mixed"),
        "cell.lineOfSight",
        "random",
        "cell.shadowing",
        true,
        "radio.antennaGainDb",
        random.nextDouble(0, 25),
        "radio.gnbAntennas",
        1 << random.nextInt(3),
        "radio.ueAntennas",
        1 << random.nextInt(3),
        "channel.model",
        pick(random, "epa", "eva", "etu", "tdl-a", "tdl-b", "tdl-c", "tdl-d", "tdl-e"),
        "channel.correlation",
        pick(random, "low", "medium", "high"),
        "channel.dopplerHz",
        random.nextDouble(200),
        "csi.cqi",
        pick(random, "subband", "differential", "wideband"),
        "csi.subbandRbs",
        2 << random.nextInt(4),
        "csi.periodSlots",
        pick(random, 1, 4),
        "link.model",
        pick(random, "ideal", "harq", "harq"),
        "link.harqProcesses",
        pick(random, 2, 16),
        "link.maxTransmissions",
        pick(random, 1, 2, 4),
        "link.initialOffsetDb",
        2.0,
        "warmupSlots",
        pick(random, 0, 0, 15),
        "link.receiver",
        pick(random, "ideal", "realistic"),
        "link.combining",
        pick(random, "chase", "incremental"),
        "link.maxMcs",
        pick(random, null, null, 12),
        "csi.precoder",
        pick(random, "best", "best", "random"));
  }
}
