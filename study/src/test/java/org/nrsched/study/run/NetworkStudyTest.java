package org.nrsched.study.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nrsched.input.testing.SampleLogs.SITES;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.study.coverage.Coverage;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.testing.StudyFixture;

class NetworkStudyTest extends StudyFixture {
  private static final String NETWORK =
      """
      {schedulers: [jade, first-fit], ues: [2], seeds: 2, slots: 60, carrier: {bandwidthMhz: 5}, network: {sites: 1, siteDistanceM: 200},
       radio: {gnbAntennas: 2, ueAntennas: 2, txPowerDbm: 40}, channel: {model: spatial}, csi: {periodSlots: 10}, link: {model: harq}}
      """;
  private static final String LISTED =
      "{schedulers: [first-fit], seeds: 1, slots: 10, carrier: {bandwidthMhz: 5}, network:"
          + " {siteFile: {path: sites.csv}}, radio: {gnbAntennas: 1, panel: {rowsPerPort: 8}}}";

  @Test
  void uesAddUpToTheirCellsAndCellsToTheNetwork() throws IOException {
    run("a", scenario(NETWORK, "seeds=1"));
    List<Map<String, String>> ues = csv("a/ues.csv", "scheduler", "jade");
    List<Map<String, String>> cells = csv("a/cells.csv", "scheduler", "jade");
    Map<String, String> all = csv("a/summary.csv", "class", "all").get(0);
    assertThat(ues).hasSize(6);
    assertThat(cells).hasSize(3);
    for (Map<String, String> cell : cells) {
      List<Map<String, String>> own =
          ues.stream().filter(ue -> ue.get("cell").equals(cell.get("cell"))).toList();
      assertThat(own).hasSize(Integer.parseInt(cell.get("attached_ues")));
      for (String column : List.of("goodput_mbps", "rb_use", "spectral_efficiency")) {
        assertThat(sum(own, column)).isCloseTo(number(cell, column), within(1e-4));
      }
    }
    assertThat(sum(cells, "goodput_mbps"))
        .isCloseTo(number(all, "goodput_mbps"), within(1e-3))
        .isPositive();
    assertThat(sum(cells, "rb_use") / 3).isCloseTo(number(all, "rb_use"), within(1e-4));
    assertThat(sum(cells, "goodput_mbps") / 3 / 5)
        .isCloseTo(number(all, "spectral_efficiency"), within(1e-4));
  }

