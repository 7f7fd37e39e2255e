package org.nrsched.sim.mac;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nrsched.core.Flow;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Ue;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.Scenarios;
import org.nrsched.sim.SlotLoop;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Figures;
import org.nrsched.sim.stats.Tally;

class ServicesTest {
  /** One antenna at 20 dB carries about 38 Mb/s on these 10 MHz, and about 9 at 5 dB. */
  static Scenario cell(String scheduler, List<Double> snrsDb, TrafficClass... traffic) {
    return Scenarios.atSnr(
        0,
        "radio.snrDb",
        snrsDb,
        "slots",
        3000,
        "carrier.bandwidthMhz",
        10,
        "link.model",
        "harq",
        "schedulers",
        List.of(scheduler),
        "traffic",
        List.of(traffic));
  }

  static Stream<String> honouring() {
    return Stream.of(
        "first-fit:qos", "packer:qos:link=risk", "first-fit:deadline", "packer:deadline:link=risk");
  }

  @ParameterizedTest
  @MethodSource("honouring")
  void aGuaranteedFlowThatFitsKeepsItsRateBesideOverloadInOtherUes(String scheduler) {
    for (TrafficClass gbr :
        List.of(
            flow("gbr", "fiveQi", 2, "rateMbps", 5.0),
            flow("gbr", "model", "full-buffer", "guaranteedMbps", 5.0, "averagingWindowMs", 500.0),
            flow(
                "gbr",
                "delayBudgetMs",
                100.0,
                "dropProbability",
                0.01,
                "rateMbps",
                5.0,
                "guaranteedMbps",
                5.0))) {
      for (TrafficClass bulk :
          List.of(
              flow("bulk", "model", "full-buffer", "share", 5),
              flow("bulk", "fiveQi", 9, "rateMbps", 20.0, "share", 5))) {
        Figures figures =
            figures(
                cell(scheduler, List.of(5.0, 20.0, 20.0, 20.0, 20.0, 20.0), gbr, bulk), 6, gbr, 0);
        assertThat(figures.goodputMbps()).isBetween(4.5, 5.8);
        assertThat(figures.satisfiedShare()).isEqualTo(1);
        assertThat(figures.guaranteeMetShare()).isEqualTo(1);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("honouring")
  void smallUrgentFlowsAreServedBesideTheirOwnUesFullBuffers(String scheduler) {
    TrafficClass pose =
        flow(
            "pose",
            "flowOf",
            "bulk",
            "model",
            "periodic",
            "fiveQi",
            87,
            "delayBudgetMs",
            8.0,
            "dropProbability",
            0.02,
            "packetBits",
            800,
            "packetsPerSecond",
            250.0);
    Scenario scenario = cell(scheduler, List.of(20.0), flow("bulk", "model", "full-buffer"), pose);
    DropResult drop = Scenarios.run(scenario, 24, 1);
    int[] ues = IntStream.range(0, 24).toArray();
    assertThat(Figures.ofClass(scenario, drop, 0, pose, ues).satisfiedShare()).isEqualTo(1);
    assertThat(Figures.of(scenario, drop, 0, ues).goodputMbps()).isGreaterThan(28);
  }

  @Test
  void aGuaranteeThatIsMissedLeavesItsUeUnsatisfied() {
    TrafficClass gbr = flow("gbr", "model", "full-buffer", "guaranteedMbps", 5.0);
    Figures figures =
        figures(
            cell(
                "first-fit:pf",
                List.of(5.0, 20.0),
                gbr,
                flow("bulk", "model", "full-buffer", "share", 5)),
            6,
            gbr,
            0);
    assertThat(figures.satisfiedShare()).isZero();
    assertThat(figures.guaranteeMetShare()).isZero();
  }

  @ParameterizedTest
  @MethodSource("honouring")
  void theLowerPriorityIsGivenUpEvenIfItIsTheCheaper(String scheduler) {
    TrafficClass high =
        flow(
            "high",
            "fiveQi",
            6,
            "model",
            "periodic",
            "rateMbps",
            6.0,
            "delayBudgetMs",
            50.0,
            "priority",
            30);
    TrafficClass low =
        flow("low", "fiveQi", 9, "model", "periodic", "rateMbps", 25.0, "delayBudgetMs", 50.0);
    Scenario scenario = cell(scheduler, List.of(5.0, 20.0), high, low);
    assertThat(figures(scenario, 2, high, 0).lossRate()).isLessThan(0.02);
    assertThat(figures(scenario, 2, low, 1).lossRate()).isGreaterThan(0.2);
  }

  @Test
  void anOlderSchedulerSeesTheSumWithTheMostUrgentFlowsTargets() {
    Scenario scenario =
        cell(
            "jade",
            List.of(20.0),
            flow(
                "video",
                "model",
                "periodic",
                "fiveQi",
                9,
                "packetBits",
                900,
                "packetsPerSecond",
                2000.0),
            flow(
                "pose",
                "flowOf",
                "video",
                "model",
                "periodic",
                "fiveQi",
                85,
                "packetBits",
                100,
                "packetsPerSecond",
                2000.0));
    try (SlotLoop loop =
        new Drop(scenario, Traces.NONE, 1, 1).start(Scenarios.CATALOG, DropListener.NONE)) {
      loop.beginSlot();
      Ue ue =
          Scheduler.named("jade")
              .schedule(loop.schedulerInput(0, 0).orElseThrow())
              .candidates()
              .get(0)
              .ue();
      assertThat(List.of(ue.payloadBits(), ue.delayBudgetMs(), ue.dropProbability(), ue.priority()))
          .containsExactly(1000L, 5.0, 1e-5, 21);
      assertThat(ue.flows()).extracting(Flow::name).containsExactly("pose", "video");
    }
  }

  @Property(tries = 30, seed = "1")
  void bitsAreConservedForEachFlow(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<TrafficClass> traffic =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    flow(
                        "f" + i,
                        "flowOf",
                        i < 2 ? null : "f" + random.nextInt(2),
                        "model",
                        Scenarios.pick(random, "poisson", "periodic", "xr"),
                        "fiveQi",
                        Scenarios.pick(random, 1, 9, 80, 85),
                        "rateMbps",
                        random.nextDouble(0.1, 20),
                        "discard",
                        Scenarios.pick(random, "deadline", "early", "never"),
                        "maxMbps",
                        Scenarios.pick(random, null, 3.0),
                        "prioritisedMbps",
                        Scenarios.pick(random, null, 1.0)))
            .toList();
    Scenario scenario =
        Scenarios.of(
            "slots",
            200,
            "warmupSlots",
            random.nextInt(50),
            "carrier.bandwidthMhz",
            10,
            "carrier.direction",
            Scenarios.pick(random, "downlink", "uplink"),
            "link.model",
            Scenarios.pick(random, "ideal", "harq"),
            "schedulers",
            List.of("leap", "packer:deadline:link=risk", "type0:qos"),
            "traffic",
            traffic);
    DropResult drop = Scenarios.run(scenario, 4, 1);
    for (int scheduler = 0; scheduler < 3; scheduler++) {
      for (int ue = 0; ue < 4; ue++) {
        for (DropResult.FlowOutcome flow : drop.flows(scenario, scheduler, ue, null)) {
          Tally tally = flow.outcome().tally();
          assertThat(tally.get(Counter.BITS_ARRIVED) + tally.get(Counter.BITS_FROM_WARMUP))
              .isEqualTo(
                  tally.get(Counter.BITS_DELIVERED)
                      + tally.get(Counter.BITS_LOST)
                      + tally.get(Counter.BITS_PENDING));
          assertThat(tally.get(Counter.PACKETS_ARRIVED))
              .isEqualTo(tally.packetsEnded() + tally.get(Counter.PACKETS_PENDING));
        }
      }
    }
  }

  static TrafficClass flow(String name, Object... settings) {
    return Scenarios.traffic(Scenarios.concat(settings, "name", name));
  }

  static Figures figures(Scenario scenario, int ues, TrafficClass traffic, int ue) {
    return Figures.ofClass(scenario, Scenarios.run(scenario, ues, 1), 0, traffic, ue);
  }
}
