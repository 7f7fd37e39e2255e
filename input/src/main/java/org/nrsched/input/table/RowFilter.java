package org.nrsched.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.input.Place;
import org.nrsched.input.text.SkippedRows;

/**
 * Chooses the rows of a log, and watches the columns that tell its streams apart, so that none are
 * merged in silence.
 */
public final class RowFilter {
  static final Pattern UE_NAMES = Pattern.compile("(ue|user|device)(id|index|name)?|c?rnti|imsi");
  public static final Pattern CELL_NAMES =
      Pattern.compile("(serving)?(cell|gnb|enb|sector)(id|index)?|pci|physcellid");

  private static final Pattern STREAM_NAMES =
      Pattern.compile(
          UE_NAMES
              + "|"
              + CELL_NAMES
              + "|dlul|uldl|dir|direction|link|(bwp|carrier|cc|flow|stream|bearer|drb|lc|node)(id|index)?|qfi|interface|proto(col)?|(ip)?(source|src|destination|dst)(ip|addr|address)?");
  private static final Pattern DOWNLINK = Pattern.compile("(?i)dl|down(link)?");
  private static final Pattern UPLINK = Pattern.compile("(?i)ul|up(link)?");
  private static final Pattern CONDITION = Pattern.compile("(.+?)(!=|==?)(.*)");
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|average|mean):?");
  private static final int VALUES_SHOWN = 4;

  private record Condition(int column, Predicate<String> accepts, SkippedRows skipped) {}

  private final Table table;
  private final SkippedRows totals = new SkippedRows("rows of totals");
  private final List<Condition> conditions = new ArrayList<>();
  private final Map<Integer, Set<String>> seen = new TreeMap<>();

  /** If a log has both directions, only the scenario's is kept, unless {@code where} chooses. */
  public RowFilter(Table table, List<String> where, boolean uplink) {
    this.table = table;
    where.forEach(this::addCondition);
    table.columns(STREAM_NAMES).forEach(column -> seen.put(column, new LinkedHashSet<>()));
    Pattern own = uplink ? UPLINK : DOWNLINK;
    Pattern other = uplink ? DOWNLINK : UPLINK;
    for (int column = 0; column < table.header().size(); column++) {
      List<String> values = table.firstValues(column);
      if (!isChosen(column)
          && 2 * values.stream().filter(own.asMatchPredicate().or(other.asMatchPredicate())).count()
              >= Math.max(1, values.size())) {
        seen.put(column, new LinkedHashSet<>());
        if (values.stream().anyMatch(own.asMatchPredicate())) {
          conditions.add(
              new Condition(
                  column,
                  other.asMatchPredicate().negate(),
                  new SkippedRows("rows of the " + (uplink ? "downlink" : "uplink"))));
        }
      }
    }
  }

  /** Returns the UE column: the named one, or of several the IMSI or the first; else -1. */
  public static int ueColumn(Table table, String setting, @Nullable String named) {
    List<Integer> found = table.columns(UE_NAMES);
    return named != null || found.size() < 2
        ? table.column(setting, named, UE_NAMES)
        : found.stream()
            .filter(column -> Table.isNamed(table.header().get(column), "imsi"))
            .findFirst()
            .orElse(found.get(0));
  }

  public boolean isChosen(int column) {
    return conditions.stream().anyMatch(condition -> condition.column() == column);
  }

  /** Marks a column whose values the caller keeps apart, so that no remark on merging is due. */
  public void separates(int column) {
    seen.remove(column);
  }

  /** Returns the next row that is chosen, or null at the end. */
  public Table.@Nullable Row next() {
    Table.Row row = table.next();
    while (row != null && !keeps(row)) {
      row = table.next();
    }
    return row;
  }

  /** Returns what was left out or merged. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>(table.remarks());
    totals.remark().forEach(remarks::add);
    conditions.stream().flatMap(condition -> condition.skipped().remark()).forEach(remarks::add);
    seen.forEach(
        (column, values) -> {
          if (values.size() > 1) {
            String name = Names.shorten(table.header().get(column));
            remarks.add(
                "rows with %s = %s%s are taken together; choose with where: [%s=%s]"
                    .formatted(
                        name,
                        values.stream().limit(VALUES_SHOWN).collect(Collectors.joining(", ")),
                        values.size() > VALUES_SHOWN ? " and more" : "",
                        name,
                        values.iterator().next()));
          }
        });
    return remarks;
  }

  private boolean keeps(Table.Row row) {
    if (TOTAL.matcher(row.text(0)).matches()) {
      totals.add(row.place());
      return false;
    }
    for (Condition condition : conditions) {
      if (!condition.accepts().test(row.text(condition.column()))) {
        condition.skipped().add(Place.of(""));
        return false;
      }
    }
    seen.forEach(
        (column, values) -> {
          if (values.size() <= VALUES_SHOWN && !row.isMissing(column)) {
            values.add(Names.shorten(row.text(column)));
          }
        });
    return true;
  }

  private void addCondition(String text) {
    Matcher parts = CONDITION.matcher(text);
    if (!parts.matches()) {
      throw table.error(
          "where: write '" + Names.shorten(text) + "' as COLUMN=VALUE or COLUMN!=VALUE");
    }
    List<String> values =
        Arrays.stream(parts.group(3).split("\\|", -1)).map(RowFilter::plain).toList();
    boolean wanted = !parts.group(2).equals("!=");
    conditions.add(
        new Condition(
            table.column("where", parts.group(1), STREAM_NAMES),
            cell -> values.contains(plain(cell)) == wanted,
            new SkippedRows("rows that fail " + Names.shorten(text))));
  }

  /** Spreadsheets turn 7 into 7.0. */
  private static String plain(String value) {
    String text = value.strip().toLowerCase(Locale.ROOT);
    return text.endsWith(".0") && text.indexOf('.') == text.length() - 2
        ? text.substring(0, text.length() - 2)
        : text;
  }
}
