package org.nrsched.study.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.nrsched.core.testing.Shared;
import org.nrsched.sim.scenario.Carrier;

/** CI also runs the whole of {@code nrsched calibrate}, which is too slow for every build. */
class LinkCalibrationTest {
  private final LinkReferences references = LinkReferences.bundled();

  @Test
  void theSeventyPercentPointsAreWithinOneDecibelOfTheCompaniesMean() {
    List<Shared.Row> companies = Shared.csv("calibration/reference/pdsch_alignment.csv");
    assertThat(new LinkCalibration().alignment())
        .hasSize(2)
        .allSatisfy(
            point -> {
              double meanDb =
                  companies.stream()
                      .filter(
                          row ->
                              row.text("tx_x_rx").equals("2x" + point.reference().rx())
                                  && row.text("origin").matches("company_\\d"))
                      .mapToDouble(row -> row.number("snr_db"))
                      .average()
                      .orElseThrow();
              assertThat(point.reference().db()).isCloseTo(meanDb, within(0.005));
              assertThat(point.oursDb()).isCloseTo(meanDb, within(1.0));
            });
  }

  @Test
  void theDownlinkRequirementsAreTheStandards() {
    assertThat(describe(Carrier.Direction.DOWNLINK))
        .containsExactlyInAnyOrderElementsOf(
            Shared.csv("calibration/reference/pdsch_requirements.csv").stream()
                .map(
                    row ->
                        describe(
                            row,
                            row.text("tx_x_rx"),
                            row.text("correlation"),
                            row.number("target")))
                .toList());
  }

  @Test
  void theUplinkRequirementsAreTheStandards() {
    assertThat(describe(Carrier.Direction.UPLINK))
        .containsExactlyInAnyOrderElementsOf(
            Shared.csv("calibration/reference/pusch_requirements.csv").stream()
                .map(row -> describe(row, row.text("layers") + "x" + row.text("rx"), "low", 0.7))
                .toList());
  }

  private static List<Object> describe(
      Shared.Row row, String antennas, String correlation, double aim) {
    return List.of(
        row.text("reference_channel"),
        row.integer("rbs"),
        row.integer("tbs"),
        antennas,
        row.text("channel").toLowerCase(Locale.ROOT),
        row.number("doppler_hz"),
        correlation.isEmpty() ? "low" : correlation,
        aim,
        row.number("snr_db"));
  }

  private List<List<Object>> describe(Carrier.Direction direction) {
    return references.requirements().stream()
        .filter(test -> test.direction() == direction)
        .flatMap(
            test ->
                test.snrs().stream()
                    .map(
                        snr ->
                            List.<Object>of(
                                test.name(),
                                test.rbs(),
                                test.tbsBits(),
                                test.tx() + "x" + snr.rx(),
                                test.channel().toString(),
                                test.dopplerHz(),
                                test.correlation().toString(),
                                Objects.requireNonNullElse(test.bler(), test.share()),
                                snr.db())))
        .toList();
  }
}
