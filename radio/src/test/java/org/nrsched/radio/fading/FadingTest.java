package org.nrsched.radio.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.internal.DataFile;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.testing.Shared;

class FadingTest {
  private static final int DROPS = 600;

  @ParameterizedTest
  @EnumSource(names = {"EPA", "EVA", "ETU", "TDL_A", "TDL_B", "TDL_C"})
  void powerIsExponentialWithMeanOne(ChannelModel model) {
    double[] powers =
        channels(model, Correlation.LOW)
            .flatMapToDouble(
                channel -> {
                  double[] h = channel.at(0, 9);
                  return IntStream.range(0, 16)
                      .mapToDouble(
                          pair -> h[2 * pair] * h[2 * pair] + h[2 * pair + 1] * h[2 * pair + 1]);
                })
            .toArray();
    assertThat(Arrays.stream(powers).average().orElseThrow()).isCloseTo(1, within(0.03));
    for (double level : new double[] {0.01, 0.1, 0.5, 1, 2, 4}) {
      assertThat(
              (double) Arrays.stream(powers).filter(power -> power < level).count() / powers.length)
          .isCloseTo(-Math.expm1(-level), within(0.015));
    }
  }

  /** At 20 Hz and 0.5 ms a slot is 0.0628 rad; 38 and 88 slots are near the first zeros of J0. */
  @ParameterizedTest
  @CsvSource({"1, 0.9990", "16, 0.7629", "38, 0.0090", "61, -0.4028", "88, 0.0031", "112, 0.3000"})
  void timeCorrelationIsJ0(int lagSlots, double j0) {
    assertThat(
            channels(ChannelModel.EPA, Correlation.LOW)
                .mapToDouble(
                    channel -> correlation(channel.at(100, 0), channel.at(100 + lagSlots, 0))[0])
                .average()
                .orElseThrow())
        .isCloseTo(j0, within(0.03));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8, 30})
  void frequencyCorrelationIsTheTransformOfTheDelayProfile(int samplesApart) {
    double[] delaysNs = {0, 30, 70, 90, 110, 190, 410};
    double[] powers =
        DoubleStream.of(0, -1, -2, -3, -8, -17.2, -20.8).map(Decibels::toLinear).toArray();
    List<double[]> measured =
        channels(ChannelModel.EPA, Correlation.LOW)
            .map(channel -> correlation(channel.at(0, 0), channel.at(0, samplesApart)))
            .toList();
    for (int part = 0; part < 2; part++) {
      int which = part;
      double expected =
          IntStream.range(0, 7)
                  .mapToDouble(
                      tap ->
                          powers[tap]
                              * Math.cos(
                                  2 * Math.PI * samplesApart * 1.44e-3 * delaysNs[tap]
                                      + which * Math.PI / 2))
                  .sum()
              / Arrays.stream(powers).sum();
      assertThat(measured.stream().mapToDouble(value -> value[which]).average().orElseThrow())
          .isCloseTo(expected, within(0.03));
    }
  }

  @Test
  void antennasAreCorrelatedAsTheStandardSays() {
    List<double[]> responses =
        channels(ChannelModel.EPA, Correlation.MEDIUM)
            .flatMap(
                channel -> Stream.of(channel.at(0, 0), channel.at(500, 30), channel.at(900, 60)))
            .toList();
    Map.of(3, 0.9, 12, 0.3, 15, 0.27)
        .forEach(
            (pair, expected) ->
                assertThat(
                        responses.stream()
                            .mapToDouble(h -> h[0] * h[2 * pair] + h[1] * h[2 * pair + 1])
                            .average()
                            .orElseThrow())
                    .isCloseTo(expected, within(0.06)));
  }

  @Test
  void theDirectRayOfTdlEHardlyFades() {
    assertThat(
            channels(ChannelModel.TDL_E, Correlation.LOW)
                .map(channel -> channel.at(0, 0))
                .filter(h -> h[0] * h[0] + h[1] * h[1] < 0.1)
                .count())
        .isLessThan(DROPS / 100);
  }

  @Test
  void correlationMatricesMatchEveryVector() {
    for (Shared.Row row : Shared.csv("3gpp/vectors/mimo_correlation_4x4.csv")) {
      double[][] matrix =
          AntennaCorrelation.matrix(
              Correlation.valueOf(row.text("level").toUpperCase(Locale.ROOT)),
              row.text("direction").equals("UL"),
              4,
              4);
      assertThat(matrix[row.integer("row")])
          .as("%s", row)
          .containsExactly(
              IntStream.range(0, 16).mapToDouble(column -> row.number("c" + column)).toArray(),
              within(2e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"channel_epa_eva_etu.csv", "channel_tdl.csv"})
  void delayProfilesMatchTheTables(String file) {
    Map<String, List<double[]>> ours = DataFile.read(FadingProfile.class, "taps.txt");
    Shared.csv("3gpp/" + file).stream()
        .collect(Collectors.groupingBy(row -> row.text("model").toLowerCase(Locale.ROOT)))
        .forEach(
            (model, rows) ->
                assertThat(
                        ours.get(model).stream()
                            .map(tap -> List.of(tap[0], tap[1], tap.length == 3))
                            .toList())
                    .isEqualTo(
                        rows.stream()
                            .map(
                                row ->
                                    List.of(
                                        Double.parseDouble(row.cells().get(2)),
                                        row.number("power_db"),
                                        row.cells().contains("LOS")))
                            .toList()));
  }

  private record Response(Multipath multipath) {
    double[] at(int slot, int sample) {
      return PlainTaps.at(multipath, slot).response((4 * sample + 2) * 360e3);
    }
  }

  /** Returns 4×4 downlink channels at 20 Hz and 30 kHz, sampled every 4 RBs. */
  private static Stream<Response> channels(ChannelModel model, Correlation correlation) {
    TappedDelayLine line = new TappedDelayLine(profile(model, correlation));
    UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(7L);
    return Stream.generate(() -> new Response(line.draw(20 * 0.5e-3, random))).limit(DROPS);
  }

  private static FadingProfile profile(ChannelModel model, Correlation correlation) {
    return new FadingProfile(model, 100, correlation, false, 4, 4);
  }

  /** Returns the mean of conj(a)·b over the antenna pairs. */
  private static double[] correlation(double[] a, double[] b) {
    double[] sum = new double[2];
    for (int i = 0; i < a.length; i += 2) {
      sum[0] += (a[i] * b[i] + a[i + 1] * b[i + 1]) * 2 / a.length;
      sum[1] += (a[i] * b[i + 1] - a[i + 1] * b[i]) * 2 / a.length;
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"TDLA30, 30", "TDLB100, 100", "TDLC300, 300"})
  void theConformanceChannelsHaveTheTapsAndTheSpreadOfTheirNames(
      ChannelModel model, double spreadNs) {
    assertThat(1e9 * profile(model, Correlation.LOW).rmsDelaySeconds())
        .isCloseTo(spreadNs, withinPercentage(1));
    assertThat(DataFile.read(FadingProfile.class, "taps.txt").get(model.toString()))
        .containsExactlyElementsOf(
            Shared.csv("calibration/model/tdl_conformance.csv").stream()
                .filter(row -> row.text("model").equals(model.name()))
                .map(row -> new double[] {row.number("delay_ns"), row.number("power_db")})
                .toList());
  }
}
