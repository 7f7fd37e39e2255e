package org.nrsched.study.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nrsched.core.internal.Names;
import org.nrsched.core.testing.Shared;

class NetworkCalibrationIT {
  /** Those with rays take a minute of CPU, so only {@code -Dnrsched.strict} runs them. */
  static Stream<String> deployments() {
    return NetworkReferences.bundled().cases().stream()
        .filter(
            each ->
                Boolean.getBoolean("nrsched.strict")
                    || !each.scenario().channel().model().hasAngles())
        .map(NetworkReferences.Case::name);
  }

  /**
   * The product quotes three points of each curve; this holds it to all that 3GPP has published.
   */
  @ParameterizedTest
  @MethodSource("deployments")
  void everyPublishedPointIsWithinItsTolerance(String name) {
    NetworkReferences.Case deployment =
        NetworkReferences.bundled().cases().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    List<Shared.Row> published = published(name);
    for (NetworkCalibration.Result result : NetworkCalibration.of(deployment)) {
      NetworkReferences.Curve curve = result.curve();
      String metric =
          (curve.quantity().name() + "_" + curve.quantity().unit()).toLowerCase(Locale.ROOT);
      List<Shared.Row> points =
          published.stream().filter(row -> row.text("metric").equals(metric)).toList();
      assertThat(points).hasSizeGreaterThanOrEqualTo(3);
      for (Shared.Row point : points) {
        double theirs = point.number(point.header().contains("mean") ? "mean" : "median");
        int quoted = deployment.percentiles().indexOf(point.integer("percentile"));
        if (quoted >= 0) {
          assertThat(curve.theirs().get(quoted)).isCloseTo(theirs, within(0.006));
        }
        boolean inRange = curve.tolerance() == null;
        assertThat(result.at(point.integer("percentile")))
            .as("%s", point.cells())
            .isBetween(
                inRange ? point.number("min") : theirs - curve.margin(theirs),
                inRange ? point.number("max") : theirs + curve.margin(theirs));
      }
      assertThat(result.passes()).isTrue();
    }
  }

  @Test
  void aCurveOutsideItsToleranceFails() {
    NetworkReferences.Case office = NetworkReferences.bundled().cases().get(2);
    NetworkReferences.Curve curve = office.curves().get(0);
    double[] theirs = curve.theirs().stream().mapToDouble(value -> value).toArray();
    assertThat(new NetworkCalibration.Result(office, curve, theirs).passes()).isTrue();
    theirs[1] += 0.6;
    assertThat(new NetworkCalibration.Result(office, curve, theirs).passes()).isFalse();
  }

  private static List<Shared.Row> published(String name) {
    String[] words = name.split(" ", -1);
    if (words[0].equals("IMT-2020")) {
      return Shared.csv("calibration/reference/imt2020.csv").stream()
          .filter(
              row ->
                  Names.fold(words[0] + row.text("case")).equals(Names.fold(name))
                      && row.text("channel_model").equals("B"))
          .toList();
    }
    String file =
        name.contains("config")
            ? "full"
            : name.contains("Release")
                ? "v19_full"
                : name.startsWith("InF") ? "inf" : "large_scale";
    return Shared.csv("calibration/reference/tr38901_" + file + ".csv").stream()
        .filter(
            row ->
                row.text("scenario").equals(words[0]) && row.text("carrier_ghz").equals(words[1]))
        .filter(row -> !name.contains("config") || row.text("config").equals(words[4]))
        .toList();
  }
}
