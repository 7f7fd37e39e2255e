package org.nrsched.sim.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nrsched.core.EffectiveMcs;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.radio.antenna.Codebook;
import org.nrsched.radio.antenna.CodebookType;
import org.nrsched.radio.csi.Report;
import org.nrsched.sim.Scenarios;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SlotPool;

class SingleUserBoundTest {
  @Property(tries = 400, seed = "1")
  void whatSurelyFitsIsSentWholeByTheSearch(@ForAll long seed, @ForAll EffectiveMcs rule) {
    SplittableRandom random = new SplittableRandom(seed);
    Scenario scenario =
        Scenarios.of(
            "carrier.bandwidthMhz",
            10,
            "carrier.effectiveMcs",
            rule.toString(),
            "limits.granularityRbs",
            1 << random.nextInt(5));
    Slot slot = new SlotPool(scenario, null).empty(0);
    byte[] cqi = new byte[slot.grid().subbands().count()];
    int worst = 1 + random.nextInt(15);
    for (int i = 0; i < cqi.length; i++) {
      cqi[i] = (byte) random.nextInt(worst, 16);
    }
    Report report =
        new Report(
            Codebook.of(new Codebook.Kind(CodebookType.TYPE1, 4, 1, false))
                .beams(1 + random.nextInt(4))
                .get(0),
            cqi,
            cqi);
    Ue ue = new Ue("a").rank(report.rank()).cqi(cqi, 0, cqi.length);
    SingleUserBound cell =
        new SingleUserBound(scenario, List.of(), terminal -> null, Scenarios.CATALOG);
    long most = 1 << 20;
    while (most > 0 && !cell.surelyFits(most, ue, report, slot.grid())) {
      most = most * 15 / 16;
    }

    assertThat(most).isPositive();
    assertThat((long) Scheduler.named("dase").schedule(slot.add(ue.payloadBits(most))).tbsBits(0))
        .isGreaterThanOrEqualTo(most);
  }
}
