package org.nrsched.study.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import org.nrsched.core.internal.Names;
import org.nrsched.study.input.BadInputException;
import org.nrsched.study.input.Lines;
import org.nrsched.study.input.Location;

/** The stored form of a {@link Manifest}, in every format version so far. */
final class ManifestFile {
  private static final String OPENING = "{\n  \"formatVersion\" : ";

  private ManifestFile() {}

  static String encode(Manifest manifest) {
    return DropFile.JSON.valueToTree(manifest).toPrettyString().replace("\r", "") + "\n";
  }

  static Manifest read(Location file) {
    JsonNode json = parse(file);
    checkVersion(file, json);
    if (json instanceof ObjectNode fields && json.path("formatVersion").asInt() == 1) {
      fields.put("modelVersion", DropFile.UNSTAMPED_MODEL).putArray("fingerprints");
    }
    boolean whole =
        Stream.of("formatVersion", "modelVersion", "traceFingerprint").allMatch(json::hasNonNull)
            && Stream.of("traceNotes", "settings", "fingerprints", "points")
                .map(json::path)
                .allMatch(
                    part ->
                        part.isContainerNode() && part.valueStream().noneMatch(JsonNode::isNull));
    if (!whole) {
      throw new BadInputException(
          file,
          json.isMissingNode() ? "is damaged: it is empty" : "is not the manifest of a study");
    }
    try {
      return DropFile.JSON.treeToValue(json, Manifest.class);
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  /**
   * Returns whether nrsched wrote the file, as far as damage lets it tell. It rejects a later
   * format, whose files this release may not know.
   */
  static boolean isOurs(Location file) throws IOException {
    JsonNode json;
    try {
      json = parse(file);
    } catch (BadInputException damaged) {
      try (InputStream in = file.open()) {
        return OPENING.equals(new String(in.readNBytes(OPENING.length()), UTF_8));
      }
    }
    checkVersion(file, json);
    return json.has("formatVersion") && json.has("traceFingerprint");
  }

  private static JsonNode parse(Location file) {
    try (Lines lines = Lines.of(file)) {
      return DropFile.JSON.readTree(lines.rest(Lines.MAX_LINE_CHARS));
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  private static void checkVersion(Location file, JsonNode json) {
    if (json.path("formatVersion").asInt() > Manifest.FORMAT_VERSION) {
      throw new BadInputException(
          file,
          "format version "
              + json.get("formatVersion")
              + " is from a later nrsched; this one reads up to version "
              + Manifest.FORMAT_VERSION);
    }
  }

  private static BadInputException damaged(Location file, IOException e) {
    return new BadInputException(
        file,
        "is damaged ("
            + Names.shorten(BadInputException.reason(e))
            + "); restore it, or replace the study with --overwrite",
        e);
  }
}
