package org.nrsched.input.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.input.Place;

/**
 * The lines of any text that a user gives: UTF-8, UTF-16 or UTF-32, with or without a byte-order
 * mark, and with any line ends. It never reads past the line that it returns, so pipes work.
 */
public final class Lines implements Closeable {
  public static final int MAX_LINE_CHARS = 4_000_000;

  private static final long MAX_SKIPPED_CHARS = 100L * MAX_LINE_CHARS;
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final String source;
  private final Reader reader;
  private final char[] buffer = new char[8192];
  private int position;
  private int limit;
  private int number;
  private boolean afterReturn;
  private boolean inLongLine;
  private boolean ended;

  public Lines(String source, InputStream bytes) {
    this.source = source;
    BufferedInputStream buffered = new BufferedInputStream(bytes);
    try {
      reader = new InputStreamReader(buffered, detect(buffered));
    } catch (IOException e) {
      throw BadInputException.unreadable(source, e);
    }
  }

  public static Lines of(Location file) {
    return new Lines(file.toString(), open(file, bytes -> bytes));
  }

  /**
   * Opens a file through a filter, and unpacks it if it is gzipped. The stream supports {@code
   * mark}.
   */
  public static InputStream open(Location file, UnaryOperator<InputStream> filter) {
    if (file.isFolder()) {
      throw new BadInputException(file, "is a folder, not a file");
    }
    try {
      InputStream bytes = new BufferedInputStream(filter.apply(file.open()));
      try {
        bytes.mark(2);
        boolean zipped = bytes.read() == 0x1F && bytes.read() == 0x8B;
        bytes.reset();
        return zipped ? new BufferedInputStream(new GZIPInputStream(bytes, 1 << 16)) : bytes;
      } catch (IOException e) {
        bytes.close();
        throw e;
      }
    } catch (IOException e) {
      throw BadInputException.unreadable(file, e);
    }
  }

  /** Returns the place of the last line. */
  public Place place() {
    return new Place(source, number, 0);
  }

  /** Returns the next line, or null at the end. After an error it goes on with the line after. */
  public @Nullable String next() {
    skipRestOfLongLine();
    int c = read();
    if (c < 0) {
      return null;
    }
    number++;
    StringBuilder line = new StringBuilder();
    boolean binary = false;
    for (; c >= 0 && c != '\n'; c = read()) {
      binary |= c == 0;
      if (c != BYTE_ORDER_MARK || !line.isEmpty()) { // Joined files have one on later lines too.
        line.append((char) c);
      }
      inLongLine = line.length() > MAX_LINE_CHARS;
      if (inLongLine) {
        break;
      }
    }
    if (binary) {
      throw new BadInputException(
          place(), "this is binary data, not text; unpack it or export it as text");
    }
    if (inLongLine) {
      throw new BadInputException(
          place(), "the line is longer than " + MAX_LINE_CHARS + " characters");
    }
    return line.toString();
  }

  /** Returns all that is left. */
  public String rest(int maxChars) {
    StringBuilder text = new StringBuilder();
    for (String line = next(); line != null; line = next()) {
      if (text.append(line).append('\n').length() > maxChars) {
        throw new BadInputException(place(), "the file is longer than " + maxChars + " characters");
      }
    }
    return text.toString();
  }

  /** Rejects text that matters if some of its bytes could not be decoded. */
  public static String checkDecoded(String text, Place place) {
    if (text.indexOf('\uFFFD') >= 0) {
      throw new BadInputException(
          place,
          "'"
              + Names.shorten(text)
              + "' is not UTF-8, and its code page cannot be known; save the file as UTF-8");
    }
    return text;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw BadInputException.unreadable(source, e);
    }
  }

  private void skipRestOfLongLine() {
    for (long skipped = 0; inLongLine; skipped++) {
      if (skipped > MAX_SKIPPED_CHARS) {
        ended = true;
        inLongLine = false;
        throw new BadInputException(place(), "the line does not end; nothing after it was read");
      }
      int c = read();
      inLongLine = c >= 0 && c != '\n';
    }
  }

  /** Returns the next character, with every kind of line end as one line feed. */
  private int read() {
    if (position == limit && !ended) {
      try {
        position = 0;
        limit = Math.max(0, reader.read(buffer));
        ended = limit == 0;
      } catch (IOException e) {
        ended = true;
        throw BadInputException.unreadable(source, e);
      }
    }
    if (ended) {
      return -1;
    }
    char c = buffer[position++];
    boolean secondHalf = afterReturn && c == '\n';
    afterReturn = c == '\r';
    return secondHalf ? read() : afterReturn ? '\n' : c;
  }

  /**
   * Without a byte-order mark, the zero bytes of a first ASCII character give the wider encodings
   * away.
   */
  private static Charset detect(BufferedInputStream bytes) throws IOException {
    bytes.mark(4);
    int first = bytes.read();
    int second = bytes.read();
    boolean littleEndian = (first == 0xFF && second == 0xFE) || (first > 0 && second == 0);
    boolean wide = littleEndian && bytes.read() == 0 && bytes.read() == 0;
    bytes.reset();
    if (littleEndian) {
      return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    }
    if (first == 0 && second == 0) {
      return Charset.forName("UTF-32BE");
    }
    return first == 0 || (first == 0xFE && second == 0xFF) ? StandardCharsets.UTF_16BE : UTF_8;
  }
}
