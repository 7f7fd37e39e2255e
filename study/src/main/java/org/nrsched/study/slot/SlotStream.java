package org.nrsched.study.slot;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Place;
import org.nrsched.input.text.JsonText;
import org.nrsched.input.text.Lines;

/**
 * Cuts input into slots: JSON Lines, or slots that each spread over many lines. It returns each as
 * soon as its last line is there, and goes on after a bad one.
 */
public final class SlotStream {
  private static final Pattern NAMES_A_SLOT =
      Pattern.compile("\"(bwp|slot)\"", Pattern.CASE_INSENSITIVE);

  private final Lines lines;
  private @Nullable String heldLine;
  private boolean oneEachLine;
  private int depth;

  public SlotStream(Lines lines) {
    this.lines = lines;
  }

  /** Returns the next slot, or null at the end. */
  public @Nullable ParsedSlot next() {
    String line = heldLine == null ? lines.next() : heldLine;
    heldLine = null;
    while (line != null
        && (line.isBlank()
            || line.stripLeading().startsWith("#")
            || line.stripLeading().startsWith("//"))) {
      line = lines.next();
    }
    if (line == null) {
      return null;
    }
    Place start = lines.place();
    StringBuilder text = new StringBuilder(line);
    depth = JsonText.openBrackets(line);
    // A client that sends lines waits for each answer, so a cut line must not wait for its end.
    boolean spreads = depth > 0 && (!oneEachLine || line.strip().equals("{"));
    oneEachLine |= depth == 0 && line.stripLeading().startsWith("{");
    while (spreads && depth > 0 && (line = lines.next()) != null) {
      int opened = JsonText.openBrackets(line);
      if (opened == 0 && line.startsWith("{") && NAMES_A_SLOT.matcher(line).find()) {
        heldLine = line; // A whole slot: so these are JSON Lines, and the first was cut short.
        break;
      }
      depth += opened;
      if (text.append('\n').append(line).length() > Lines.MAX_LINE_CHARS) {
        skipRest();
        throw new BadInputException(
            start, "the slot is longer than " + Lines.MAX_LINE_CHARS + " characters");
      }
    }
    return ParsedSlot.of(JsonText.parse(start, text.toString()));
  }

  private void skipRest() {
    for (String line; depth > 0 && (line = lines.next()) != null; ) {
      depth += JsonText.openBrackets(line);
    }
  }
}
