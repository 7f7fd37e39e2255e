package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nrsched.radio.layout.Position;
import org.nrsched.radio.layout.Sector;
import org.nrsched.radio.layout.Site;
import org.nrsched.radio.layout.Spot;
import org.nrsched.radio.propagation.Shelter;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Figures;
import org.nrsched.sim.threads.Crew;

class NetworkTest {
  private static final Object[] SMALL = {
    "network.sites",
    1,
    "network.siteDistanceM",
    200.0,
    "carrier.bandwidthMhz",
    5,
    "radio.txPowerDbm",
    40.0,
    "radio.gnbAntennas",
    2,
    "radio.ueAntennas",
    2,
    "channel.model",
    "spatial",
    "csi.periodSlots",
    10,
    "link.model",
    "harq",
    "schedulers",
    List.of("first-fit:pf"),
    "traffic",
    Scenarios.FULL_BUFFER,
    "slots",
    100
  };

  /** Two masts that face each other, with a UE before each. */
  private static final List<Sector> FACING = List.of(sector(0, 0), sector(300, 180));

  private static final Object[] LISTED = {
    "network.sites",
    null,
    "network.ueFile.path",
    "ues.csv",
    "network.siteFile.path",
    "sites.csv",
    "network.shadowing",
    false,
    "network.lineOfSight",
    "never"
  };

  static Stream<List<Object>> radios() {
    return Stream.of(
        List.of("radio.gnbAntennas", 4, "radio.ueAntennas", 4, "link.receiver", "realistic"),
        List.of(
            "radio.gnbAntennas",
            16,
            "schedulers",
            List.of("type0:pf"),
            "carrier.rbgRbs",
            1,
            "csi.subbandRbs",
            2),
        List.of("carrier.direction", "uplink", "radio.gnbAntennas", 8, "uplink.maxPowerDbm", 0.0),
        List.of("channel.model", "tdl-c", "radio.ueAntennas", 1));
  }

  @ParameterizedTest
  @MethodSource("radios")
  void eachSinrIsThatOfThePlainReceiverOnWhatTheNeighboursSent(List<Object> changes) {
    Scenario scenario = small(Scenarios.concat(changes.toArray(), "slots", 12));
    List<Double> gapsDb = new ArrayList<>();
    new Drop(scenario, Traces.NONE, 3, 1)
        .start(
            Scenarios.CATALOG,
            DropListener.NONE,
            Crew.ALONE,
            deployment -> BothChannels.factory(deployment, gapsDb))
        .runToEnd();
    assertThat(gapsDb).hasSizeGreaterThan(200).allMatch(gapDb -> Math.abs(gapDb) < 0.02);
  }

  @Test
  void aNetworkOfOneCellIsTheSingleCell() {
    Object[] shared = {
      "carrier.bandwidthMhz",
      10,
      "link.model",
      "harq",
      "slots",
      200,
      "radio.antennaGainDb",
      -5.0,
      "schedulers",
      List.of("jade", "type0")
    };
    List<Double> distancesM = List.of(60.0, 150.0, 240.0);
    List<Spot> spots =
        distancesM.stream()
            .map(
                distanceM ->
                    new Spot(
                        new Position(distanceM, 0), 1.5, Shelter.NONE, Scenarios.of().speedKmh()))
            .toList();
    Scenario network =
        Scenarios.of(
            Scenarios.concat(shared, Scenarios.concat(LISTED, "radio.panel.element", "isotropic")));
    DropResult one =
        run(
            network,
            List.of(new Sector("only", new Site(Position.ORIGIN, 25), 0, 0, 0, 23)),
            spots);
    assertThat(one.runs())
        .isEqualTo(
            Scenarios.run(
                    Scenarios.of(Scenarios.concat(shared, "cell.distancesM", distancesM)), 3, 1)
                .runs());
    assertThat(one.runs().get(0).ues().get(2).counts()).containsKey(Counter.FIRST_FAILURES);
  }

  @ParameterizedTest
  @CsvSource({"downlink, 8", "downlink, 0", "uplink, 8", "uplink, 0"})
  void anIdleCellDoesNotInterfereAndABusyOneDoes(String direction, int strongInterferers) {
    Scenario scenario =
        small(
            Scenarios.concat(
                LISTED,
                "carrier.direction",
                direction,
                "network.strongInterferers",
                strongInterferers,
                "channel.model",
                "tdl-a",
                "channel.sampleRbs",
                1,
                "radio.gnbAntennas",
                1,
                "radio.ueAntennas",
                1));
    List<Spot> ues = List.of(spot(130), spot(170));
    Figures alone =
        Figures.of(scenario, run(scenario, FACING.subList(0, 1), ues.subList(0, 1)), 0, 0);
    Figures besideIdle = Figures.of(scenario, run(scenario, FACING, ues.subList(0, 1)), 0, 0);
    Figures besideBusy = Figures.of(scenario, run(scenario, FACING, ues), 0, 0);
    assertThat(besideIdle.tally().toMap()).isEqualTo(alone.tally().toMap());
    assertThat(besideBusy.sinrDb()).isLessThan(alone.sinrDb() - 3);
    assertThat(besideBusy.goodputMbps()).isLessThan(0.8 * alone.goodputMbps());
  }

