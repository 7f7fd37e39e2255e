package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Figures;

/**
 * More of anything never makes a lone UE worse off. Each side is a mean over the same seeds, and
 * may fall short by what steps of CQI and MCS can cost.
 */
class MonotonyTest {
  private static final int SEEDS = 8;
  private static final double SLACK = 0.97;

  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void morePower(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Object[] link = link(random);
    double dbm = random.nextDouble(5, 30);
    assertNoWorse(
        link,
        new Object[] {"radio.txPowerDbm", dbm, "uplink.maxPowerDbm", dbm},
        new Object[] {"radio.txPowerDbm", dbm + 3, "uplink.maxPowerDbm", dbm + 3});
  }

  @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
  void aHigherTargetForTheUplinksPower(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Object[] link = Scenarios.concat(link(random), "carrier.direction", "uplink");
    double dbm = random.nextDouble(-110, -70);
    assertNoWorse(
        link,
        new Object[] {"uplink.p0Dbm", dbm},
        new Object[] {"uplink.p0Dbm", dbm + random.nextDouble(3, 30)});
  }

  @Property(tries = 12, seed = "3", shrinking = ShrinkingMode.OFF)
  void moreAntennas(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Object[] link = link(random);
    String end = random.nextBoolean() ? "radio.gnbAntennas" : "radio.ueAntennas";
    int antennas = 1 + random.nextInt(2);
    assertNoWorse(link, new Object[] {end, antennas}, new Object[] {end, 2 * antennas});
  }

  @Property(tries = 12, seed = "4", shrinking = ShrinkingMode.OFF)
  void moreAllowedLayers(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Object[] link = Scenarios.concat(link(random), "radio.gnbAntennas", 4, "radio.ueAntennas", 4);
    assertNoWorse(
        link, new Object[] {"csi.maxRank", 1 + random.nextInt(3)}, new Object[] {"csi.maxRank", 4});
  }

  @Property(tries = 12, seed = "5", shrinking = ShrinkingMode.OFF)
  void aLongerDelayBudget(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Object[] link = link(random);
    int bits = random.nextInt(2000, 40_000);
    double budgetMs = random.nextDouble(3, 10);
    assertNoWorse(
        link,
        new Object[] {"traffic", List.of(Scenarios.packets("a", bits, 200, budgetMs, 0.1))},
        new Object[] {"traffic", List.of(Scenarios.packets("a", bits, 200, 2 * budgetMs, 0.1))});
  }

  private static Object[] link(SplittableRandom random) {
    return new Object[] {
      "schedulers",
      List.of(Scenarios.pick(random, "first-fit", "packer")),
      "traffic",
      Scenarios.FULL_BUFFER,
      "slots",
      150,
      "warmupSlots",
      50,
      "mapSlots",
      0,
      "carrier.bandwidthMhz",
      10,
      "carrier.direction",
      Scenarios.pick(random, "downlink", "uplink"),
      "cell.distancesM",
      List.of(random.nextDouble(40, 400)),
      "radio.gnbAntennas",
      1 << random.nextInt(3),
      "radio.ueAntennas",
      1 << random.nextInt(3),
      "channel.model",
      Scenarios.pick(random, "epa", "eva", "tdl-c"),
      "csi.cqi",
      Scenarios.pick(random, "subband", "differential", "wideband"),
      "link.model",
      Scenarios.pick(random, "ideal", "harq"),
      "link.receiver",
      Scenarios.pick(random, "ideal", "realistic")
    };
  }

  private static void assertNoWorse(Object[] link, Object[] less, Object[] more) {
    assertThat(goodputMbps(Scenarios.concat(link, more)))
        .as(
            "%s against %s on %s",
            Arrays.toString(more), Arrays.toString(less), Arrays.toString(link))
        .isGreaterThanOrEqualTo(SLACK * goodputMbps(Scenarios.concat(link, less)));
  }

  private static double goodputMbps(Object[] settings) {
    Scenario scenario = Scenarios.of(settings);
    return IntStream.range(0, SEEDS)
            .mapToDouble(
                seed -> Figures.of(scenario, Scenarios.run(scenario, 1, seed), 0, 0).goodputMbps())
            .sum()
        / SEEDS;
  }
}
