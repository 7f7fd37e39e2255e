package org.nrsched.input.sites;

import static java.lang.Math.cos;
import static java.lang.Math.toRadians;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.FileHashes;
import org.nrsched.input.Location;
import org.nrsched.input.Place;
import org.nrsched.input.sites.SiteColumns.Quantity;
import org.nrsched.input.sites.SiteColumns.Units;
import org.nrsched.input.table.Table;
import org.nrsched.radio.layout.Population;
import org.nrsched.radio.layout.Position;
import org.nrsched.radio.layout.Sector;
import org.nrsched.radio.layout.Site;
import org.nrsched.radio.layout.Spot;
import org.nrsched.radio.propagation.Shelter;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.sim.scenario.GnbPanel;
import org.nrsched.sim.scenario.Network;
import org.nrsched.sim.scenario.Scenario;

/** Reads a network's own cells and UEs. What a file leaves out comes from the scenario. */
public final class LayoutReader {

  private static final double EARTH_RADIUS_M = 6_371_000;
  private static final double FURTHEST_M = 2e7;
  private static final String X = "x(?:pos(?:ition)?|coord(?:inate)?)?|pos(?:ition)?x|east(?:ing)?";
  private static final String Y =
      "y(?:pos(?:ition)?|coord(?:inate)?)?|pos(?:ition)?y|north(?:ing)?";
  private static final String LATITUDE = "lat(?:itude)?";
  private static final String HEIGHT = "(?:antenna|ant|mast|bs|gnb|ue)?height|z|h|posz";
  private static final Pattern PLACE_NAMES =
      Pattern.compile("(?:" + X + "|" + LATITUDE + ")(?:in)?(?:m|km|ft|deg|degrees|rad)?");
  private static final List<String> SHELTERS =
      List.of("outdoor none car indoor low-loss high-loss legacy yes true 1 no false 0".split(" "));

  private final Scenario scenario;
  private final Network network;
  private final Location workingFolder;
  private final FileHashes hashes;
  private final Consumer<String> notes;

  /**
   * The longitude and latitude of the first site, from which those of all rows are turned into
   * metres.
   */
  private double @Nullable [] origin;

  public LayoutReader(
      Scenario scenario, Location workingFolder, FileHashes hashes, Consumer<String> notes) {
    this.scenario = scenario;
    this.workingFolder = workingFolder;
    this.hashes = hashes;
    this.notes = notes;
    network = requireNonNull(scenario.network());
  }

  public Traces read() {
    List<Sector> cells = read(network.siteFile(), "cells", this::cells);
    return new Traces(List.of(), Map.of(), cells, read(network.ueFile(), "UEs", this::ues));
  }

  private <T> List<T> read(
      Network.@Nullable File settings, String what, BiFunction<Table, SiteColumns, List<T>> rows) {
    if (settings == null) {
      return List.of();
    }
    Location file = workingFolder.resolve(settings.path());
    try (Table table =
        Table.open(file, name -> PLACE_NAMES.matcher(Table.key(name)).matches(), hashes)) {
      SiteColumns columns = new SiteColumns(table);
      List<T> items = rows.apply(table, columns);
      if (items.isEmpty()) {
        throw table.error("the file has no " + what);
      }
      notes.accept(file.name() + ": " + items.size() + " " + what + columns.remarks());
      table.remarks().forEach(remark -> notes.accept(file.name() + ": " + remark));
      return items;
    }
  }

  private List<Sector> cells(Table table, SiteColumns columns) {
    Function<Table.Row, Position> position = positions(table, columns, true);
    int name = columns.text("(?:cell|sector)(?:name|id)?", "name|id", "site(?:name|id)?");
    Quantity height =
        columns.quantity(HEIGHT, Units.LENGTH, Network.MIN_HEIGHT_M, Network.MAX_GNB_HEIGHT_M);
    Quantity bearing = columns.quantity("bearing", Units.ANGLE, -360, 360);
    Quantity azimuth = columns.quantity("azimuth|azi?", Units.ANGLE, -360, 360);
    Quantity tilt =
        columns.quantity(
            "(?:e|elec|electrical)?(?:down)?tilt",
            Units.ANGLE,
            -GnbPanel.MAX_TILT_DEG,
            GnbPanel.MAX_TILT_DEG);
    Quantity mechanicalTilt =
        columns.quantity(
            "(?:m|mech|mechanical)(?:down)?tilt",
            Units.ANGLE,
            -GnbPanel.MAX_TILT_DEG,
            GnbPanel.MAX_TILT_DEG);
    Quantity power = columns.quantity("(?:tx|transmit)?(?:power|pwr)|ptx", Units.POWER, -50, 80);
    if (bearing.exists() && azimuth.exists()) {
      throw table.error(
          "there is both a bearing (anticlockwise from x) and an azimuth (clockwise from north);"
              + " keep one");
    }
    GnbPanel panel = scenario.radio().panel();
    List<Sector> cells = new ArrayList<>();
    Map<List<Object>, Place> seen = new HashMap<>();
    for (Table.Row row = table.next(); row != null; row = table.next()) {
      Site site = new Site(position.apply(row), height.in(row, network.gnbHeightOrDefaultM()));
      List<Double> bearingsDeg =
          bearing.exists()
              ? List.of(bearing.in(row))
              : azimuth.exists()
                  ? List.of(90 - azimuth.in(row))
                  : Sector.bearingsDeg(network.sectorsOrDefault());
      String given =
          name < 0 || row.isMissing(name)
              ? null
              : row.read(name, text -> Names.shorten(text.replaceAll("\\p{Cntrl}", " ")));
      double tiltDeg = tilt.in(row, panel.tiltDeg());
      double mechanicalTiltDeg = mechanicalTilt.in(row, panel.mechanicalTiltDeg());
      double powerDbm = power.in(row, scenario.radio().txPowerDbm());
      for (int i = 0; i < bearingsDeg.size(); i++) {
        double bearingDeg = (bearingsDeg.get(i) + 720) % 360;
        Place duplicate =
            seen.put(List.of(site, bearingDeg, tiltDeg, mechanicalTiltDeg), row.place());
        if (duplicate != null) {
          throw new BadInputException(
              row.place(),
              "this cell stands and faces as that of line "
                  + duplicate.line()
                  + " does; all cells share one carrier, so keep one of them");
        }
        cells.add(
            new Sector(
                given == null
                    ? "cell" + cells.size()
                    : bearingsDeg.size() == 1 ? given : given + "-" + i,
                site,
                bearingDeg,
                tiltDeg,
                mechanicalTiltDeg,
                powerDbm));
      }
      checkSize(cells, Network.MAX_CELLS, "cells", row);
    }
    return cells;
  }

