package org.nrsched.radio.antenna;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.testing.Shared;

class PanelTest {
  private static final Orientation UPRIGHT = new Orientation(0, 0, 0);

  @Test
  void elementGainsMatchEveryVector() {
    for (Shared.Row row : Shared.csv("calibration/vectors/element_gain.csv")) {
      Element element = Element.valueOf(row.text("pattern").toUpperCase(Locale.ROOT));
      assertThat(element.gainDbi(UPRIGHT.view(direction(row))))
          .as("%s", row)
          .isCloseTo(row.number("gain_dbi"), within(1e-3));
    }
  }

  @Test
  void fieldsMatchEveryVector() {
    for (Shared.Row row : Shared.csv("calibration/vectors/field_pattern.csv")) {
      Orientation.View view =
          new Orientation(row.number("bearing"), row.number("downtilt"), row.number("roll"))
              .view(direction(row));
      double amplitude = Decibels.toLinear(Element.SECTOR.gainDbi(view) / 2);
      double slant = toRadians(row.number("slant"));
      assertThat(new double[] {view.zenithDeg(), view.azimuthDeg()})
          .as("%s", row)
          .containsExactly(
              new double[] {row.number("local_zenith"), row.number("local_azimuth")}, within(1e-3));
      assertThat(
              new double[] {
                amplitude * view.thetaField(cos(slant), sin(slant)),
                amplitude * view.phiField(cos(slant), sin(slant))
              })
          .as("%s", row)
          .containsExactly(new double[] {row.number("f_theta"), row.number("f_phi")}, within(1e-5));
    }
  }

  @Test
  void portGainsMatchEveryVector() {
    for (Shared.Row row : Shared.csv("calibration/vectors/array_gain.csv")) {
      Subarray subarray =
          new Subarray(
              Element.SECTOR,
              row.integer("rows"),
              row.integer("columns"),
              row.number("dv"),
              row.number("dh"),
              new Direction(row.number("steer_zenith"), row.number("steer_azimuth")));
      Orientation.View view =
          new Orientation(row.number("bearing"), row.number("downtilt"), 0).view(direction(row));
      assertThat(Decibels.of(subarray.gain(view)))
          .as("%s", row)
          .isCloseTo(row.number("gain_dbi"), within(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource({"SECTOR, 8, 1, 9, 0", "SECTOR, 4, 4, 12, 6", "CEILING, 1, 1, 0, 90"})
  void theTableIsWithinOnePercentOfThePeakGain(
      Element element, int rows, int columns, double tiltDeg, double downtiltDeg) {
    Subarray subarray =
        new Subarray(element, rows, columns, 0.8, 0.5, new Direction(90 + tiltDeg, 0));
    Antenna antenna =
        new Antenna(
            Panel.gnb(subarray, 2, 1, true), 150, downtiltDeg, new GainMap(subarray, downtiltDeg));
    double peak = antenna.gain(new Direction(90 + tiltDeg + downtiltDeg, 150));
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 5000; i++) {
      Direction ray = new Direction(random.nextDouble(180), random.nextDouble(-700, 700));
      assertThat(antenna.rayGain(ray.zenithDeg(), ray.azimuthDeg()))
          .isCloseTo(antenna.gain(ray), within(0.01 * peak));
    }
  }

  @Test
  void portsRunAlongTheShorterSideFirst() {
    Subarray four = new Subarray(Element.SECTOR, 4, 1, 0.8, 0.5, new Direction(90, 0));
    Orientation.View view = new Orientation.View(0, 0.1, 1, 1, 0);
    Panel wide = Panel.gnb(four, 32, 2, true);
    assertThat(wide.shorterSide()).isEqualTo(2);
    assertThat(
            IntStream.range(0, 3)
                .mapToDouble(position -> wide.phaseCycles(position, view))
                .toArray())
        .containsExactly(new double[] {0, 3.2, 0.05}, within(1e-12));
    assertThat(Panel.gnb(four, 16, 4, true).phaseCycles(1, view)).isCloseTo(0.05, within(1e-12));
  }

  private static Direction direction(Shared.Row row) {
    return new Direction(row.number("zenith"), row.number("azimuth"));
  }
}
