package org.nrsched.radio.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nrsched.radio.antenna.Antenna;
import org.nrsched.radio.antenna.GainMap;
import org.nrsched.radio.antenna.Panel;
import org.nrsched.radio.antenna.Subarray;
import org.nrsched.radio.layout.Ground;
import org.nrsched.radio.layout.Sector;
import org.nrsched.radio.layout.Site;
import org.nrsched.radio.spatial.Condition;
import org.nrsched.radio.spatial.ParameterTable;
import org.nrsched.radio.spatial.Region;

/**
 * A network's cells with their antennas, and the statistics of their surroundings. Immutable, and
 * the same for every seed.
 */
public final class Layout {
  private final Ground ground;
  private final List<Sector> sectors;
  private final Region region;
  private final List<Antenna> antennas = new ArrayList<>();
  private final Map<Site, List<Integer>> cellsOfSite = new LinkedHashMap<>();
  private final Map<Condition, ParameterTable> tables = new EnumMap<>(Condition.class);

  /** Every sector has this panel, at its own tilts. */
  public Layout(Ground ground, List<Sector> sectors, Panel panel, Region region) {
    this.ground = ground;
    this.sectors = sectors;
    this.region = region;
    Map<List<Double>, GainMap> maps = new HashMap<>();
    for (Sector sector : sectors) {
      Subarray tilted = panel.subarray().tilted(sector.tiltDeg());
      GainMap map =
          maps.computeIfAbsent(
              List.of(sector.tiltDeg(), sector.mechanicalTiltDeg()),
              tilts -> new GainMap(tilted, sector.mechanicalTiltDeg()));
      cellsOfSite.computeIfAbsent(sector.site(), site -> new ArrayList<>()).add(antennas.size());
      antennas.add(
          new Antenna(
              new Panel(tilted, panel.portRows(), panel.portColumns(), panel.slantsDeg()),
              sector.bearingDeg(),
              sector.mechanicalTiltDeg(),
              map));
    }
    for (Condition condition : Condition.values()) {
      if (condition != Condition.O2I || region.environment().isOutdoor()) {
        tables.put(condition, new ParameterTable(region, condition));
      }
    }
  }

  public Ground ground() {
    return ground;
  }

  /** Returns the cells, in order. */
  public List<Sector> sectors() {
    return sectors;
  }

  public Antenna antenna(int cell) {
    return antennas.get(cell);
  }

  Region region() {
    return region;
  }

  Map<Site, List<Integer>> cellsOfSite() {
    return cellsOfSite;
  }

  ParameterTable table(Condition condition) {
    return requireNonNull(tables.get(condition));
  }
}
