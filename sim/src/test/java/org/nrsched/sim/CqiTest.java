package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Figures;

/** What a UE reports, against what the decoder then does with it. */
class CqiTest {
  private static final Object[] STILL_AND_UNAIDED = {
    "schedulers",
    List.of("first-fit"),
    "traffic",
    Scenarios.FULL_BUFFER,
    "carrier.bandwidthMhz",
    20,
    "channel.dopplerHz",
    0.0,
    "csi.periodSlots",
    640,
    "slots",
    100,
    "link.model",
    "harq",
    "link.outerLoopStepDb",
    0.0,
    "link.initialOffsetDb",
    0.0,
    "link.maxTransmissions",
    1
  };

  @ParameterizedTest
  @CsvSource({
    "subband, tdl-a, 0, 4, ideal",
    "subband, tdl-a, 0, 25, realistic",
    "wideband, tdl-c, 300, 4, realistic",
    "wideband, epa, 0, 25, ideal"
  })
  void everyUeOnAStillChannelMeetsTheBlerTarget(
      String format, String model, double spreadNs, double gainDb, String receiver) {
    Scenario scenario =
        Scenarios.of(
            Scenarios.concat(
                STILL_AND_UNAIDED,
                "csi.cqi",
                format,
                "channel.model",
                model,
                "channel.delaySpreadNs",
                spreadNs,
                "radio.antennaGainDb",
                gainDb,
                "link.receiver",
                receiver));
    for (int seed = 1; seed <= 60; seed++) {
      Figures ue = Figures.of(scenario, Scenarios.run(scenario, 1, seed), 0, 0);
      assertThat(ue.initialBler()).as("seed %d", seed).isLessThan(0.2);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 9, 51})
  void cqiOneIsReportedOnlyWhereMcsZeroWorks(int rbs) {
    Set<Boolean> served = new HashSet<>();
    for (double snrDb = -8.5; snrDb < -4; snrDb += 0.25) {
      Figures ue =
          Scenarios.figures(
              Scenarios.atSnr(snrDb, Scenarios.concat(STILL_AND_UNAIDED, "carrier.bwpRbs", rbs)),
              1);
      served.add(ue.rbUse() > 0);
      assertThat(ue.initialBler() > 0.2).as("at %s dB", snrDb).isFalse();
    }
    assertThat(served).hasSize(2);
  }
}
