package org.nrsched.benchmarks;

import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each scheduler on 273 RBs, by the number of UEs that have data. */
public class Waiting extends OneSlotAtATime {
  @Param({"dase", "date", "first-fit", "jade", "leap", "type0", "packer"})
  public String scheduler = "";

  @Param({"30", "100", "300", "1000"})
  public int ues;

  @Setup
  public void setUp() {
    prepare(scheduler, Workloads.allWaiting(ues, 6000 / ues + 20));
  }
}
