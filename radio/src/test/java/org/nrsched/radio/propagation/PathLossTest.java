package org.nrsched.radio.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.junit.jupiter.api.Test;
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
      assertThat(model.lossDb(row.number("d2d_m"), row.integer("los") == 1))
          .as("%s", row)
          .isCloseTo(row.number("path_loss_db"), within(0.01));
    }
  }
}
