package org.nrsched.study.run;

import java.util.Locale;
import org.nrsched.sim.deployment.Footprint;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.SettingException;
import org.nrsched.study.scenario.Variant;

/** The heap that a platform has for drops, and the option that raises it. */
public record HeapBudget(long heapBytes, String howToRaise) {
  private static final double GIB = 1L << 30;

  /** Returns this JVM's heap. */
  public static HeapBudget local() {
    return new HeapBudget(Runtime.getRuntime().maxMemory(), "NRSCHED_OPTS=-Xmx%dg");
  }

  /** Returns how many drops of a point fit at once. A point is refused if not even one fits. */
  int dropsAtOnce(Variant variant, Traces files, int ues) {
    Scenario scenario = variant.scenario();
    long dropBytes = Footprint.dropBytes(scenario, files, ues);
    long fitting = Footprint.roomBytes(heapBytes) / dropBytes;
    boolean isNetwork = scenario.network() != null;
    int cells = files.cellCount(scenario);
    long neededBytes = Footprint.heapBytes(dropBytes);
    variant
        .draft()
        .check(
            () ->
                SettingException.check(
                    fitting > 0,
                    isNetwork ? "network" : "ues",
                    "%s%d UEs need about %s, and Java has %s. Give it more with %s, or lower the UEs, the antennas, the flows%s"
                        .formatted(
                            isNetwork ? cells + " cells with " : "",
                            scenario.totalUes(ues, cells),
                            size(neededBytes),
                            size(heapBytes),
                            howToRaise.formatted((long) Math.ceil(1.15 * neededBytes / GIB)),
                            isNetwork
                                ? ", the schedulers or network.strongInterferers"
                                : " or the schedulers")));
    return (int) Math.min(fitting, StudyRequest.MAX_THREADS);
  }

  private static String size(long bytes) {
    return bytes < GIB ? (bytes >> 20) + " MB" : String.format(Locale.ROOT, "%.1f GB", bytes / GIB);
  }
}
