package org.nrsched.study.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.testing.Slow;
import org.nrsched.sim.stats.Estimate;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.testing.StudyFixture;

/** A comparison of type 0 with type 1 must measure the type, and not the algorithm. */
@Slow
class FairType0Test extends StudyFixture {
  @ParameterizedTest
  @CsvSource({
    "paper, mlwdf, 20, 16, 275",
    "paper, mlwdf, 70, 16, 4",
    "paper, deadline, 70, 4, 275",
    "deployed, deadline:link=risk, 15, 16, 8",
    "deployed, deadline:link=risk, 50, 16, 4",
    "deployed, deadline:link=risk, 50, 4, 275"
  })
  void packer0IsNotSignificantlyBehindPackerOnWholeRbgs(
      String preset, String parts, int ues, int rbgRbs, int maxGrants) throws IOException {
    Draft draft =
        changed(
            Draft.preset(preset),
            "schedulers=packer0:%s,packer:%s ues=%d ".formatted(parts, parts, ues)
                + "carrier.rbgRbs=%d limits.granularityRbs=%d ".formatted(rbgRbs, rbgRbs)
                + "limits.maxGrants=%d ".formatted(maxGrants)
                + "firstSeed=201 seeds=6 slots=600 warmupSlots=200");
    List<SchedulerSummary> both = run("a", draft).points().get(0).schedulers();
    Estimate goodputMbps = both.get(0).all().goodputOver(both.get(1).all());
    Estimate satisfied = both.get(0).all().satisfiedOver(both.get(1).all());
    assertThat(goodputMbps.high()).isNotNegative();
    assertThat(satisfied.high()).isNotNegative();
  }
}