  private List<Spot> ues(Table table, SiteColumns columns) {
    Function<Table.Row, Position> position = positions(table, columns, false);
    int shelter = columns.text("shelter|place|indoors?");
    Quantity height = columns.quantity(HEIGHT, Units.LENGTH, Network.MIN_HEIGHT_M, 22.5);
    Quantity speed = columns.quantity("speed|velocity", Units.SPEED, 0, Channel.MAX_SPEED_KMH);
    Population population = network.population(scenario.speedKmh());
    List<Spot> ues = new ArrayList<>();
    for (Table.Row row = table.next(); row != null; row = table.next()) {
      Spot usual =
          population.at(
              position.apply(row),
              height.in(row, network.ueHeightM()),
              shelter < 0 || row.isMissing(shelter)
                  ? Shelter.NONE
                  : row.read(shelter, text -> shelter(text, population)));
      ues.add(
          new Spot(
              usual.position(), usual.heightM(), usual.shelter(), speed.in(row, usual.speedKmh())));
      checkSize(ues, Scenario.MAX_UES, "UEs", row);
    }
    return ues;
  }

  private Shelter shelter(String text, Population population) {
    String word =
        Names.resolve("place", text.replaceAll("(?i)(?<=door)s$|(?<=^[01])[.,]0+$", ""), SHELTERS);
    boolean hall = !network.environment().isOutdoor();
    return switch (word) {
      case "outdoor", "none", "no", "false", "0" -> Shelter.NONE;
      case "indoor", "yes", "true", "1" -> hall ? Shelter.NONE : population.usualWall();
      default -> {
        Check.that(!hall, "in a hall, sites and UEs are under one roof");
        yield Shelter.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
      }
    };
  }

  private Function<Table.Row, Position> positions(
      Table table, SiteColumns columns, boolean ofSites) {
    Quantity x = columns.quantity(X, Units.LENGTH, -FURTHEST_M, FURTHEST_M);
    Quantity y = columns.quantity(Y, Units.LENGTH, -FURTHEST_M, FURTHEST_M);
    if (x.exists() && y.exists()) {
      return row -> new Position(x.in(row), y.in(row));
    }
    Quantity longitude = columns.quantity("lon(?:g|gitude)?|lng", Units.ANGLE, -180, 180);
    Quantity latitude = columns.quantity(LATITUDE, Units.ANGLE, -90, 90);
    if (!longitude.exists() || !latitude.exists()) {
      throw table.error(
          "the header needs the columns x_m and y_m, or latitude and longitude"
              + (table.hasHeader()
                  ? "; it has " + Names.shorten(table.header().toString(), 200)
                  : ", and there is none"));
    }
    if (!ofSites && origin == null) {
      throw table.error(
          "UEs can have a latitude and a longitude only if network.siteFile has them too");
    }
    return row -> projected(longitude.in(row), latitude.in(row));
  }

  /** The Earth is flat enough over a network. */
  private Position projected(double longitudeDeg, double latitudeDeg) {
    double[] first = Objects.requireNonNullElse(origin, new double[] {longitudeDeg, latitudeDeg});
    origin = first;
    return new Position(
        EARTH_RADIUS_M
            * toRadians(Math.IEEEremainder(longitudeDeg - first[0], 360))
            * cos(toRadians(first[1])),
        EARTH_RADIUS_M * toRadians(latitudeDeg - first[1]));
  }

  private static void checkSize(List<?> items, int most, String what, Table.Row row) {
    if (items.size() > most) {
      throw new BadInputException(
          row.place(),
          "a file may have " + most + " " + what + "; cut it to the part that you need");
    }
  }
}
