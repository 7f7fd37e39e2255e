package org.nrsched.study.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.nrsched.core.internal.Names;
import org.nrsched.sim.Drop;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.study.input.BadInputException;
import org.nrsched.study.input.Location;

/**
 * A drop's stored form: gzipped JSON, whose checksum shows damage. It is stamped with the model's
 * version and the fingerprint of its variant.
 */
public final class DropFile {
  static final ObjectMapper JSON = new ObjectMapper();

  /** The model of format 1, which had no stamps. */
  static final int UNSTAMPED_MODEL = 1;

  private static final String MODEL = "modelVersion";
  private static final String FINGERPRINT = "fingerprint";

  private DropFile() {}

  public static byte[] encode(DropResult result, String fingerprint) {
    ObjectNode json =
        JSON.createObjectNode().put(MODEL, Drop.MODEL_VERSION).put(FINGERPRINT, fingerprint);
    json.setAll(JSON.<ObjectNode>valueToTree(result));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      JSON.writeValue(out, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Returns a drop with the runs of an encoded one after its own. */
  public static byte[] extend(DropResult stored, byte[] more, String fingerprint)
      throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(more))) {
      DropResult.Run[] added =
          JSON.treeToValue(JSON.readTree(in).get("runs"), DropResult.Run[].class);
      List<DropResult.Run> runs =
          Stream.concat(stored.runs().stream(), Arrays.stream(added)).toList();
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
  }

  /** The drop may lack the schedulers that were added last. */
  static DropResult read(Location file, Manifest study, Point point, int seed) {
    DropResult drop;
    try (InputStream raw = file.open();
        InputStream in = new GZIPInputStream(raw, 1 << 14)) {
      if (!(JSON.readTree(in.readAllBytes()) instanceof ObjectNode json)
          || !json.hasNonNull("ues")
          || !json.hasNonNull("runs")) {
        throw unusable(file, "it holds no drop");
      }
      checkStamp(file, json, study, point);
      drop = JSON.treeToValue(json.remove(List.of(MODEL, FINGERPRINT)), DropResult.class);
    } catch (IOException e) {
      throw unusable(file, e);
    }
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

  private static void checkStamp(Location file, JsonNode json, Manifest study, Point point) {
    int model = json.path(MODEL).asInt(UNSTAMPED_MODEL);
    if (model != study.modelVersion()) {
      throw unusable(
          file,
          "it belongs to another study: model "
              + model
              + " made it, and model "
              + study.modelVersion()
              + " this one");
    }
    if (!json.path(FINGERPRINT)
        .asText()
        .equals(study.fingerprint(point, json.path("runs").size()))) {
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
