package org.nrsched.sim.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nrsched.core.control.SearchSpace;
import org.nrsched.sim.Scenarios;

class ControlRulesTest {
  static Stream<Arguments> forbidden() {
    return Stream.of(
        refusal("1 to 3 symbols (TS 38.211 7.3.2.2)", "control.symbols", 4),
        refusal("whole groups of 6 RBs (TS 38.213 10.1)", "control.rbs", 50),
        refusal("room for 270 RBs", "control.rbs", 276),
        refusal(
            "room for 18 RBs", "control.rbs", 24, "carrier.bwpStartRb", 1, "carrier.bwpRbs", 24),
        refusal("room for 0 RBs", "control.symbols", 1, "carrier.bwpRbs", 5),
        refusal("without interleaving, a REG bundle has 6", "control.bundleRegs", 2),
        refusal(
            "has 3 or 6 REGs",
            "control.symbols",
            3,
            "control.interleaverSize",
            3,
            "control.bundleRegs",
            2),
        refusal(
            "must divide the 45 REG bundles", "control.symbols", 1, "control.interleaverSize", 2),
        refusal("must be 2, 3 or 6", "control.interleaverSize", 5),
        refusal("five numbers", "control.candidates", List.of(1, 2)),
        refusal("TS 38.331", "control.candidates", List.of(7, 0, 0, 0, 0)),
        refusal(
            "at most 56 CCEs in a slot, and these can cover 66",
            "control.candidates",
            List.of(6, 6, 4, 2, 1)),
        refusal(
            "at most 22 candidates",
            "control.candidates",
            List.of(8, 8, 8, 0, 0),
            "control.rbs",
            96,
            "carrier.numerology",
            2),
        refusal(
            "no candidate that fits the CORESET's 8 CCEs",
            "control.rbs",
            24,
            "control.aggregationLevel",
            16),
        refusal(
            "TS 38.213 11.1",
            "control.symbols",
            3,
            "carrier.tddPattern",
            "DDDSU",
            "carrier.specialDownlinkSymbols",
            2),
        refusal("no type-0 allocation", "control.dci", "fallback", "schedulers", List.of("type0")),
        refusal(
            "171 bits", "control.symbols", 2, "carrier.rbgRbs", 2, "schedulers", List.of("type0")),
        refusal(
            "103 bits needs a higher",
            "control.aggregationLevel",
            1,
            "schedulers",
            List.of("type0")));
  }

  @ParameterizedTest
  @MethodSource("forbidden")
  void whatTheStandardForbidsIsRefusedWithItsCause(String cause, Object[] changes) {
    assertThatThrownBy(
            () -> ScenarioRules.validateSchedulers(Scenarios.of(changes), Scenarios.CATALOG))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"0, 20, 3.5", "1, 100, 3.5", "2, 100, 3.5", "3, 400, 28"})
  void theDefaultsSuitEveryNumerologyAndNeedNoNote(
      int numerology, int bandwidthMhz, double frequencyGhz) {
    Scenario scenario =
        Scenarios.of(
            "control.symbols",
            2,
            "carrier.numerology",
            numerology,
            "carrier.bandwidthMhz",
            bandwidthMhz,
            "carrier.frequencyGhz",
            frequencyGhz,
            "carrier.tddPattern",
            "DDDSU");
    assertThat(ControlRules.notes(scenario)).isEmpty();
    assertThat(scenario.control().usableLevels(scenario.carrier(), 50))
        .isEqualTo(SearchSpace.LEVELS);
  }

  @Test
  void aSettingThatTheControlChannelOverridesSaysSo() {
    Scenario scenario =
        Scenarios.of(
            "control.dci",
            "fallback",
            "carrier.dataResPerRb",
            100,
            "limits.maxGrants",
            8,
            "limits.granularityRbs",
            4);
    assertThat(String.join("\n", ControlRules.notes(scenario)))
        .contains(
            "144 REs of an RB carry data, not 100",
            "at 8 grants",
            "does not shorten DCI 1_0",
            "one layer");
  }

  private static Arguments refusal(String cause, Object... changes) {
    return Arguments.of(cause, changes);
  }
}
