package org.nrsched.sim.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.nrsched.sim.scenario.TrafficClass;

/** One UE's packets. A packet that arrives during a slot can be sent in that slot. */
public final class Arrivals {
  /** The size of an XR frame varies by this share of its mean, up to half of it (TR 38.838). */
  private static final double FRAME_SIZE_SIGMA = 0.105;

  private static final double DEFAULT_JITTER_MS = 2;

  private record Arrival(double timeMs, int bits) {}

  private final Supplier<Arrival> process;
  private final double slotMs;
  private Arrival next;

  private Arrivals(Supplier<Arrival> process, double slotMs) {
    this.process = process;
    this.slotMs = slotMs;
    next = process.get();
  }

  /** Makes the arrivals of any model but {@code trace}. */
  public static Arrivals of(TrafficClass traffic, double slotMs, UniformRandomProvider random) {
    return new Arrivals(
        switch (traffic.model()) {
          case POISSON, FTP3 -> poisson(traffic, random);
          case PERIODIC -> periodic(traffic, random);
          case XR -> frames(traffic, random);
          case FULL_BUFFER -> () -> new Arrival(Double.POSITIVE_INFINITY, 0);
          case TRACE -> throw new IllegalArgumentException("a trace is needed");
        },
        slotMs);
  }

  /** Replays a trace in a loop, from {@code startMs} into it. */
  public static Arrivals replay(PacketTrace trace, double startMs, double slotMs) {
    int rows = trace.bits().length;
    long skipped = Arrays.stream(trace.timesMs()).filter(timeMs -> timeMs < startMs).count();
    return new Arrivals(
        numbered(
            index -> {
              long laps = (skipped + index) / rows;
              int row = (int) ((skipped + index) % rows);
              return new Arrival(
                  laps * trace.durationMs() + trace.timesMs()[row] - startMs, trace.bits()[row]);
            }),
        slotMs);
  }

  /** Adds the packets of a slot. Call it for each slot in turn. */
  public void collect(int slot, List<Packet> packets) {
    for (; next.timeMs() < (slot + 1) * slotMs; next = process.get()) {
      packets.add(new Packet(slot, next.bits()));
    }
  }

  private static Supplier<Arrival> poisson(TrafficClass traffic, UniformRandomProvider random) {
    ContinuousSampler gapsMs = ZigguratSampler.Exponential.of(random, periodMs(traffic));
    int bits = traffic.meanPacketBits();
    double[] clockMs = {0};
    return () -> {
      clockMs[0] += gapsMs.sample();
      return new Arrival(clockMs[0], bits);
    };
  }

  private static Supplier<Arrival> periodic(TrafficClass traffic, UniformRandomProvider random) {
    double phase = random.nextDouble();
    double periodMs = periodMs(traffic);
    int bits = traffic.meanPacketBits();
    return numbered(index -> new Arrival((index + phase) * periodMs, bits));
  }

  private static Supplier<Arrival> frames(TrafficClass traffic, UniformRandomProvider random) {
    Supplier<Arrival> steady = periodic(traffic, random);
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    double jitterMs = Objects.requireNonNullElse(traffic.jitterMs(), DEFAULT_JITTER_MS);
    return () -> {
      Arrival frame = steady.get();
      double size = 1 + FRAME_SIZE_SIGMA * truncated(normal, 0.5 / FRAME_SIZE_SIGMA);
      return new Arrival(
          frame.timeMs() + jitterMs * truncated(normal, 2), (int) Math.ceil(size * frame.bits()));
    };
  }

  private static double truncated(ContinuousSampler normal, double limit) {
    double value = normal.sample();
    return Math.abs(value) <= limit ? value : truncated(normal, limit);
  }

  private static double periodMs(TrafficClass traffic) {
    return 1000 / traffic.meanPacketsPerSecond();
  }

  private static Supplier<Arrival> numbered(LongFunction<Arrival> arrival) {
    long[] count = {0};
    return () -> arrival.apply(count[0]++);
  }
}
