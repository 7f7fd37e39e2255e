package org.nrsched.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings that all benchmarks inherit. */
@State(Scope.Thread)
@Fork(
    value = 1,
    jvmArgs = {
      "-XX:+UseParallelGC",
      "-Xmn64m",
      "-Xms128m",
      "-XX:InlineSmallCode=1000",
      "-XX:FreqInlineSize=150",
      "--add-modules=jdk.incubator.vector"
    })
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public abstract class Measured {
  static final int SLOTS = 1200;
}
