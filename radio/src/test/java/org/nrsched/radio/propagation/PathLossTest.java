package org.nrsched.radio.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.testing.Shared;

class PathLossTest {
  @Test
  void pathLossMatchesEveryVector() {
    for (Shared.Row row : Shared.csv("3gpp/vectors/path_loss.csv")) {
      Environment environment =
          Environment.valueOf(
              row.text("scenario").toUpperCase(Locale.ROOT).replace("INH", "INH_OPEN"));
      PathLoss model =
          new PathLoss(
              environment, row.number("fc_ghz"), row.number("h_bs_m"), row.number("h_ut_m"));
      assertThat(model.lossDb(row.number("d2d_m"), row.integer("los") == 1, 1))
          .as("%s", row)
          .isCloseTo(row.number("path_loss_db"), within(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "INF_SL, 1.5, 81.55, 0.512",
    "INF_DL, 1.5, 82.21, 0.000",
    "INF_SH, 8, 77.48, 0.950",
    "INF_DH, 8, 77.08, 0.000"
  })
  void factoriesMatchAHandCalculationAt30M(
      Environment factory, double gnbHeightM, double obstructedDb, double lineOfSight) {
    PathLoss model = new PathLoss(factory, 3.5, gnbHeightM, 1.5);
    assertThat(model.lossDb(30, false, 1)).isCloseTo(obstructedDb, within(0.01));
    assertThat(model.lineOfSightProbability(30)).isCloseTo(lineOfSight, within(1e-3));
  }

  @Test
  void aHighUeInUmaHasLineOfSightMoreOften() {
    // G = 0.95^1.5 · 1.25 · 8 · e^(−4/3) = 2.441, on a probability of 0.128.
    assertThat(new PathLoss(Environment.UMA, 6, 25, 22.5).lineOfSightProbability(200))
        .isCloseTo(0.4406, within(1e-3));
  }

  @Test
  void wallsMatchEveryVector() {
    for (Shared.Row row : Shared.csv("calibration/vectors/o2i_wall_loss.csv")) {
      double ghz = row.number("carrier_ghz");
      assertThat(
              new double[] {
                Shelter.LOW_LOSS.meanLossDb(ghz, 16),
                Shelter.HIGH_LOSS.meanLossDb(ghz, 16),
                Shelter.HIGH_LOSS.meanLossDb(ghz, 19)
              })
          .containsExactly(
              new double[] {row.number("low_db"), row.number("high_db"), row.number("high_v19_db")},
              within(1e-3));
    }
  }
}
