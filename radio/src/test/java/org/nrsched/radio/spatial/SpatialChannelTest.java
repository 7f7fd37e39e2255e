package org.nrsched.radio.spatial;

import static java.lang.Math.hypot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.testing.Shared;
import org.nrsched.radio.antenna.Antenna;
import org.nrsched.radio.antenna.Direction;
import org.nrsched.radio.antenna.Element;
import org.nrsched.radio.antenna.GainMap;
import org.nrsched.radio.antenna.Orientation;
import org.nrsched.radio.antenna.Panel;
import org.nrsched.radio.antenna.Subarray;
import org.nrsched.radio.fading.ChannelModel;
import org.nrsched.radio.fading.Multipath;
import org.nrsched.radio.fading.PlainTaps;
import org.nrsched.radio.layout.Position;
import org.nrsched.radio.propagation.Environment;
import org.nrsched.radio.propagation.SeedTree;

class SpatialChannelTest {
  private static final Subarray COLUMN =
      new Subarray(Element.SECTOR, 4, 1, 0.8, 0.5, new Direction(100, 0));
  private static final GainMap GAINS = new GainMap(COLUMN, 0);
  private static final Region UMA = new Region(Environment.UMA, 3.5, 16, 0);

  @ParameterizedTest
  @ValueSource(ints = {16, 19})
  void theTableIsTheStandards(int release) {
    Map<String, Shared.Row> rows = new LinkedHashMap<>();
    Stream.concat(
            Shared.csv("calibration/model/lsp.csv").stream(),
            Shared.csv("calibration/model/lsp_v19_changes.csv").stream()
                .filter(row -> release == 19))
        .forEach(row -> rows.put(row.cells().subList(0, 3).toString(), row));
    for (Shared.Row row : rows.values()) {
      ParameterTable table = table(row, release);
      List<String> spreads = List.of("K", "lgDS", "lgASD", "lgASA", "lgZSA");
      Map<String, Double> ours =
          new HashMap<>(
              Map.of(
                  "clusters",
                  (double) table.clusters,
                  "r_tau",
                  table.delayScaling,
                  "zeta_db",
                  table.clusterShadowingDb,
                  "mu_XPR",
                  table.crossPolarDb,
                  "sigma_XPR",
                  table.crossPolarSigmaDb,
                  "c_DS_ns",
                  1e9 * table.clusterDelayS,
                  "c_ASD",
                  table.clusterAsdDeg,
                  "c_ASA",
                  table.clusterAsaDeg,
                  "c_ZSA",
                  table.clusterZsaDeg));
      spreads.forEach(
          name ->
              ours.putAll(
                  Map.of(
                      "mu_" + name,
                      table.means[spreads.indexOf(name)],
                      "sigma_" + name,
                      table.sigmas[spreads.indexOf(name)])));
      if (!row.text("parameter").equals("sigma_SF")) {
        assertThat(ours.get(row.text("parameter")))
            .as("%s", row)
            .isCloseTo(
                row.number("slope") * Math.log10(row.number("f_offset") + 28)
                    + row.number("constant"),
                within(1e-9));
      }
    }
  }

