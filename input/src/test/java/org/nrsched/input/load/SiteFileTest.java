package org.nrsched.input.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nrsched.input.testing.SampleLogs.SITES;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.radio.layout.Sector;
import org.nrsched.sim.deployment.Traces;

@SuppressWarnings("StringConcatToTextBlock") // The line ends are part of the input.
class SiteFileTest extends LoaderFixture {
  private static final String HALL = ", environment: inf-sh, hallLengthM: 120, hallWidthM: 60";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFMy sites\r\n\r\n"
            + "Cell ID;X (m);Y (m);Height (m);Bearing;Downtilt;Tx power (dBm)\r\n"
            + "A;0;0;30,48;90;6;40\r\n"
            + "B;500;250;20;180;8;30\r\n",
        "name\tx_km\ty_km\theight_m\tazimuth\telectrical_tilt\tpower_w\n"
            + "A\t0\t0\t30.48\t0\t6\t10\n"
            + "B\t0.5\t0.25\t20\t270\t8\t1\n"
      })
  void aFileAsPeopleSaveItGivesTheCleanFilesResult(String text) throws IOException {
    assertThat(sites(text, "").cells()).hasSize(2).isEqualTo(sites(SITES, "").cells());
  }

  @Test
  void degreesBecomeMetresARowWithoutABearingIsAWholeSiteAndUnreadColumnsAreNamed()
      throws IOException {
    List<Sector> cells =
        sites("site,latitude,longitude,vendor,height\nA,60,10,acme,\nB,60.001,10.002,acme,30\n", "")
            .cells();
    assertThat(notes).contains("sites.csv: 6 cells", "1 empty cells", "not read: vendor");
    assertThat(cells).map(Sector::name).startsWith("A-0", "A-1", "A-2", "B-0");
    assertThat(cells.get(4).site().position().xM()).isCloseTo(111.19, within(0.005));
    assertThat(cells.get(4).site().position().yM()).isCloseTo(111.19, within(0.005));
    assertThat(cells.get(4).bearingDeg()).isEqualTo(150);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y,height/0,0,25/9,9,250 | sites.csv:3 | column 'height': must be 1 to 150, not 250
          x,y/0,0/east,9 | sites.csv:3 | column 'x': expected a finite number
          x,y,bearing/0,0,30/9,9, | sites.csv:3 | column 'bearing'
          x,y,tilt/0,0,3/9,9 | sites.csv:3 | the row has 2 cells
          x,y,bearing/0,0,30/0,0,-330 | sites.csv:3 | as that of line 2
          x,y,bearing,azimuth/0,0,30,60 | sites.csv:1 | keep one
          x,y,power_w/0,0,-1 | sites.csv:2 | column 'power_w'
          0,0,25/500,0,25 | sites.csv:1 | needs the columns x_m and y_m
          x,y | sites.csv:1 | has no cells
          """)
  void aBadFileNamesItsRowAndTheCause(String rows, String place, String cause) throws IOException {
    assertRefused(() -> sites(rows.replace('/', '\n'), ""), place, cause);
  }

  @Test
  void whatDoesNotFitTheHallIsNamed() throws IOException {
    write("ues.csv", "x,y\n100,10\n100,31\n");
    sites("x,y\n0,0\n100,0\n200,0\n", HALL + ", ueFile: {path: ues.csv}, siteDistanceM: 50");
    assertThat(notes)
        .contains(
            "2 of the 3 listed cells", "1 of the 2 listed UEs", "siteDistanceM has no effect");
  }

  @Test
  void aHallWithoutASizeSaysHowToGiveItOne() throws IOException {
    sites(SITES, ", environment: inf-sh");
    assertThat(notes).contains("The hall has no size", "network.hallLengthM");
  }

  private Traces sites(String text, String settings) throws IOException {
    write("sites.csv", text);
    return load("{network: {siteFile: {path: sites.csv}" + settings + "}}");
  }
}
