package org.nrsched.sim.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.sim.scenario.Scenario;

/** One scheduler at one point of a study. Drops are added in the order of their seeds. */
public final class SchedulerSummary {
  /** The cell is cut into this many rings of equal width. */
  public static final int RINGS = 8;

  private final Scenario scenario;
  private final int index;
  private final List<ClassSummary> classes = new ArrayList<>();
  private final List<Tally> rings = Stream.generate(Tally::new).limit(RINGS).toList();
  private final int[] ringUes = new int[RINGS];
  private DropResult.Work work = DropResult.Work.NONE;
  private DropResult.OptimumShare optimum = DropResult.OptimumShare.NONE;
  private double furthestM = Double.NaN;
  private @Nullable Timeline timeline;

  public SchedulerSummary(Scenario scenario, int index) {
    this.scenario = scenario;
    this.index = index;
    scenario.traffic().forEach(traffic -> classes.add(new ClassSummary(scenario, traffic)));
    classes.add(new ClassSummary(scenario, null));
  }

  public void add(DropResult drop) {
    DropResult.Cells network = drop.network();
    // Shadowing and beams attach many UEs to a site that is not their nearest.
    furthestM = network == null ? scenario.cell().furthestM() : 2 * network.reachM();
    classes.forEach(summary -> summary.add(drop, index));
    for (int ring = 0; ring < RINGS; ring++) {
      int wanted = ring;
      int[] ues =
          IntStream.range(0, drop.ues().size())
              .filter(ue -> ringOf(drop.ues().get(ue).distanceM()) == wanted)
              .toArray();
      rings.get(ring).addAll(Figures.of(scenario, drop, index, ues).tally());
      ringUes[ring] += ues.length;
    }
    DropResult.Run run = drop.runs().get(index);
    Timeline course = run.timeline();
    if (course != null) {
      timeline = timeline == null ? course : timeline.plus(course);
    }
    work = work.plus(run.work());
    optimum = optimum.plus(run.optimum());
  }

  /** Returns the scheduler as the user wrote it. */
  public String name() {
    return scenario.schedulers().get(index);
  }

  /** Returns each class, and then all of them together. */
  public List<ClassSummary> classes() {
    return classes;
  }

  public ClassSummary all() {
    return classes.get(classes.size() - 1);
  }

  /** Returns whether queues were still growing at the end, so that its loss is understated. */
  public boolean isUnsteady() {
    return !all().steady().orElse(true);
  }

  public double ringCentreM(int ring) {
    return nearestM() + (ring + 0.5) * ringWidthM();
  }

  public double ringGoodputPerUeMbps(int ring) {
    return rings.get(ring).get(Counter.BITS_DELIVERED) / scenario.seconds() / 1e6 / ringUes[ring];
  }

  public double ringLossRate(int ring) {
    return (double) rings.get(ring).packetsLost() / rings.get(ring).packetsEnded();
  }

  /** Returns the mean timeline of the drops; nothing if they are of an earlier format. */
  public List<Timeline.Bin> timeline() {
    return timeline == null ? List.of() : timeline.mean(scenario, all().seeds());
  }

  public DropResult.Work work() {
    return work;
  }

  public DropResult.OptimumShare optimum() {
    return optimum;
  }

  /** Frees what grows with the number of UEs, once the last drop has been added. */
  public void compact() {
    for (ClassSummary summary : classes) {
      summary.throughputsMbps().keepOnlyPercentiles();
      summary.sinrsDb().keepOnlyPercentiles();
    }
  }

  private int ringOf(double distanceM) {
    return Math.min(RINGS - 1, (int) ((distanceM - nearestM()) / ringWidthM()));
  }

  private double ringWidthM() {
    return (furthestM - nearestM()) / RINGS;
  }

  private double nearestM() {
    return scenario.network() == null ? scenario.cell().nearestM() : 0;
  }
}
