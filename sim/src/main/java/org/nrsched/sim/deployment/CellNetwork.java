package org.nrsched.sim.deployment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.antenna.Panel;
import org.nrsched.radio.channel.Attachment;
import org.nrsched.radio.fading.ChannelModel;
import org.nrsched.radio.fading.Multipath;
import org.nrsched.radio.layout.Ground;
import org.nrsched.radio.layout.Population;
import org.nrsched.radio.layout.Position;
import org.nrsched.radio.layout.Sector;
import org.nrsched.radio.layout.Site;
import org.nrsched.radio.layout.Spot;
import org.nrsched.radio.network.Couplings;
import org.nrsched.radio.network.Layout;
import org.nrsched.radio.network.Propagation;
import org.nrsched.radio.propagation.LinkBudget;
import org.nrsched.radio.propagation.SeedTree;
import org.nrsched.sim.scenario.GnbPanel;
import org.nrsched.sim.scenario.Network;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SettingException;
import org.nrsched.sim.stats.DropResult;

/**
 * Places UEs in a network, each with its strongest cell. It needs nothing of the frame or the
 * traffic until a UE is attached. Immutable.
 */
public final class CellNetwork {
  private final Scenario scenario;
  private final Network network;
  private final List<Spot> listedUes;
  private final Population population;
  private final Layout layout;
  private final Links links;

  public CellNetwork(Scenario scenario, Traces files) {
    this.scenario = scenario;
    network = requireNonNull(scenario.network());
    listedUes = files.ues();
    population = network.population(scenario.speedKmh());
    links = new Links(scenario);
    Ground ground = network.ground(files.cells());
    layout =
        new Layout(
            ground,
            files.cells().isEmpty() ? standardCells(ground) : files.cells(),
            scenario.radio().gnbPanel(),
            Links.region(scenario));
  }

  public Layout layout() {
    return layout;
  }

  /** Returns what the results keep of the network. */
  public DropResult.Cells cells() {
    return new DropResult.Cells(
        layout.ground().reachM(),
        layout.sectors().stream()
            .map(
                cell ->
                    new DropResult.Cell(
                        cell.name(),
                        cell.site().position().xM(),
                        cell.site().position().yM(),
                        cell.bearingDeg()))
            .toList());
  }

  /** Returns each UE's couplings under a seed, on any thread. */
  public IntFunction<Couplings> couplings(int seed) {
    IntFunction<Couplings> places = places(seed);
    if (!network.evenUes()) {
      return places;
    }
    EvenDeal deal = deal(places);
    return ue -> places.apply(deal.placeOf(ue));
  }

  /**
   * Tries a first UE in every cell, so that a cell that no UE attaches to is refused before the
   * run.
   */
  void checkEvenUes() {
    EvenDeal deal = deal(places(scenario.firstSeed()));
    try {
      IntStream.range(0, layout.sectors().size()).forEach(deal::placeOf);
    } catch (IllegalStateException e) {
      throw new SettingException("network.evenUes", String.valueOf(e.getMessage()));
    }
  }

  private EvenDeal deal(IntFunction<Couplings> places) {
    return new EvenDeal(
        layout.sectors(), scenario.classCycleUes(), place -> places.apply(place).servingCell());
  }

  /** Returns the couplings of each listed or random place. */
  private IntFunction<Couplings> places(int seed) {
    Propagation.Model model =
        new Propagation.Model(
            network.lineOfSight(),
            network.shadowing(),
            scenario.channel().model() == ChannelModel.SPATIAL,
            Panel.ue(scenario.radio().ueAntennas()),
            scenario.antennaGainDb());
    Propagation propagation = new Propagation(layout, model, new SeedTree(seed).branch(-1));
    return place -> {
      Streams streams = new Streams(seed, place);
      UniformRandomProvider random = streams.position();
      Spot spot =
          listedUes.isEmpty()
              ? population.draw(
                  layout.ground().draw(network.minDistanceOrDefaultM(), random), random)
              : listedUes.get(place);
      return propagation.couple(spot, streams.paths());
    };
  }

  /** Returns what the results keep of a UE. */
  public DropResult.Location location(Couplings ue) {
    Spot spot = ue.spot();
    return new DropResult.Location(
        ue.servingCell(),
        spot.position().xM(),
        spot.position().yM(),
        spot.heightM(),
        spot.shelter().toString(),
        ue.gainsDb()[ue.servingCell()],
        ue.sinrDb(links.channelNoiseDbm()));
  }

  public Placement attach(Couplings ue, Streams streams) {
    int serving = ue.servingCell();
    double[] gainsDb = ue.gainsDb();
    double[] relativeGains = new double[gainsDb.length];
    Arrays.setAll(
        relativeGains,
        cell -> Decibels.toLinear(scenario.sharedChannel().relativeGainDb(ue, cell)));
    LinkBudget budget =
        links.budget(
            ue.serving().geometry().groundM(),
            -gainsDb[serving],
            layout.sectors().get(serving).powerDbm());
    double normalisedDoppler = links.normalisedDoppler(ue.spot().speedKmh());
    IntFunction<Multipath> fading =
        cell ->
            links.fading(
                layout.antenna(cell),
                ue.paths()[cell],
                normalisedDoppler,
                streams,
                cell == serving ? streams.fading() : streams.others().branch(2L + cell).stream());
    return new Placement(
        new Attachment(serving, budget, relativeGains, normalisedDoppler, fading), location(ue));
  }

  private List<Sector> standardCells(Ground ground) {
    GnbPanel panel = scenario.radio().panel();
    List<Sector> cells = new ArrayList<>();
    for (Position place : ground.sites()) {
      for (double bearingDeg : Sector.bearingsDeg(network.sectorsOrDefault())) {
        cells.add(
            new Sector(
                "cell" + cells.size(),
                new Site(place, network.gnbHeightOrDefaultM()),
                bearingDeg,
                panel.tiltDeg(),
                panel.mechanicalTiltDeg(),
                scenario.radio().txPowerDbm()));
      }
    }
    return cells;
  }
}
