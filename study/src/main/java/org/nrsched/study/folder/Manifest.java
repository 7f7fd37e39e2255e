package org.nrsched.study.folder;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nrsched.input.load.TraceLoader;
import org.nrsched.sim.Drop;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.scenario.Variant;

/**
 * What {@code study.json} holds: all that a study's folder needs beside its scenario and drops.
 *
 * @param formatVersion the version of the folder's layout
 * @param modelVersion the {@link Drop#MODEL_VERSION} that made the drops
 * @param satisfiedShare the target of a search for capacity; null for a plain run
 * @param traceSlots whether each drop keeps its slots
 * @param traceFingerprint a hash of the measurements that were replayed
 * @param fileFingerprint a hash of the files of those measurements; null before format 3
 * @param traceNotes what was filled or skipped in the traces
 * @param settings the settings that the drops depend on, by path
 * @param fingerprints the hash that stamps the drops of each variant; none in format 1
 * @param points what the finished study consists of; empty until then
 */
public record Manifest(
    int formatVersion,
    int modelVersion,
    @Nullable Double satisfiedShare,
    boolean traceSlots,
    String traceFingerprint,
    @Nullable String fileFingerprint,
    List<String> traceNotes,
    Map<String, String> settings,
    List<String> fingerprints,
    List<Size> points) {
  public static final int FORMAT_VERSION = 3;

  /** A point, its number of seeds, and the length of its drops if that is not the scenario's. */
  public record Size(int variant, int ues, int seeds, @Nullable DropLength length) {}

  /** Describes a study that is about to run, on the traces that {@code loader} has read. */
  public static Manifest of(
      Scenario scenario,
      List<Variant> variants,
      List<Traces> tracesOfVariant,
      TraceLoader loader,
      @Nullable Double satisfiedShare,
      boolean traceSlots) {
    return new Manifest(
        FORMAT_VERSION,
        Drop.MODEL_VERSION,
        satisfiedShare,
        traceSlots,
        loader.fingerprint(),
        loader.fileFingerprint(),
        loader.notes(),
        FixedSettings.of(scenario),
        Fingerprints.of(variants, tracesOfVariant),
        List.of());
  }

  public Manifest finished(List<Point> all) {
    return new Manifest(
        formatVersion,
        modelVersion,
        satisfiedShare,
        traceSlots,
        traceFingerprint,
        fileFingerprint,
        traceNotes,
        settings,
        fingerprints,
        all.stream()
            .map(
                point ->
                    new Size(point.variant().index(), point.ues(), point.seeds(), point.length()))
            .toList());
  }

  /** Returns the curves of one variant of a search for capacity. */
  public CapacityCurves curves(List<Point> ofVariant) {
    return new CapacityCurves(ofVariant, Objects.requireNonNull(satisfiedShare));
  }

  /**
   * Returns the stamp of a drop that holds the point's first schedulers. Before model 3, a drop
   * always held all schedulers.
   */
  public String fingerprint(Point point, int schedulers) {
    int variant = point.variant().index();
    List<String> names = point.scenario().schedulers();
    String runs =
        modelVersion < 3
            ? ""
            : "-" + Fingerprints.ofSchedulers(names.subList(0, Math.min(names.size(), schedulers)));
    return variant < fingerprints.size()
        ? fingerprints.get(variant) + point.lengthSuffix() + runs
        : "";
  }
}
