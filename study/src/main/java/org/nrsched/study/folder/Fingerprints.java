package org.nrsched.study.folder;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nrsched.input.FileHashes;
import org.nrsched.input.schema.Paths;
import org.nrsched.radio.channel.CqiTrace;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.traffic.PacketTrace;
import org.nrsched.study.scenario.Variant;

/**
 * Hashes of what a variant's drops depend on, beside the model, the UE count and the seed. Settings
 * at their defaults are left out, so that a release which adds one changes no fingerprint.
 */
final class Fingerprints {
  /** These settings do not change a drop's result. A trace is hashed by content, not by path. */
  private static final Pattern NOT_OF_A_DROP =
      Pattern.compile("name|ues|schedulers|seeds|maxSeeds|sweep\\[.*|.*\\.path");

  private interface Content {
    void writeTo(DataOutputStream out) throws IOException;
  }

  private Fingerprints() {}

  static List<String> of(List<Variant> variants, List<Traces> tracesOfVariant) {
    Map<Traces, String> hashes = new HashMap<>(); // Most sweeps replay the same traces throughout.
    return IntStream.range(0, variants.size())
        .mapToObj(
            i ->
                of(
                    variants.get(i).scenario(),
                    hashes.computeIfAbsent(
                        tracesOfVariant.get(i),
                        key -> hash(out -> write(tracesOfVariant.get(i), out)))))
        .toList();
  }

  /** Returns a short hash of the schedulers that a drop holds. */
  static String ofSchedulers(List<String> names) {
    return hash(out -> out.writeChars(String.join("\n", names))).substring(0, 16);
  }

  private static String of(Scenario scenario, String tracesHash) {
    Map<String, String> settings = new TreeMap<>(Paths.nonDefault(scenario));
    settings.keySet().removeIf(NOT_OF_A_DROP.asMatchPredicate());
    return hash(
        out -> {
          for (Map.Entry<String, String> setting : settings.entrySet()) {
            out.writeChars(setting.getKey() + ": " + setting.getValue() + "\n");
          }
          out.writeChars(tracesHash);
        });
  }

  private static void write(Traces traces, DataOutputStream out) throws IOException {
    for (CqiTrace trace : traces.cqi()) {
      out.writeChars(trace.digest());
    }
    for (PacketTrace trace :
        new TreeMap<>(traces.packets()).values().stream().flatMap(List::stream).toList()) {
      writeTimes(trace.timesMs(), trace.durationMs(), out);
      for (int bits : trace.bits()) {
        out.writeInt(bits);
      }
    }
    for (double number : traces.layoutNumbers().toArray()) {
      out.writeDouble(number);
    }
  }

  private static void writeTimes(double[] timesMs, double durationMs, DataOutputStream out)
      throws IOException {
    out.writeInt(timesMs.length);
    for (double timeMs : timesMs) {
      out.writeDouble(timeMs);
    }
    out.writeDouble(durationMs);
  }

  private static String hash(Content content) {
    try {
      MessageDigest digest = FileHashes.sha256();
      try (DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(
                  new DigestOutputStream(OutputStream.nullOutputStream(), digest)))) {
        content.writeTo(out);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
