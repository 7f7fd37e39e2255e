package org.nrsched.study.run;

import java.util.Locale;
import org.nrsched.sim.deployment.Footprint;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SettingException;
import org.nrsched.study.scenario.Variant;

/** Holds drops against the heap that a platform gives them. */
public record Memory(long heapBytes, String howToRaise) {
  private static final double GIB = 1L << 30;

  /** Returns this JVM's. */
  public static Memory local() {
    return new Memory(Runtime.getRuntime().maxMemory(), "NRSCHED_OPTS=-Xmx%dg");
  }

  /**
   * Returns how many drops of a point fit at once. It refuses a network of which not even one does.
   */
  int dropsAtOnce(Variant variant, Traces files, int ues) {
    Scenario scenario = variant.scenario();
    long dropBytes = Footprint.dropBytes(scenario, files, ues);
    long fitting = (heapBytes - Footprint.FIXED_BYTES) / dropBytes;
    int cells = files.cellCount(scenario);
    double neededGib = (dropBytes + Footprint.FIXED_BYTES) / GIB;
    variant
        .draft()
        .check(
            () ->
                SettingException.check(
                    fitting > 0 || scenario.network() == null,
                    "network",
                    String.format(
                        Locale.ROOT,
                        "%d cells with %d UEs need about %.1f GB, and Java has %.1f GB. Give it"
                            + " more with %s, or lower the UEs, the antennas or"
                            + " network.strongInterferers",
                        cells,
                        scenario.totalUes(ues, cells),
                        neededGib,
                        heapBytes / GIB,
                        howToRaise.formatted((long) Math.ceil(1.15 * neededGib)))));
    return (int) Math.max(1, Math.min(fitting, StudyRequest.MAX_THREADS));
  }
}