  @Test
  void theSinrFallsAsTheNeighboursLoadRises() {
    double[] sinrsDb =
        DoubleStream.of(1, 100, 300, 3000)
            .map(
                packetsPerSecond -> {
                  Scenario scenario =
                      small(
                          Scenarios.concat(
                              LISTED,
                              "slots",
                              400,
                              "csi.fixedRank",
                              1,
                              "radio.ueAntennas",
                              1,
                              "traffic",
                              List.of(
                                  Scenarios.FULL_BUFFER.get(0),
                                  Scenarios.packets(
                                      "neighbour", 3000, packetsPerSecond, 100, 0.1))));
                  return Figures.of(
                          scenario, run(scenario, FACING, List.of(spot(130), spot(170))), 0, 0)
                      .sinrDb();
                })
            .toArray();
    for (int i = 1; i < sinrsDb.length; i++) {
      assertThat(sinrsDb[i]).isLessThan(sinrsDb[i - 1] - 1);
    }
  }

  @Test
  void aNeighbourThatComesAndGoesSurprisesLinkAdaptation() {
    double[] bler =
        DoubleStream.of(0.001, 200, 10_000)
            .map(
                packetsPerSecond -> {
                  Scenario scenario =
                      small(
                          Scenarios.concat(
                              LISTED,
                              "slots",
                              600,
                              "warmupSlots",
                              40,
                              "link.outerLoopStepDb",
                              0.0,
                              "radio.gnbAntennas",
                              1,
                              "radio.ueAntennas",
                              1,
                              "channel.model",
                              "awgn",
                              "traffic",
                              List.of(
                                  Scenarios.FULL_BUFFER.get(0),
                                  Scenarios.packets(
                                      "neighbour", 3000, packetsPerSecond, 100, 0.1))));
                  return Figures.of(
                          scenario, run(scenario, FACING, List.of(spot(120), spot(180))), 0, 0)
                      .initialBler();
                })
            .toArray();
    assertThat(bler[1]).isGreaterThan(0.1);
    assertThat(new double[] {bler[0], bler[2]}).containsExactly(new double[2], within(0.02));
  }

  @Test
  void fasterUesHaveStalerReports() {
    Scenario scenario =
        small(
            Scenarios.concat(
                LISTED, "link.outerLoopStepDb", 0.0, "link.initialOffsetDb", 0.0, "slots", 300));
    double[] bler =
        DoubleStream.of(0, 60)
            .map(
                speedKmh ->
                    Figures.of(
                            scenario,
                            run(
                                scenario,
                                FACING.subList(0, 1),
                                List.of(
                                    new Spot(new Position(600, 0), 1.5, Shelter.NONE, speedKmh))),
                            0,
                            0)
                        .initialBler())
            .toArray();
    assertThat(bler[0]).isLessThan(0.1);
    assertThat(bler[1]).isGreaterThan(0.2);
  }

  @Test
  void aSchedulersResultDoesNotDependOnWhichOthersRun() {
    Object[] network = {
      "network.sites", 7, "slots", 40, "network.strongInterferers", 3, "traffic", Scenarios.MIXED
    };
    DropResult both =
        Scenarios.run(
            small(Scenarios.concat(network, "schedulers", List.of("type0", "jade"))), 2, 1);
    assertThat(both.runs().get(1))
        .isEqualTo(
            Scenarios.run(small(Scenarios.concat(network, "schedulers", List.of("jade"))), 2, 1)
                .runs()
                .get(0));
    assertThat(both.ues()).hasSize(42);
    assertThat(both.runs().get(0).ues()).isNotEqualTo(both.runs().get(1).ues());
  }

  @Test
  void aUeAttachesToTheCellThatItHearsBestAndIsTheSameAtEveryLoad() {
    Scenario listed = small(Scenarios.concat(LISTED, "channel.model", "epa", "slots", 1));
    Sector louder = new Sector("louder", FACING.get(1).site(), 180, 0, 0, 50);
    assertThat(run(listed, FACING, List.of(spot(140))).ues().get(0).cell()).isZero();
    assertThat(run(listed, List.of(FACING.get(0), louder), List.of(spot(140))).ues().get(0).cell())
        .isOne();
    assertThat(Scenarios.run(small("slots", 1), 4, 1).ues())
        .startsWith(Scenarios.run(small("slots", 1), 1, 1).ues().toArray(DropResult.Place[]::new));
  }

  @Test
  void weakInterferersByTheirMeanPowerCostLessThanTwoPercent() {
    Object[] network = {"network.sites", 7, "slots", 150};
    double full =
        all(small(Scenarios.concat(network, "network.strongInterferers", 20))).goodputMbps();
    assertThat(all(small(network)).goodputMbps())
        .isCloseTo(full, withinPercentage(2))
        .isNotEqualTo(full);
  }

  private static Scenario small(Object... changes) {
    return Scenarios.of(Scenarios.concat(SMALL, changes));
  }

  private static Figures all(Scenario scenario) {
    DropResult drop = Scenarios.run(scenario, 3, 1);
    return Figures.of(scenario, drop, 0, IntStream.range(0, drop.ues().size()).toArray());
  }

  private static DropResult run(Scenario scenario, List<Sector> cells, List<Spot> ues) {
    return new Drop(scenario, new Traces(List.of(), Map.of(), cells, ues), ues.size(), 1)
        .run(Scenarios.CATALOG, DropListener.NONE);
  }

  private static Sector sector(double xM, double bearingDeg) {
    return new Sector("at " + xM, new Site(new Position(xM, 0), 25), bearingDeg, 0, 0, 40);
  }

  private static Spot spot(double xM) {
    return new Spot(new Position(xM, 0), 1.5, Shelter.NONE, 3);
  }
}
