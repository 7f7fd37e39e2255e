package org.nrsched.radio.layout;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.testing.Shared;
import org.nrsched.radio.propagation.Shelter;

class GroundTest {
  private final UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);

  @Test
  void sitesAndTheirImagesMatchEveryVector() {
    for (Shared.Row row : Shared.csv("calibration/model/hex_sites.csv")) {
      Position expected = new Position(row.number("x_over_isd"), row.number("y_over_isd"));
      assertThat(
              Ground.Hexagons.of(19, 1, true).sites().get(row.integer("site")).distanceM(expected))
          .isLessThan(1e-6);
    }
    for (Shared.Row row : Shared.csv("calibration/vectors/wraparound.csv")) {
      Ground ground = Ground.Hexagons.of(19, row.number("isd"), true);
      Position ue = new Position(row.number("ue_x"), row.number("ue_y"));
      Position image = ground.image(ground.sites().get(row.integer("site")), ue);
      assertThat(new double[] {image.xM(), image.yM(), image.distanceM(ue)})
          .as("%s", row)
          .containsExactly(
              new double[] {row.number("image_x"), row.number("image_y"), row.number("distance")},
              within(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 19})
  void underWrapAroundEverySiteHasSixNeighbours(int count) {
    Ground ground = Ground.Hexagons.of(count, 500, true);
    for (Position site : ground.sites()) {
      assertThat(ground.sites())
          .filteredOn(other -> Math.abs(ground.image(other, site).distanceM(site) - 500) < 1e-6)
          .hasSize(6);
    }
  }

  @Test
  void uesFillAHexagonEvenlyOutsideTheLeastDistance() {
    Ground ground = Ground.Hexagons.of(1, 500, true);
    List<Position> places = Stream.generate(() -> ground.draw(35, random)).limit(20_000).toList();
    for (int degrees = 30; degrees < 360; degrees += 60) {
      Position neighbour = Position.polar(500, degrees);
      assertThat(places)
          .allMatch(place -> place.distanceM(neighbour) >= place.distanceM(Position.ORIGIN));
    }
    double area = sqrt(3) / 2 * 500 * 500 - Math.PI * 35 * 35;
    assertThat(share(places, place -> place.distanceM(Position.ORIGIN) < 35)).isZero();
    assertThat(share(places, place -> place.distanceM(Position.ORIGIN) < 200))
        .isCloseTo(Math.PI * (200 * 200 - 35 * 35) / area, within(0.01));
  }

  @Test
  void theOfficeAndTheFactoryHaveTheSitesOfTheStandard() {
    assertThat(Ground.Hall.of(120, 50, 20).sites())
        .hasSize(12)
        .contains(new Position(-50, -10), new Position(50, 10));
    assertThat(Ground.Hall.of(300, 150, 50).sites())
        .hasSize(18)
        .contains(new Position(125, 0), new Position(-25, 50));
  }

  @Test
  void overlappingDiscsAreNoDenserThanOthers() {
    Ground ground =
        new Ground.Discs(
            List.of(Position.ORIGIN, new Position(0.01, 0), new Position(1000, 0)), 100);
    assertThat(
            share(
                Stream.generate(() -> ground.draw(random)).limit(10_000).toList(),
                place -> place.xM() > 500))
        .isCloseTo(0.5, within(0.02));
  }

  @Test
  void uesAreIndoorsOnFloorsAndInCarsByTheirShares() {
    Population population = new Population(0.8, 0.2, false, true, 0.5, 1.5, 3, 30);
    List<Spot> spots =
        Stream.generate(() -> population.draw(Position.ORIGIN, random)).limit(20_000).toList();
    assertThat(share(spots, spot -> spot.shelter() == Shelter.HIGH_LOSS))
        .isCloseTo(0.16, within(0.01));
    assertThat(share(spots, spot -> spot.speedKmh() == 30)).isCloseTo(0.1, within(0.01));
    // One building in five has an eighth floor, with an eighth of its UEs.
    assertThat(share(spots, spot -> spot.heightM() == 22.5)).isCloseTo(0.8 / 5 / 8, within(0.003));
  }

  private static <T> double share(List<T> items, Predicate<T> test) {
    return (double) items.stream().filter(test).count() / items.size();
  }
}
