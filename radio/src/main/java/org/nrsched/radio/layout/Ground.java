package org.nrsched.radio.layout;

import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The ground that a network covers: where its sites stand, and where UEs may. */
public sealed interface Ground {
  List<Position> sites();

  /** Returns how far from its nearest site a UE can be. */
  double reachM();

  /** Returns a uniformly random place. */
  Position draw(UniformRandomProvider random);

  /** Returns where a site appears to a UE, which differs from where it is under wrap-around. */
  default Position image(Position site, Position ue) {
    return site;
  }

  /** Returns a random place that keeps a distance from every site. */
  default Position draw(double minDistanceM, UniformRandomProvider random) {
    while (true) {
      Position place = draw(random);
      if (sites().stream().allMatch(site -> site.distanceM(place) >= minDistanceM)) {
        return place;
      }
    }
  }

  /** One hexagon, or one or two rings around it. */
  record Hexagons(List<Position> sites, double siteDistanceM, List<Position> shifts)
      implements Ground {
    public static Hexagons of(int count, double siteDistanceM, boolean wrapAround) {
      List<Position> sites = new ArrayList<>(List.of(Position.ORIGIN));
      for (int i = 0; i < 6; i++) {
        sites.add(Position.polar(siteDistanceM, 30 + 60 * i));
      }
      for (int i = 0; i < 12; i++) {
        sites.add(Position.polar((i % 2 == 0 ? sqrt(3) : 2) * siteDistanceM, 30 * i));
      }
      // The group's six copies lie around it, as the sites lie around the first.
      Position copy = count == 7 ? new Position(sqrt(3) / 2, 2.5) : new Position(sqrt(3), 4);
      List<Position> shifts =
          IntStream.range(0, wrapAround && count > 1 ? 6 : 0)
              .mapToObj(
                  i -> Position.polar(sqrt(count) * siteDistanceM, copy.azimuthDeg() + 60 * i))
              .toList();
      return new Hexagons(List.copyOf(sites.subList(0, count)), siteDistanceM, shifts);
    }

    @Override
    public double reachM() {
      return siteDistanceM / sqrt(3);
    }

    /** A hexagon is three rhombuses, each spanned by two of its corners. */
    @Override
    public Position draw(UniformRandomProvider random) {
      double cornerDeg = 120 * random.nextInt(3);
      return sites
          .get(random.nextInt(sites.size()))
          .plus(Position.polar(random.nextDouble() * reachM(), cornerDeg))
          .plus(Position.polar(random.nextDouble() * reachM(), cornerDeg + 120));
    }

    @Override
    public Position image(Position site, Position ue) {
      Position nearest = site;
      for (Position shift : shifts) {
        nearest =
            site.plus(shift).distanceM(ue) < nearest.distanceM(ue) ? site.plus(shift) : nearest;
      }
      return nearest;
    }
  }

  /** A rectangle whose length lies along x. */
  record Hall(List<Position> sites, Position centre, double lengthM, double widthM)
      implements Ground {
    /** The reach is sought on a grid of this many steps each way, walls included. */
    private static final int REACH_STEPS = 16;

    /** Returns a hall about the origin, with as many sites as fit on a centred square grid. */
    public static Hall of(double lengthM, double widthM, double siteDistanceM) {
      int columns = sitesAlong(lengthM, siteDistanceM);
      int rows = sitesAlong(widthM, siteDistanceM);
      List<Position> sites = new ArrayList<>();
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
          sites.add(
              new Position(
                  (column - (columns - 1) / 2.0) * siteDistanceM,
                  (row - (rows - 1) / 2.0) * siteDistanceM));
        }
      }
      return new Hall(sites, Position.ORIGIN, lengthM, widthM);
    }

    /**
     * Returns the hall of the user's sites. A floor plan counts from a corner, so the hall has one
     * at the origin if that puts every site within its walls. Otherwise it is centred on the sites.
     */
    public static Hall around(List<Position> sites, double lengthM, double widthM) {
      DoubleSummaryStatistics x = sites.stream().mapToDouble(Position::xM).summaryStatistics();
      DoubleSummaryStatistics y = sites.stream().mapToDouble(Position::yM).summaryStatistics();
      boolean fromCorner =
          x.getMin() > 0 && x.getMax() < lengthM && y.getMin() > 0 && y.getMax() < widthM;
      Position centre =
          fromCorner
              ? new Position(lengthM / 2, widthM / 2)
              : new Position((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2);
      return new Hall(sites, centre, lengthM, widthM);
    }

    /** Returns the place at these shares of the length and the width. */
    public Position at(double ofLength, double ofWidth) {
      return centre.plus(new Position((ofLength - 0.5) * lengthM, (ofWidth - 0.5) * widthM));
    }

    /** A place on a wall is inside, to a centimetre. */
    public boolean contains(Position place) {
      Position offset = place.minus(centre);
      return Math.abs(offset.xM()) < lengthM / 2 + 0.01
          && Math.abs(offset.yM()) < widthM / 2 + 0.01;
    }

    public static int sitesAlong(double sideM, double siteDistanceM) {
      return Math.max(1, (int) (sideM / siteDistanceM + 1e-9));
    }

    @Override
    public double reachM() {
      double reachM = 0;
      for (int x = 0; x <= REACH_STEPS; x++) {
        for (int y = 0; y <= REACH_STEPS; y++) {
          Position place = at((double) x / REACH_STEPS, (double) y / REACH_STEPS);
          reachM =
              Math.max(reachM, sites.stream().mapToDouble(place::distanceM).min().orElseThrow());
        }
      }
      return reachM;
    }

    @Override
    public Position draw(UniformRandomProvider random) {
      return at(random.nextDouble(), random.nextDouble());
    }
  }

  /** The area within {@code reachM} of any of the user's sites. */
  record Discs(List<Position> sites, double reachM) implements Ground {
    /** Where discs overlap, a place counts only for its nearest site. */
    @Override
    public Position draw(UniformRandomProvider random) {
      while (true) {
        Position site = sites.get(random.nextInt(sites.size()));
        Position place =
            site.plus(
                Position.polar(reachM * sqrt(random.nextDouble()), 360 * random.nextDouble()));
        if (sites.stream().allMatch(other -> other.distanceM(place) >= site.distanceM(place))) {
          return place;
        }
      }
    }
  }
}
