package org.nrsched.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Allocation;
import org.nrsched.core.Explanation;
import org.nrsched.core.Grant;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.nr.Interval;

/** Draws an explained slot as text: each UE's CQI, each round's offers, and the grants. */
public final class BandDrawing {
  private static final int MAX_COLUMNS = 72;
  private static final int MAX_LABEL_COLUMNS = 16;
  private static final String SYMBOLS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwyz";

  private final Slot slot;
  private final int rbsPerColumn;
  private final int labelColumns;
  private final Map<String, Character> symbols = new HashMap<>();
  private final StringBuilder text = new StringBuilder();

  private BandDrawing(Slot slot) {
    this.slot = slot;
    rbsPerColumn = (slot.grid().bwp().rbs() + MAX_COLUMNS - 1) / MAX_COLUMNS;
    labelColumns =
        Math.max(
            4,
            Math.min(
                MAX_LABEL_COLUMNS,
                slot.ues().stream().mapToInt(ue -> ue.id().length()).max().orElse(0)));
    slot.ues()
        .forEach(ue -> symbols.put(ue.id(), SYMBOLS.charAt(symbols.size() % SYMBOLS.length())));
  }

  public static String of(Scheduler scheduler, Allocation allocation, Explanation explanation) {
    BandDrawing drawing = new BandDrawing(allocation.slot());
    drawing.line(
        "%s on %d RBs, %d to a column. CQI is in hexadecimal; x is reserved, and * is chosen.",
        scheduler.name(), allocation.slot().grid().bwp().rbs(), drawing.rbsPerColumn);
    drawing.ues(allocation);
    for (int i = 0; i < explanation.rounds().size(); i++) {
      drawing.round(i + 1, explanation.rounds().get(i));
    }
    drawing.grants(allocation);
    return drawing.text.toString();
  }

  private void ues(Allocation allocation) {
    for (Ue ue : slot.ues()) {
      String weight =
          allocation.candidates().stream()
              .filter(candidate -> candidate.ue().equals(ue))
              .findFirst()
              .map(candidate -> String.format(Locale.ROOT, "weight %.4g", candidate.weight()))
              .orElse(ue.payloadBits() == 0 ? "nothing to send" : "past its delay budget");
      row(
          false,
          ue.id(),
          rb -> Character.forDigit(ue.cqiAt(slot.grid().subbands().groupOf(rb)), 16),
          ue.payloadBits() + " bits, rank " + ue.rank() + ", " + weight);
    }
  }

  private void round(int number, Explanation.Round round) {
    line("%nRound %d: %s", number, round.rule());
    Set<Explanation.Offer> chosen = Set.copyOf(round.chosen());
    for (Explanation.Offer offer : round.offers()) {
      row(
          chosen.contains(offer),
          offer.ue(),
          covering(offer.ue(), List.of(offer.interval())),
          String.format(Locale.ROOT, "%s, score %.4g", range(offer.interval()), offer.score()));
    }
  }

  private void grants(Allocation allocation) {
    line("%nGrants: served %.4g, p1 %.4g", allocation.served(), allocation.p1());
    List<IntFunction<Character>> rows = new ArrayList<>();
    for (Grant grant : allocation.grants()) {
      List<Interval> runs = grant.intervals(slot.grid());
      rows.add(covering(grant.ue(), runs));
      row(
          false,
          grant.ue(),
          rows.get(rows.size() - 1),
          runs.stream().map(BandDrawing::range).collect(Collectors.joining(", "))
              + ", MCS "
              + grant.mcs()
              + ", "
              + grant.tbsBits()
              + " bits");
    }
    row(
        false,
        null,
        rb ->
            rows.stream()
                .map(row -> row.apply(rb))
                .filter(c -> c != '.')
                .findFirst()
                .orElse(slot.isReserved(rb) ? 'x' : '.'),
        "");
  }

  private IntFunction<Character> covering(String ue, List<Interval> runs) {
    return rb ->
        runs.stream().anyMatch(run -> rb >= run.startRb() && rb < run.endRb())
            ? symbols.getOrDefault(ue, '?')
            : '.';
  }

  /** A column shows its first RB that is not blank, so that no small grant vanishes. */
  private void row(
      boolean chosen, @Nullable String ue, IntFunction<Character> ofRb, String remark) {
    StringBuilder band = new StringBuilder();
    int rbs = slot.grid().bwp().rbs();
    for (int first = 0; first < rbs; first += rbsPerColumn) {
      band.append(
          IntStream.range(first, Math.min(rbs, first + rbsPerColumn))
              .mapToObj(ofRb)
              .filter(c -> c != '.')
              .findFirst()
              .orElse('.'));
    }
    line(
        "%c %c %-" + labelColumns + "." + labelColumns + "s |%s| %s",
        chosen ? '*' : ' ',
        ue == null ? ' ' : symbols.getOrDefault(ue, '?'),
        ue == null ? "band" : ue,
        band,
        remark);
  }

  private static String range(Interval run) {
    return run.rbs() == 1
        ? "RB " + run.startRb()
        : "RBs " + run.startRb() + "-" + (run.endRb() - 1);
  }

  @SuppressWarnings("AnnotateFormatMethod") // One format is built at run time.
  private void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values).stripTrailing()).append('\n');
  }
}
