package org.nrsched.sim.traffic;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;

/** What the settings alone show to be wrong with a class. Such a scenario still runs. */
public final class TrafficWarnings {
  private TrafficWarnings() {}

  /** Returns the warnings, given the traces of each class by its name. */
  public static List<String> of(Scenario scenario, Map<String, List<PacketTrace>> traces) {
    return scenario.traffic().stream()
        .filter(traffic -> !traffic.isFullBuffer())
        .flatMap(
            traffic ->
                Stream.of(
                    burstVolume(traffic, traces.getOrDefault(traffic.name(), List.of())),
                    timing(scenario, traffic)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> burstVolume(TrafficClass traffic, List<PacketTrace> traces) {
    int mostBytes = traffic.maxBurstBytes().orElse(Integer.MAX_VALUE);
    int bits =
        traffic.model() == TrafficClass.Model.TRACE
            ? traces.stream().flatMapToInt(trace -> Arrays.stream(trace.bits())).max().orElse(0)
            : traffic.meanPacketBits();
    long bytes = (bits + 7L) / 8;
    return bytes <= mostBytes
        ? Optional.empty()
        : Optional.of(
            "Warning: the class %s has packets of %d bytes, but the maximum data burst volume (MDBV) of 5QI %d is %d bytes. A network need not meet the delay budget for a larger burst (TS 23.501 5.7.3.7); nrsched judges every packet by it."
                .formatted(traffic.name(), bytes, traffic.fiveQi(), mostBytes));
  }

  private static Optional<String> timing(Scenario scenario, TrafficClass traffic) {
    Frame frame = new Frame(scenario);
    double slotMs = scenario.carrier().slotMs();
    int[] delaySlots =
        IntStream.range(0, frame.periodSlots())
            .map(slot -> frame.firstChanceSlot(slot) - slot + 1)
            .sorted()
            .toArray();
    long late =
        Arrays.stream(delaySlots).filter(slots -> slots > traffic.budgetSlots(slotMs)).count();
    if (late <= traffic.lossTarget() * delaySlots.length) {
      return Optional.empty();
    }
    return Optional.of(
        "Warning: timing limits the class %s. Even in an idle cell, a packet takes up to %s ms, waiting for %s. That exceeds the delay budget of %s ms for a packet that arrives in %s."
            .formatted(
                traffic.name(),
                plain(delaySlots[delaySlots.length - 1] * slotMs),
                scenario.sharedChannel().firstWait(),
                plain(traffic.budgetMs()),
                late == delaySlots.length
                    ? "any slot"
                    : late + " of every " + delaySlots.length + " slots"));
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
