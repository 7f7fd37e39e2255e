package org.nrsched.benchmarks;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A scheduler on the slots that it meets in five drops of the paper's study. */
public class Recorded extends OneSlotAtATime {
  @Param({"packer:deadline", "packer:mlwdf"})
  public String scheduler = "";

  @Param({"30", "60"})
  public int ues;

  @Setup
  public void setUp() {
    prepare(scheduler, Workloads.recorded(scheduler, ues, 5));
  }
}
