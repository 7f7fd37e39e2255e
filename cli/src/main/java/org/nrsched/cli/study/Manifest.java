package org.nrsched.cli.study;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code study.json} holds: all that a study's folder needs beside its scenario and drops.
 *
 * @param formatVersion the version of the folder's layout
 * @param satisfiedShare the target of a search for capacity; null for a plain run
 * @param traceSlots whether each drop keeps its slots
 * @param traceFingerprint a hash of the measurements that were replayed
 * @param traceNotes what was filled or skipped in them
 * @param settings those that the drops depend on, by path
 * @param points what the finished study consists of; empty until then
 */
public record Manifest(
    int formatVersion,
    @Nullable Double satisfiedShare,
    boolean traceSlots,
    String traceFingerprint,
    List<String> traceNotes,
    Map<String, String> settings,
    List<Size> points) {
  public static final int FORMAT_VERSION = 1;

  /** A point and its number of seeds. */
  public record Size(int variant, int ues, int seeds) {}

  public Manifest finished(List<Size> sizes) {
    return new Manifest(
        formatVersion, satisfiedShare, traceSlots, traceFingerprint, traceNotes, settings, sizes);
  }
}
