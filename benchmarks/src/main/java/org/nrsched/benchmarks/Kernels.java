package org.nrsched.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.csi.Report;
import org.nrsched.sim.deployment.Deployment;
import org.nrsched.sim.deployment.Streams;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** Fading, MMSE and the codebook search alone, for one slot of the paper's study. */
public class Kernels extends Measured {
  private static final int CYCLES_PER_STEP = 6;
  private static final int STEPS = 100_000;

  private final Scenario scenario = Workloads.paper();
  private long state = 1;

  @Benchmark
  @OperationsPerInvocation(SLOTS)
  public int ues30() {
    return sumRanks(30);
  }

  @Benchmark
  @OperationsPerInvocation(SLOTS)
  public int ues300() {
    return sumRanks(300);
  }

  /** The same loops with the compiler's vectoriser off, which shows that it works on them. */
  @Benchmark
  @OperationsPerInvocation(SLOTS)
  @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
  public int ues30NotVectorised() {
    return sumRanks(30);
  }

  /**
   * The time of one clock cycle, from a chain of one-cycle steps, to work out the peak FMA rate.
   */
  @Benchmark
  @OperationsPerInvocation(CYCLES_PER_STEP * STEPS)
  @OutputTimeUnit(TimeUnit.NANOSECONDS)
  public long clockCycle() {
    long x = state;
    for (int step = 0; step < STEPS; step++) {
      x ^= x << 13;
      x ^= x >>> 7;
      x ^= x << 17;
    }
    state = x;
    return x;
  }

  private int sumRanks(int ues) {
    Deployment deployment = new Deployment(scenario, Traces.NONE);
    UeChannel.Factory factory = deployment.channels();
    List<UeChannel> channels =
        IntStream.range(0, ues)
            .mapToObj(ue -> new Streams(Workloads.SEED, ue))
            .map(
                streams ->
                    factory.create(
                        deployment.placements(streams.seed()).apply(streams.ue()).attachment(),
                        streams))
            .toList();
    Air silence = new Air(1, false);
    Report[] reports = new Report[ues];
    int sum = 0;
    for (int slot = 0; slot < SLOTS; slot++) {
      for (int ue = 0; ue < ues; ue++) {
        reports[ue] = channels.get(ue).measure(slot, reports[ue], silence);
        sum += reports[ue].rank();
      }
    }
    return sum;
  }
}