  @Test
  void aFilesThroughputIsItsSizeOverItsDelay() throws IOException {
    run(
        "a",
        scenario(
            NETWORK,
            "slots=400 traffic=[{name: files, model: ftp3, fiveQi: 9, packetBits: 100000,"
                + " packetsPerSecond: 20}]"));
    Map<String, String> all = csv("a/summary.csv", "class", "all").get(0);
    assertThat(number(all, "throughput_p95_mbps"))
        .isGreaterThan(3 * number(all, "goodput_mbps") / 6);
    assertThat(number(all, "throughput_p50_mbps"))
        .isCloseTo(100 / number(all, "delay_p50_ms"), withinPercentage(15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cell.radiusM=100 | cell: has no effect in a network
          radio.snrDb=10 | follow from its layout
          network.environment=inh-open | network.sites: has no effect
          network.hallLengthM=100 | there is no hall in uma
          network.minDistanceM=150 | leaves no room
          channel.sampleRbs=4 | a network needs 1
          channel.correlation=high | has no effect on spatial
          radio.panel.portRows=3 | do not fill 3 rows
          """)
  void aSettingThatDoesNotFitIsNamed(String change, String cause) {
    assertRefused(() -> run("a", scenario(NETWORK, change)), cause);
  }

  @Test
  void coverageHasTheUesOfTheDrops() throws IOException {
    run("a", scenario(NETWORK, ""));
    location("coverage.csv").write(Coverage.of(scenario(NETWORK, ""), location(""), 12).csv());
    assertThat(csv("coverage.csv"))
        .zipSatisfy(
            csv("a/ues.csv", "scheduler", "jade"),
            (sample, ue) -> {
              assertThat(Stream.of("seed", "x_m", "coupling_gain_db", "sinr_db").map(sample::get))
                  .containsExactly(
                      ue.get("seed"),
                      ue.get("x_m"),
                      ue.get("coupling_gain_db"),
                      ue.get("geometry_db"));
              assertThat(number(sample, "sir_db"))
                  .isGreaterThanOrEqualTo(number(sample, "sinr_db"));
            });
  }

  @Test
  void listedCellsKeepTheirNamesAsTextAndTheirPlacesToTheCentimetre() throws IOException {
    write("sites.csv", "site,latitude,longitude\n=A,60,10\nB,60.001,10.002\n");
    run("a", scenario(LISTED, "ues=1"));
    assertThat(takeNotes()).contains("sites.csv: 6 cells");
    assertThat(csv("a/cells.csv").get(0)).containsEntry("cell_name", "'=A-0");
    assertThat(csv("a/cells.csv").get(4))
        .containsEntry("x_m", "111.19")
        .containsEntry("y_m", "111.19")
        .containsEntry("bearing_deg", "150");
  }

  @Test
  void listedUesAreAllThereUnlessTheirCountIsSet() throws IOException {
    write("sites.csv", SITES);
    write(
        "ues.csv",
        "x,y,height,place,speed_kmh\n10,90,1.5,outdoor,\n20,100,7.5,indoors,0\n400,250,,car,80\n");
    Draft listed = scenario(LISTED, "network.ueFile.path=ues.csv");
    run("a", listed);
    assertThat(csv("a/ues.csv"))
        .map(ue -> ue.get("x_m") + " " + ue.get("height_m") + " " + ue.get("shelter"))
        .containsExactly("10 1.5 none", "20 7.5 low-loss", "400 1.5 car");
    overwrite("a", changed(listed, "ues=2"));
    assertThat(takeNotes()).contains("first 2 of the 3");
    assertRefused(() -> run("b", changed(listed, "ues=4")), "--set ues", "has only 3");
  }

  @Test
  void aStudyOpensWithoutItsSiteFileAndIsNotResumedOnAnother() throws IOException {
    write("sites.csv", SITES);
    run("a", scenario(LISTED, "ues=1"));
    write("sites.csv", SITES.replace("180", "181"));
    assertRefused(() -> resume("a", ""), "has changed");
    Files.delete(file("sites.csv"));
    assertThat(read("a").isFinished()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y/0,0/5,0 | network.minDistanceM | leaves no room",
        "x,y | sites.csv:1 | has no cells"
      })
  void aBadSiteFileMakesNoFolder(String rows, String place, String cause) throws IOException {
    write("sites.csv", rows.replace('/', '\n'));
    assertRefused(() -> run("a", scenario(LISTED, "")), place, cause);
    assertThat(file("a")).doesNotExist();
  }

  @Test
  void evenUesLoadUnequalCellsAlikeAndAreRefusedWhereTheyCannot() throws IOException {
    Draft even = scenario(LISTED, "ues=5 network.evenUes=true");
    write("sites.csv", "name,x,y,bearing,power\nloud,0,0,0,60\nmute,0,0,1,0\n");
    assertRefused(() -> run("a", even), "network.evenUes", "'mute'");
    write("ues.csv", "x,y\n100,10\n");
    assertRefused(
        () -> run("a", changed(even, "network.ueFile.path=ues.csv")),
        "network.evenUes",
        "has no effect");
    assertThat(file("a")).doesNotExist();
    write("sites.csv", SITES);
    run("a", even);
    assertThat(csv("a/cells.csv")).map(cell -> cell.get("ues")).containsExactly("5", "5");
  }

  private static double sum(List<Map<String, String>> rows, String column) {
    return rows.stream().mapToDouble(row -> number(row, column)).sum();
  }
}
