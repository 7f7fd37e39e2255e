package org.nrsched.sim.check;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.nr.Interval;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.antenna.Codebook;
import org.nrsched.radio.antenna.CodebookType;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Dci;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.radio.grid.Precoding;
import org.nrsched.radio.grid.Resources;
import org.nrsched.radio.grid.Symbols;
import org.nrsched.sim.Scenarios;
import org.nrsched.sim.scenario.Scenario;

class AssignmentCheckerTest {
  private static final Scenario UPLINK =
      Scenarios.of("carrier.direction", "uplink", "carrier.tddPattern", "DDSUU");

  @Test
  void anAssignmentOnTheLastSymbolsOfASpecialSlotIsLegal() {
    assertThatNoException().isThrownBy(() -> check(assignment(7, 12, 5, 0.5, 15, 4, 1)));
  }

  @ParameterizedTest
  @CsvSource({
    "7, 11, 5, 0.5, 15, 4, 1, not of its direction",
    "7, 12, 6, 0.5, 15, 4, 1, comes too late",
    "7, 12, 4, 0.5, 15, 4, 1, no downlink symbols",
    "7, 12, 5, 0.6, 15, 4, 1, more power",
    "7, 12, 5, 0.5, 16, 4, 1, no such process",
    "7, 12, 5, 0.5, 15, 5, 1, no such process or transmission",
    "7, 12, 5, 0.5, 14, 4, 1, does not keep",
    "7, 12, 5, 0.5, 15, 4, 2, does not keep"
  })
  void eachBrokenRuleIsNamed(
      int slot,
      int symbol,
      int dciSlot,
      double power,
      int process,
      int transmission,
      int rank,
      String cause) {
    assertThatThrownBy(
            () -> check(assignment(slot, symbol, dciSlot, power, process, transmission, rank)))
        .hasMessageContainingAll("UE 3 in slot 7", cause);
  }

  private static void check(Assignment assignment) {
    new AssignmentChecker(UPLINK).check(assignment, assignment(3, 0, 1, 0.5, 15, 1, 1), 5);
  }

  private static Assignment assignment(
      int slot, int symbol, int dciSlot, double power, int process, int transmission, int rank) {
    Beam beam = Codebook.of(new Codebook.Kind(CodebookType.TYPE1, 2, 1, false)).beams(rank).get(0);
    Resources resources =
        new Resources(
            LinkDirection.UPLINK,
            slot,
            new Symbols(symbol, 14 - symbol),
            List.of(new Interval(0, 10)),
            12);
    Precoding precoding = new Report(beam, new byte[1], new byte[1]).precoding(rank);
    return new Assignment(
        3, resources, 0, 24, precoding, power, process, transmission, new Dci(dciSlot, 0));
  }
}
