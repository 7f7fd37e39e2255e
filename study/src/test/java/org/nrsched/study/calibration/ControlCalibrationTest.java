package org.nrsched.study.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nrsched.core.testing.Shared;
import org.nrsched.core.testing.Slow;
import org.nrsched.radio.fading.ChannelModel;

/** The core's and the radio's tests cover every exact vector, and all of Maunder's points. */
class ControlCalibrationTest {
  private static final String OUTSIDE = "toolkit5G";

  private final ControlCalibration calibration = ControlCalibration.bundled();

  @Test
  void theSamplesAndThePolarCurvePass() {
    assertThat(calibration.matches())
        .hasSize(4)
        .allMatch(kind -> kind.matched() >= 4 && kind.passes());
    assertThat(calibration.polar()).hasSize(20).allMatch(ControlCalibration.Point::passes);
  }

  @Test
  void aWrongFigureFails() {
    ControlCalibration wrong =
        new ControlCalibration(
            new ControlVectors(
                List.of(new ControlVectors.Hash(10, 0, 0, 100, 1, List.of(48, 97))),
                List.of(new ControlVectors.Mapping(24, 2, 6, 1, 0, 1, 1, List.of(0, 1, 2))),
                List.of(new ControlVectors.Size(273, 16, List.of(44, 50, 46))),
                List.of(new ControlVectors.Run(2, 12, 54))),
            List.of(),
            List.of(
                new ControlCalibration.PolarCase(40, 4, -2.5),
                new ControlCalibration.PolarCase(40, 4, -4.5)),
            List.of());
    assertThat(wrong.matches()).noneMatch(ControlCalibration.Matches::passes);
    assertThat(wrong.polar()).noneMatch(ControlCalibration.Point::passes);
  }

  @Test
  void twoUesWithOneCandidateEachMeetInOneOfFourPlaces() {
    BlockingCase pair =
        new BlockingCase(
            2,
            16,
            List.of(0.0, 0.0, 1.0, 0.0, 0.0),
            List.of(1, 1, 1, 1, 1),
            BlockingCase.Order.RISING,
            BlockingCase.Pick.FIRST,
            1.0 / 4 / 2);
    assertThat(pair.simulate()).isCloseTo(pair.blocking(), within(0.005));
  }

  @Test
  void theBundledFiguresAreThoseOfTheReferences() {
    assertThat(calibration.blockingCases())
        .containsExactlyElementsOf(
            Shared.csv("control/reference/blocking.csv").stream()
                .filter(row -> row.text("source").equals(OUTSIDE))
                .map(ControlCalibrationTest::blockingCase)
                .toList());
    assertThat(calibration.polarCases())
        .isSubsetOf(
            Shared.csv("control/reference/polar_awgn.csv").stream()
                .map(
                    row ->
                        new ControlCalibration.PolarCase(
                            row.integer("payload_bits"),
                            row.integer("aggregation_level"),
                            row.number("snr_db_at_1e-3")))
                .toList());
    assertThat(calibration.fadingCases())
        .containsExactlyElementsOf(
            Shared.csv("control/reference/pdcch_requirements.csv").stream()
                .map(ControlCalibrationTest::fadingCase)
                .toList());
  }

  /** The other rows were recalled and not read, so they are only a guide. */
  @Test
  @Slow
  void everyBlockingReferenceIsMet() {
    for (Shared.Row row : Shared.csv("control/reference/blocking.csv")) {
      assertThat(blockingCase(row).simulate())
          .as("%s", row)
          .isCloseTo(
              row.number("blocking"), within(row.text("source").equals(OUTSIDE) ? 0.015 : 0.04));
    }
  }

  /** The recalled SNRs are unconfirmed, so they are only a guide too. */
  @Test
  @Slow
  void everyFadingCaseIsNearTheFullSimulationAndBelowTheRecalledSnr() {
    for (Shared.Row row : Shared.csv("control/reference/pdcch_requirements.csv")) {
      double oursDb = fadingCase(row).neededSnrDb();
      assertThat(oursDb - row.number("simulated_estimated_channel_db"))
          .as("%s", row)
          .isBetween(-0.6, 1.0);
      assertThat(row.number("recalled_snr_db") - oursDb).as("%s", row).isBetween(0.5, 4.5);
    }
  }

  private static BlockingCase blockingCase(Shared.Row row) {
    return new BlockingCase(
        row.integer("ues"),
        row.integer("cces"),
        list(row.text("level_shares"), Double::valueOf),
        list(row.text("candidates"), Integer::valueOf),
        BlockingCase.Order.valueOf(row.text("order").toUpperCase(Locale.ROOT)),
        BlockingCase.Pick.valueOf(row.text("pick").toUpperCase(Locale.ROOT)),
        row.number("blocking"));
  }

  private static FadingCase fadingCase(Shared.Row row) {
    List<Integer> antennas = list(row.text("tx_x_rx").replace('x', ' '), Integer::valueOf);
    return new FadingCase(
        row.integer("payload_bits"),
        row.integer("aggregation_level"),
        row.integer("coreset_rbs"),
        row.integer("symbols"),
        ChannelModel.valueOf(row.text("channel")),
        row.number("doppler_hz"),
        antennas.get(0),
        antennas.get(1),
        row.number("simulated_estimated_channel_db"));
  }

  private static <T> List<T> list(String words, Function<String, T> parser) {
    return Stream.of(words.split(" ")).map(parser).toList();
  }
}
