package org.nrsched.study.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.nrsched.input.Location;
import org.nrsched.input.text.Numbers;

/** Writes what programs read of a finished study: its CSV files and its slots. */
public final class OutputFiles {
  private OutputFiles() {}

  public static void write(StoredStudy results, StudyFolder folder) throws IOException {
    for (Map.Entry<String, Location.Content> file : csvFiles(results, folder).entrySet()) {
      folder.write(file.getKey(), file.getValue());
    }
    if (results.manifest().traceSlots()) {
      folder.write(StudyFolder.SLOTS, out -> joinSlots(results, folder, out));
    }
  }

  /** Returns the text of each CSV file by its name, and writes nothing. */
  public static Map<String, String> texts(StoredStudy results, StudyFolder folder) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Map.Entry<String, Location.Content> file : csvFiles(results, folder).entrySet()) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      try {
        file.getValue().writeTo(text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      texts.put(file.getKey(), text.toString(UTF_8));
    }
    return texts;
  }

  private static Map<String, Location.Content> csvFiles(StoredStudy results, StudyFolder folder) {
    Map<String, Location.Content> files = new LinkedHashMap<>();
    files.put(StudyFolder.SUMMARY, csv(rows -> ResultRows.summary(results, rows)));
    files.put(StudyFolder.UES, csv(rows -> ResultRows.ues(results, folder, rows)));
    files.put(StudyFolder.TIMELINE, csv(rows -> ResultRows.timeline(results, rows)));
    if (results.hasNetwork()) {
      files.put(StudyFolder.CELLS, csv(rows -> ResultRows.cells(results, folder, rows)));
    }
    if (results.manifest().satisfiedShare() != null) {
      files.put(StudyFolder.CAPACITY, csv(rows -> ResultRows.capacity(results, rows)));
    }
    return files;
  }

  /** Returns the file of a source's rows. Its header follows from the first. */
  public static Location.Content csv(Consumer<Consumer<Map<String, String>>> source) {
    return out -> {
      CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, UTF_8);
      AtomicBoolean hasHeader = new AtomicBoolean();
      source.accept(
          row -> {
            if (!hasHeader.getAndSet(true)) {
              csv.writeRecord(row.keySet());
            }
            String[] values = row.values().toArray(new String[0]);
            for (int i = 0; i < values.length; i++) {
              values[i] = inert(values[i]);
            }
            csv.writeRecord(values);
          });
      csv.flush();
    };
  }

  /** A leading apostrophe keeps a spreadsheet from running a user's text as a formula. */
  private static String inert(String text) {
    boolean formula =
        !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0 && !Numbers.isNumber(text);
    return formula ? "'" + text : text;
  }

  private static void joinSlots(StoredStudy results, StudyFolder folder, OutputStream out)
      throws IOException {
    for (Point point : results.points()) {
      for (int i = 0; i < point.seeds(); i++) {
        folder.copySlots(point, point.scenario().firstSeed() + i, out);
      }
    }
  }
}
