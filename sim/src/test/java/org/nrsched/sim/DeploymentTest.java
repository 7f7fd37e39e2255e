package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.propagation.LinkBudget;
import org.nrsched.sim.deployment.Deployment;
import org.nrsched.sim.deployment.Placement;
import org.nrsched.sim.deployment.Traces;

class DeploymentTest {

  @Test
  void theCellEdgeHasTheSnrOfAHandCalculation() {
    // 23 + 4 dBm, less 118.21 dB of path loss, against −174 + 79.92 + 7 dBm of noise and 3 dB more.
    assertThat(
            budgets("cell.minDistanceM", 250.0, "radio.interferenceMarginDb", 3.0).get(0).snrDb())
        .isCloseTo(-7.13, within(0.01));
  }

  @Test
  void uesAreUniformOverTheArea() {
    double[] distances = budgets().stream().mapToDouble(LinkBudget::distanceM).sorted().toArray();
    assertThat(distances[0]).isBetween(35.0, 37.0);
    assertThat(distances[distances.length / 2])
        .isCloseTo(Math.sqrt((35 * 35 + 250 * 250) / 2.0), within(3.0));
  }

  @ParameterizedTest
  @CsvSource({
    "uma, 100, 0.348",
    "umi, 100, 0.231",
    "rma, 500, 0.613",
    "inh-mixed, 20, 0.211",
    "inh-open, 20, 0.809"
  })
  void lineOfSightIsDrawnWithItsProbability(
      String environment, double distanceM, double probability) {
    Object[] place = {
      "cell.environment",
      environment,
      "cell.minDistanceM",
      distanceM,
      "cell.radiusM",
      distanceM,
      "radio.antennaGainDb",
      -30.0
    };
    double obstructedDb = budgets(place).get(0).snrDb();
    List<LinkBudget> drawn = budgets(Scenarios.concat(place, "cell.lineOfSight", "random"));
    assertThat(
            (double) drawn.stream().filter(budget -> budget.snrDb() > obstructedDb).count()
                / drawn.size())
        .isCloseTo(probability, within(0.025));
  }

  @Test
  void shadowingHasTheModelsSpread() {
    double meanDb = budgets("cell.minDistanceM", 250.0).get(0).snrDb();
    double variance =
        budgets("cell.minDistanceM", 250.0, "cell.shadowing", true).stream()
            .mapToDouble(budget -> Math.pow(budget.snrDb() - meanDb, 2))
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(variance)).isCloseTo(6, within(0.2));
  }

  @Test
  void theUplinkFollowsTheOpenLoopAndNoUePassesItsCap() {
    // P0 + 10·log10(2) + 0.8 · (118.21 − 4) dB.
    assertThat(
            budgets("carrier.direction", "uplink", "cell.minDistanceM", 250.0).get(0).rbPowerDbm())
        .isCloseTo(-80 + 3.01 + 91.37, within(0.01));
    for (LinkBudget budget :
        budgets("carrier.direction", "uplink", "cell.radiusM", 600.0, "cell.shadowing", true)
            .subList(0, 300)) {
      for (int rbs = 1; rbs <= 273; rbs++) {
        double wantedDbm = budget.rbPowerDbm() + Decibels.of(rbs);
        assertThat(wantedDbm + Decibels.of(budget.powerShare(rbs)))
            .isCloseTo(Math.min(23, wantedDbm), within(1e-9));
      }
    }
  }

  @Test
  void listedDistancesAndSnrsAreDealtInTurn() {
    List<LinkBudget> placed = budgets("cell.distancesM", List.of(250.0, 10.0)).subList(0, 3);
    assertThat(placed).map(LinkBudget::distanceM).containsExactly(250.0, 10.0, 250.0);
    assertThat(placed.get(0).snrDb()).isCloseTo(-4.13, within(0.01));
    List<LinkBudget> fixed =
        budgets("radio.snrDb", List.of(-3.0, 20.0), "carrier.direction", "uplink").subList(0, 3);
    assertThat(fixed).map(LinkBudget::snrDb).containsExactly(-3.0, 20.0, -3.0);
    assertThat(fixed).allMatch(budget -> budget.powerShare(273) == 1);
  }

  private static List<LinkBudget> budgets(Object... changes) {
    IntFunction<Placement> placements =
        new Deployment(Scenarios.of(changes), Traces.NONE).placements(3);
    return IntStream.range(0, 5000)
        .mapToObj(ue -> placements.apply(ue).attachment().budget())
        .toList();
  }
}
