package org.nrsched.study.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.input.text.JsonOutput;
import org.nrsched.sim.Drop;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;

/**
 * A drop's stored form: gzipped JSON, whose checksum shows damage. It is stamped with the model's
 * version and the fingerprint of its variant.
 */
public final class DropFile {

  /** The model of format 1, which had no stamps. */
  static final int UNSTAMPED_MODEL = 1;

  static final String MODEL = "modelVersion";
  static final String FINGERPRINT = "fingerprint";

  /** The stamp comes first in the file, and the drop's own fields follow it. */
  private record Stamped(int modelVersion, String fingerprint, @JsonUnwrapped DropResult drop) {}

  private DropFile() {}

  public static byte[] encode(DropResult result, String fingerprint) {
    Stamped json = new Stamped(Drop.MODEL_VERSION, fingerprint, result);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(JsonOutput.compact(json).getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Returns a drop with the runs of an encoded one after its own. */
  public static byte[] extend(DropResult stored, byte[] more, String fingerprint)
      throws IOException {
    DropResult added = decode(unzip(new ByteArrayInputStream(more)));
    List<DropResult.Run> runs =
        Stream.concat(stored.runs().stream(), added.runs().stream()).toList();
    return encode(
        new DropResult(
            stored.formatVersion(),
            stored.seed(),
            stored.offeredRbs(),
            stored.ues(),
            runs,
            stored.network()),
        fingerprint);
  }

  /** The drop may lack the schedulers that were added last. */
  static DropResult read(Location file, Manifest study, Point point, int seed) {
    DropResult drop;
    Map<String, String> stamp;
    try (InputStream in = file.open()) {
      byte[] json = unzip(in);
      drop = decode(json);
      stamp = StoredJson.outline(json);
    } catch (IOException e) {
      throw unusable(file, e);
    }

    checkStamp(file, stamp, study, study.fingerprint(point, drop.runs().size()));
    if (!fits(drop, point, seed)) {
      throw unusable(file, "it belongs to another seed, UE count or study");
    }
    return drop;
  }

  static BadInputException unusable(Location file, IOException e) {
    return unusable(file, Names.shorten(BadInputException.reason(e)));
  }

  static BadInputException unusable(Location file, String cause) {
    return new BadInputException(
        file, "this drop cannot be used (" + cause + "); delete it, and --resume makes it again");
  }

  private static byte[] unzip(InputStream zipped) throws IOException {
    try (InputStream in = new GZIPInputStream(zipped, 1 << 14)) {
      return in.readAllBytes();
    }
  }

  private static DropResult decode(byte[] json) throws IOException {
    DropResult drop = StoredJson.read(json, DropResult.class);
    if (drop == null || drop.ues() == null || drop.runs() == null) {
      throw new IOException("it holds no drop");
    }
    return drop;
  }

  private static void checkStamp(
      Location file, Map<String, String> stamp, Manifest study, String fingerprint) {
    String model = stamp.getOrDefault(MODEL, Integer.toString(UNSTAMPED_MODEL));
    if (!model.equals(Integer.toString(study.modelVersion()))) {
      throw unusable(
          file,
          "it belongs to another study: model "
              + model
              + " made it, and model "
              + study.modelVersion()
              + " this one");
    }
    if (!stamp.getOrDefault(FINGERPRINT, "").equals(fingerprint)) {
      throw unusable(file, "it belongs to another study: its settings or traces differ");
    }
  }

  private static boolean fits(DropResult drop, Point point, int seed) {
    Scenario scenario = point.scenario();
    return drop.formatVersion() <= DropResult.FORMAT_VERSION
        && drop.seed() == seed
        && drop.ues().size() == scenario.totalUes(point.ues(), drop.cellCount())
        && drop.runs().size() <= scenario.schedulers().size()
        && drop.runs().stream()
            .allMatch(run -> run.timeline() == null || run.timeline().fits(scenario))
        && IntStream.range(0, drop.ues().size())
            .allMatch(
                ue ->
                    drop.ues().get(ue).trafficClass() == scenario.classOf(ue)
                        && drop.runs().stream()
                            .allMatch(
                                run ->
                                    run.ues().size() > ue
                                        && run.ues().get(ue).flows().size()
                                            == scenario.flowsOf(scenario.classOf(ue)).size()));
  }
}
