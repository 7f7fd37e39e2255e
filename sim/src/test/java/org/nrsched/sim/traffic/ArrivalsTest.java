package org.nrsched.sim.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nrsched.core.testing.Shared;
import org.nrsched.sim.Scenarios;
import org.nrsched.sim.deployment.Streams;
import org.nrsched.sim.scenario.TrafficClass;

class ArrivalsTest {
  private static final int SLOTS = 200_000;

  @Test
  void poissonCountsHaveEqualMeanAndVariance() {
    Map<Integer, Long> perSlot =
        packets(Scenarios.packets("a", 100, 1200, 6, 0.1)).stream()
            .collect(Collectors.groupingBy(Packet::arrivalSlot, Collectors.counting()));
    double mean = perSlot.values().stream().mapToDouble(count -> count).sum() / SLOTS;
    assertThat(mean).isCloseTo(0.6, within(0.01));
    assertThat(
            perSlot.values().stream().mapToDouble(count -> count * count).sum() / SLOTS
                - mean * mean)
        .isCloseTo(0.6, within(0.01));
  }

  @Test
  void periodicPacketsKeepTheirPeriod() {
    List<Packet> packets =
        packets(
            Scenarios.traffic(
                "name", "a", "model", "periodic", "packetBits", 100, "packetsPerSecond", 100.0));
    assertThat(gaps(packets)).hasSize(9999).containsOnly(20);
  }

  @Test
  void xrFramesJitterInTimeAndSizeWithinTheirBounds() {
    List<Packet> frames =
        packets(
            Scenarios.traffic(
                "name", "a", "model", "xr", "packetBits", 100_000, "packetsPerSecond", 50.0));
    assertThat(gaps(frames)).allMatch(slots -> slots >= 24 && slots <= 56).contains(30, 50);
    assertThat(frames.stream().mapToInt(Packet::bits).average().orElseThrow())
        .isCloseTo(100_000, withinPercentage(1));
    assertThat(
            Math.sqrt(
                frames.stream()
                    .mapToDouble(frame -> Math.pow(frame.bits() - 100_000, 2))
                    .average()
                    .orElseThrow()))
        .isCloseTo(10_500, withinPercentage(5));
  }

  @Test
  void aTraceLoopsFromItsStartingPoint() {
    Arrivals arrivals =
        Arrivals.replay(
            new PacketTrace(new double[] {0, 1, 4}, 5, new int[] {10, 20, 30}), 0.5, 0.5);
    List<Packet> packets = new ArrayList<>();
    IntStream.range(0, 12).forEach(slot -> arrivals.collect(slot, packets));
    assertThat(packets.stream().map(packet -> packet.bits() + "@" + packet.arrivalSlot()))
        .containsExactly("20@1", "30@7", "10@9", "20@11");
  }

  @Test
  void everyFiveQiHasTheStandardsTargets() {
    for (Shared.Row row : Shared.csv("3gpp/5qi.csv")) {
      int fiveQi = row.integer("five_qi");
      boolean delayCritical = fiveQi >= 82 && fiveQi <= 90;
      TrafficClass traffic = Scenarios.traffic("name", "a", "fiveQi", fiveQi);
      assertThat(TrafficClass.errorRate(fiveQi)).isEqualTo(row.number("packet_error_rate"));
      assertThat(List.of(traffic.budgetMs(), traffic.lossTarget()))
          .containsExactly(
              row.number("delay_budget_ms"),
              delayCritical ? row.number("packet_error_rate") : 0.02);
    }
  }

  private static List<Integer> gaps(List<Packet> packets) {
    return IntStream.range(1, packets.size())
        .mapToObj(i -> packets.get(i).arrivalSlot() - packets.get(i - 1).arrivalSlot())
        .toList();
  }

  private static List<Packet> packets(TrafficClass traffic) {
    Arrivals arrivals = Arrivals.of(traffic, 0.5, new Streams(1, 0).traffic(0));
    List<Packet> packets = new ArrayList<>();
    IntStream.range(0, SLOTS).forEach(slot -> arrivals.collect(slot, packets));
    return packets;
  }
}
