package org.nrsched.study.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.input.text.JsonOutput;
import org.nrsched.input.text.Lines;
import org.nrsched.input.text.Numbers;

/** The stored form of a {@link Manifest}, in every format version so far. */
final class ManifestFile {
  private static final String OPENING = "{\n  \"formatVersion\" : ";

  private static final String VERSION = "formatVersion";
  private static final List<String> FIRST_FIELDS =
      List.of(VERSION, "traceFingerprint", "traceNotes", "settings", "points");
  private static final List<String> LATER_FIELDS = List.of("modelVersion", "fingerprints");

  private ManifestFile() {}

  static String encode(Manifest manifest) {
    return JsonOutput.pretty(manifest);
  }

  static Manifest read(Location file) {
    try {
      byte[] text = text(file);
      Map<String, String> fields = StoredJson.outline(text);
      checkVersion(file, fields);
      boolean isFirstFormat = "1".equals(fields.get(VERSION));
      if (!fields.keySet().containsAll(FIRST_FIELDS)
          || !(isFirstFormat || fields.keySet().containsAll(LATER_FIELDS))) {
        throw new BadInputException(
            file,
            new String(text, UTF_8).isBlank()
                ? "is damaged: it is empty"
                : "is not the manifest of a study");
      }
      Manifest stored = requireNonNull(StoredJson.read(text, Manifest.class));
      return isFirstFormat ? stamped(stored) : stored;
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  /**
   * Returns whether nrsched wrote the file, as far as damage lets it tell. It rejects a later
   * format, whose files this release may not know.
   */
  static boolean isOurs(Location file) throws IOException {
    Map<String, String> fields;
    try {
      fields = StoredJson.outline(text(file));
    } catch (BadInputException | IOException damaged) {
      try (InputStream in = file.open()) {
        return OPENING.equals(new String(in.readNBytes(OPENING.length()), UTF_8));
      }
    }
    checkVersion(file, fields);
    return fields.containsKey(VERSION) && fields.containsKey("traceFingerprint");
  }

  private static Manifest stamped(Manifest first) {
    return new Manifest(
        first.formatVersion(),
        DropFile.UNSTAMPED_MODEL,
        first.satisfiedShare(),
        first.traceSlots(),
        first.traceFingerprint(),
        null,
        first.traceNotes(),
        first.settings(),
        List.of(),
        first.points());
  }

  private static byte[] text(Location file) {
    try (Lines lines = Lines.of(file)) {
      return lines.rest(Lines.MAX_LINE_CHARS).getBytes(UTF_8);
    }
  }

  private static void checkVersion(Location file, Map<String, String> fields) {
    String version = fields.getOrDefault(VERSION, "");
    if (Numbers.isPlain(version) && Double.parseDouble(version) > Manifest.FORMAT_VERSION) {
      throw new BadInputException(
          file,
          "format version "
              + version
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