  @Test
  void parametersAreCorrelatedAsTheStandardSays() {
    List<String> names = List.of("SF", "K", "DS", "ASD", "ASA", "ZSD", "ZSA");
    for (Shared.Row row : Shared.csv("calibration/model/lsp_cross_correlation.csv")) {
      double[] first = table(row, 16).mixing[names.indexOf(row.text("first"))];
      double[] second = table(row, 16).mixing[names.indexOf(row.text("second"))];
      assertThat(IntStream.range(0, 7).mapToDouble(i -> first[i] * second[i]).sum())
          .as("%s", row)
          .isCloseTo(row.number("correlation"), within(1e-9));
    }
    for (Shared.Row row : Shared.csv("calibration/model/lsp_decorrelation_m.csv")) {
      names.stream()
          .filter(name -> !row.text(name).isEmpty())
          .forEach(
              name ->
                  assertThat(table(row, 16).decorrelationM[names.indexOf(name)])
                      .isEqualTo(row.number(name)));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 10, 50, 100, 400})
  void nearbyUesShareTheirShadowing(double apartM) {
    ParameterTable table = new ParameterTable(UMA, Condition.NLOS);
    double mean =
        IntStream.range(0, 8000)
            .mapToDouble(
                seed -> {
                  LargeScale around = new LargeScale(table, false, new SeedTree(seed).stream());
                  Position here = new Position(100, 20);
                  return around.gaussiansAt(here)[0]
                      * around.gaussiansAt(here.plus(Position.polar(apartM, seed)))[0];
                })
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(Math.exp(-apartM / 50), within(0.04));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "1, 2", "4, 4", "32, 2"})
  void theMeanGainIsThatOfTheRaysWithTheirPhases(int ports, int ueAntennas) {
    Antenna gnb = new Antenna(Panel.gnb(COLUMN, ports, 1, ports > 1), 30, 0, GAINS);
    double mean =
        IntStream.range(0, 150)
            .mapToDouble(
                seed -> {
                  Handset ue =
                      Handset.draw(Panel.ue(ueAntennas), 0.3, new SeedTree(-seed).stream());
                  Multipath channel =
                      Coefficients.of(scattering(seed, seed % 2 == 0), gnb, ue, false);
                  double[] h = PlainTaps.at(channel, 0).response(1e6);
                  return IntStream.range(0, 2 * ueAntennas).mapToDouble(i -> h[i] * h[i]).sum()
                      / ueAntennas;
                })
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(1, within(0.15));
  }

  @ParameterizedTest
  @CsvSource({"200, 1", "20, -1", "110, 0"})
  void theDirectRayIsShiftedByTheSpeedTowardsTheSite(double headingDeg, double share) {
    Scattering scattering = scattering(1, true);
    Antenna gnb = new Antenna(Panel.gnb(COLUMN, 2, 1, true), 30, 0, GAINS);
    Multipath channel =
        Coefficients.of(
            scattering,
            gnb,
            new Handset(Panel.ue(2), new Orientation(0, 90, 0), headingDeg, 0.01),
            false);
    assertThat(channel.anglesPerSlot()[0] * 0x1p-32)
        .isCloseTo(0.01 * share * 200 / hypot(200, 23.5), within(1e-6));
    assertThat(Arrays.stream(channel.anglesPerSlot()).map(Math::abs).max().orElseThrow() * 0x1p-32)
        .isBetween(0.005, 0.01 + 1e-7);
  }

  @Test
  void theUplinkIsTheDownlinkTurnedRound() {
    Antenna gnb = new Antenna(Panel.gnb(COLUMN, 8, 1, true), 30, 0, GAINS);
    Handset ue = Handset.draw(Panel.ue(4), 0.01, new SeedTree(1).stream());
    double[] down =
        PlainTaps.at(Coefficients.of(scattering(1, false), gnb, ue, false), 7).response(1e6);
    double[] up =
        PlainTaps.at(Coefficients.of(scattering(1, false), gnb, ue, true), 7).response(1e6);
    assertThat(down[2 * (5 * 4 + 3)]).isEqualTo(up[2 * (3 * 8 + 5)]).isNotZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"CDL_A", "CDL_B", "CDL_C", "CDL_D", "CDL_E"})
  void aClusteredDelayLineHasItsTableAndItsDelaySpread(ChannelModel model) {
    Scattering ours = ClusteredDelayLine.of(model, 1, 0, new SeedTree(1));
    assertThat(Spreads.of(ours.rays()).delayS()).isCloseTo(1, within(0.01));
    assertThat(ours.rays().stream().mapToDouble(Ray::power).sum()).isCloseTo(1, within(1e-9));
    String name = model.name().replace('_', '-');
    List<Shared.Row> rows =
        Shared.csv("calibration/model/cdl.csv").stream()
            .filter(row -> row.text("model").equals(name))
            .toList();
    List<Ray> clusters =
        Stream.concat(Stream.of(ours.direct()), ours.clusters().stream())
            .filter(ray -> ray.power() > 0)
            .toList();
    assertThat(clusters).hasSameSizeAs(rows);
    for (int i = 0; i < rows.size(); i++) {
      Ray ray = clusters.get(i);
      double powerDb =
          Decibels.of(ray.power() / clusters.get(0).power()) + rows.get(0).number("power_db");
      assertThat(
              new double[] {
                ray.delayS(),
                powerDb,
                ray.departure().azimuthDeg(),
                ray.arrival().azimuthDeg(),
                ray.departure().zenithDeg(),
                ray.arrival().zenithDeg()
              })
          .containsExactly(
              rows.get(i).cells().subList(3, 9).stream().mapToDouble(Double::parseDouble).toArray(),
              within(1e-9));
    }
    Shared.Row spreads =
        Shared.csv("calibration/model/cdl_spreads.csv").stream()
            .filter(row -> row.text("model").equals(name))
            .findFirst()
            .orElseThrow();
    assertThat(ours.within())
        .isEqualTo(
            new Spreads(
                0,
                spreads.number("c_ASD"),
                spreads.number("c_ASA"),
                spreads.number("c_ZSD"),
                spreads.number("c_ZSA")));
    assertThat(ours.crossPolarDb()).isEqualTo(spreads.number("xpr_db"));
  }

  @Test
  void theTwoStrongestClustersSplitIntoTenSixAndFourRays() {
    Scattering scattering = scattering(3, false);
    Map<Double, Long> taps =
        scattering.rays().stream()
            .collect(Collectors.groupingBy(Ray::delayS, Collectors.counting()));
    assertThat(taps.values())
        .filteredOn(rays -> rays < 20)
        .containsExactlyInAnyOrder(10L, 6L, 4L, 10L, 6L, 4L);
  }

  @Test
  void anAngleSpreadDoesNotDependOnWhereTheCircleIsCut() {
    List<Ray> rays =
        Stream.of(350, 10)
            .map(
                azimuth ->
                    new Ray(
                        0, 0.5, new Direction(90, azimuth), new Direction(90, azimuth + 90), false))
            .toList();
    assertThat(Spreads.of(rays).asdDeg()).isCloseTo(10, within(1e-6));
    assertThat(Spreads.of(rays).asaDeg()).isCloseTo(10, within(1e-6));
  }

  private static Scattering scattering(int seed, boolean lineOfSight) {
    ParameterTable table = new ParameterTable(UMA, lineOfSight ? Condition.LOS : Condition.NLOS);
    return new Clusters(table, new SeedTree(seed))
        .draw(
            UMA, new Geometry(Position.polar(200, 20), 25, 1.5), lineOfSight, false, new double[7]);
  }

  private static ParameterTable table(Shared.Row row, int release) {
    Environment environment =
        Environment.valueOf(
            row.text("scenario")
                .toUpperCase(Locale.ROOT)
                .replace("INH", "INH_OPEN")
                .replace("INF", "INF_SH"));
    return new ParameterTable(
        new Region(environment, 28, release, 4), Condition.valueOf(row.text("condition")));
  }
}
