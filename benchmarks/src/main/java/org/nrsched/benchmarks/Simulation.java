package org.nrsched.benchmarks;

import org.nrsched.core.Catalog;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.PlainChannel;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.threads.Crew;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Warmup;

/** Everything in one slot of the paper's study, at 30 UEs with JADE. */
public class Simulation extends Measured {
  private final Catalog catalog = Catalog.installed();
  private final Drop ideal =
      new Drop(Workloads.paper("schedulers=jade"), Traces.NONE, 30, Workloads.SEED);
  private final Drop harq =
      new Drop(
          Workloads.paper("schedulers=jade", "link.model=harq"), Traces.NONE, 30, Workloads.SEED);

  @Benchmark
  @OperationsPerInvocation(SLOTS)
  public DropResult ideal() {
    return ideal.run(catalog, DropListener.NONE);
  }

  @Benchmark
  @OperationsPerInvocation(SLOTS)
  public DropResult harq() {
    return harq.run(catalog, DropListener.NONE);
  }

  @Benchmark
  @OperationsPerInvocation(SLOTS)
  @Warmup(iterations = 1, time = 1)
  @Measurement(iterations = 2, time = 1)
  public DropResult idealOnPlainKernels() {
    return ideal.start(catalog, DropListener.NONE, Crew.ALONE, PlainChannel::factory).runToEnd();
  }
}
