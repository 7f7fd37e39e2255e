package org.nrsched.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;

/** Finds the logs in a folder and below it. */
public final class LogFiles {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** Puts ue2 before ue10. */
  public static final Comparator<String> NATURAL_ORDER =
      Comparator.comparing(LogFiles::sortKey).thenComparing(Comparator.naturalOrder());

  private static final Pattern HIDDEN = Pattern.compile("(?i)([._~]|readme|licen[cs]e).*");
  private static final Pattern LOG =
      Pattern.compile("(?i).*\\.(log|csv|tsv|txt|dat|json|jsonl|ndjson)(\\.gz)?");
  private static final int MAX_DEPTH = 8;
  private static final int MAX_ENTRIES = 100_000;

  private final List<Location> logs = new ArrayList<>();
  private final List<String> others = new ArrayList<>();
  private int entries;

  private LogFiles() {}

  /** Returns the logs in natural order, and adds a remark on any other files. */
  public static List<Location> in(Location folder, Findings findings) {
    LogFiles files = new LogFiles();
    files.visit(folder, 0);
    if (files.logs.isEmpty()) {
      throw new BadInputException(
          folder, "the folder has no .log, .csv, .tsv, .txt, .dat, .json or .jsonl file");
    }
    if (!files.others.isEmpty()) {
      findings.remark(
          files.others.size()
              + " files of other kinds are not read: "
              + Names.shorten(String.join(", ", files.others), 200));
    }
    return files.logs;
  }

  private void visit(Location folder, int depth) {
    List<Location> inside;
    try {
      inside = folder.list();
    } catch (IOException e) {
      throw BadInputException.unreadable(folder, e);
    }
    entries += inside.size();
    if (entries > MAX_ENTRIES || depth > MAX_DEPTH) {
      throw new BadInputException(
          folder,
          "a folder of traces may have " + MAX_ENTRIES + " entries and " + MAX_DEPTH + " levels");
    }
    for (Location entry :
        inside.stream()
            .filter(entry -> !HIDDEN.matcher(entry.name()).matches())
            .sorted(Comparator.comparing(Location::name, NATURAL_ORDER))
            .toList()) {
      if (entry.isFolder()) {
        visit(entry, depth + 1);
      } else if (LOG.matcher(entry.name()).matches()) {
        logs.add(entry);
      } else {
        others.add(entry.name());
      }
    }
  }

  private static String sortKey(String name) {
    return DIGITS
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(
            digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
  }
}
