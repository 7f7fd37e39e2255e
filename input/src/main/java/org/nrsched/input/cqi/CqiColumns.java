package org.nrsched.input.cqi;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Grid;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.internal.Names;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.input.table.Findings;
import org.nrsched.input.table.Table;
import org.nrsched.input.text.Numbers;
import org.nrsched.radio.channel.CqiTrace;
import org.nrsched.sim.scenario.Channel;

/** Which columns of a table hold CQI or SINR, and how they map onto a scenario's subbands. */
public final class CqiColumns {
  static final byte MISSING = -1;

  /** The names of a quantity's columns: one for the band, and numbered ones. */
  private record Naming(String setting, Pattern wideband, Pattern numbered) {
    static Naming of(String setting, String stem, String unit) {
      return new Naming(
          "channel.trace." + setting,
          Pattern.compile(
              "(?:wb|wideband|dl|ul|nr|ss|csi|avg|average|mean|p[du]sch){0,3}"
                  + stem
                  + "(?:wb|wideband|index|dl|ul|avg|mean)?"
                  + unit),
          Pattern.compile(
              "(?:dl|ul)?(?:"
                  + stem
                  + unit
                  + "|(?:"
                  + stem
                  + ")?(?:sb|subband|rb|prb)(?:"
                  + stem
                  + ")?)(\\d{1,4})(?:"
                  + stem
                  + ")?"
                  + unit));
    }

    boolean fits(String header) {
      return wideband.matcher(Table.key(header)).matches()
          || numbered.matcher(Table.key(header)).matches();
    }
  }

  private static final Naming CQI = Naming.of("cqiColumns", "cqi", "");
  private static final Naming SINR = Naming.of("sinrColumns", "si?nr", "(?:in)?(?:db)?");

  private final List<Integer> columns;
  private final boolean isSinr;
  private final boolean isLinear;

  /** By subband: the index among {@link #columns} of each of its RBs. */
  private final int[][] indices;

  private final int[] values;
  private long rounded;
  private long clamped;

  public CqiColumns(
      Table table,
      Channel.Trace settings,
      Grid grid,
      boolean uplink,
      Collection<Integer> otherColumns) {
    isSinr = isSinr(table, settings);
    isLinear = settings.linearSinr();
    columns = find(table, settings, uplink, otherColumns);
    IntUnaryOperator indexOfRb = indexOfRb(table, settings.columnRbs(), grid);
    RbGroups subbands = grid.subbands();
    indices =
        columns.size() == 1
            ? new int[][] {{0}}
            : IntStream.range(0, subbands.count())
                .mapToObj(
                    subband ->
                        IntStream.range(subbands.startRb(subband), subbands.endRb(subband))
                            .map(indexOfRb)
                            .toArray())
                .toArray(int[][]::new);
    values = new int[lastIndex() + 1];
  }

  public static boolean isWanted(String header, Channel.Trace settings) {
    List<String> named =
        settings.sinrColumns().isEmpty() ? settings.cqiColumns() : settings.sinrColumns();
    return named.isEmpty()
        ? CQI.fits(header) || SINR.fits(header)
        : !Numbers.isNumber(header) && Table.isNamed(header, named.get(0));
  }

  /** Returns the columns of the scenario's direction, if the log has columns for both. */
  static List<Integer> ofDirection(Table table, List<Integer> found, boolean uplink) {
    List<Integer> own =
        found.stream()
            .filter(
                column ->
                    !Table.key(table.header().get(column))
                        .matches(uplink ? "(dl|pdsch).*|.*dl" : "(ul|pusch).*|.*ul"))
            .toList();
    return own.isEmpty() ? found : own;
  }

  public static List<Integer> find(
      Table table, Channel.Trace settings, boolean uplink, Collection<Integer> otherColumns) {
    Naming naming = isSinr(table, settings) ? SINR : CQI;
    List<String> named = naming.equals(SINR) ? settings.sinrColumns() : settings.cqiColumns();
    if (!named.isEmpty()) {
      return named.stream()
          .map(name -> table.column(naming.setting(), name, naming.wideband()))
          .toList();
    }
    if (!table.hasHeader()) {
      List<Integer> all =
          IntStream.range(0, table.header().size())
              .boxed()
              .filter(column -> !otherColumns.contains(column))
              .toList();
      all.stream().limit(4).forEach(column -> checkIsNotTime(table, column));
      if (all.isEmpty()) {
        throw table.error("no column is left to be the CQI");
      }
      return all;
    }
    List<Integer> numbered = numbered(table, naming, uplink);
    return numbered.isEmpty() ? List.of(wideband(table, naming, uplink)) : numbered;
  }

  List<Integer> columns() {
    return columns;
  }

  boolean isSinr() {
    return isSinr;
  }

  int width() {
    return indices.length;
  }

  /** Fills in a value for each subband, or one for all. Several columns give their lower median. */
  public void read(Table.Row row, byte[] into) {
    for (int i = indices[0][0]; i < values.length; i++) {
      int column = columns.get(i);
      values[i] =
          row.isMissing(column) ? MISSING : row.read(column, isSinr ? this::sinr : this::cqi);
    }
    for (int subband = 0; subband < indices.length; subband++) {
      int[] own = indices[subband];
      into[subband] = (byte) (own[0] == own[own.length - 1] ? values[own[0]] : lowerMedian(own));
    }
  }

  void report(Table table, Findings findings) {
    String first = table.header().get(columns.get(0));
    findings.fact(
        isSinr ? "SINR" : "CQI",
        columns.size() == 1
            ? first
            : columns.size()
                + " columns, "
                + first
                + " to "
                + table.header().get(columns.get(columns.size() - 1)));
    int cut = columns.size() - (values.length - indices[0][0]);
    if (cut > 0) {
      findings.remark(
          cut
              + " of "
              + columns.size()
              + " columns lie outside the BWP and are cut; if each is not one RB, set columnRbs");
    }
    if (rounded > 0) {
      findings.remark(rounded + " averaged CQI values are rounded");
    }
    if (clamped > 0) {
      findings.remark(clamped + " SINR values are held within -20 to 43.5 dB");
    }
    if (isSinr) {
      findings.remark(
          "its SINR is replayed as each layer's, taken to be " + (isLinear ? "linear" : "in dB"));
    }
  }

  private static boolean isSinr(Table table, Channel.Trace settings) {
    return !settings.sinrColumns().isEmpty()
        || (settings.cqiColumns().isEmpty()
            && table.header().stream().anyMatch(SINR::fits)
            && table.header().stream().noneMatch(name -> CQI.fits(name) && !SINR.fits(name))
            && table.header().stream().anyMatch(name -> Table.key(name).matches(".*si?nr.*")));
  }

  private int lastIndex() {
    return indices[indices.length - 1][indices[indices.length - 1].length - 1];
  }

  private int lowerMedian(int[] own) {
    int[] known = new int[own.length];
    int count = 0;
    for (int index : own) {
      known[count] = values[index];
      count += values[index] == MISSING ? 0 : 1;
    }
    Arrays.sort(known, 0, count);
    return count == 0 ? MISSING : known[(count - 1) / 2];
  }

  private int cqi(String text) {
    double value = Numbers.real(text, 0, McsTable.MAX_CQI, true);
    rounded += value == Math.rint(value) ? 0 : 1;
    return (int) Math.round(value);
  }

  private int sinr(String text) {
    double value =
        text.matches("(?i)-inf(inity)?")
            ? -200
            : Numbers.real(text, isLinear ? 0 : -200, 1e12, true);
    Check.that(
        isLinear || value <= 100,
        text + " is too high for dB; if it is linear, set channel.trace.linearSinr");
    double db = isLinear ? Decibels.of(value) : value;
    clamped += db < CqiTrace.LEAST_SINR_DB || db > CqiTrace.MOST_SINR_DB ? 1 : 0;
    return CqiTrace.encodeSinr(db);
  }

  private IntUnaryOperator indexOfRb(Table table, @Nullable Integer columnRbs, Grid grid) {
    RbGroups subbands = grid.subbands();
    Bwp bwp = grid.bwp();
    int count = columns.size();
    int width = columnRbs == null ? 1 : columnRbs;
    if (count == 1 || (columnRbs == null && count == subbands.count())) {
      return subbands::groupOf;
    }
    if (count * width < bwp.startRb() + bwp.rbs()) {
      throw table.error(
          count
              + (isSinr ? " SINR" : " CQI")
              + " columns"
              + (columnRbs == null
                  ? " are neither one for each of the "
                      + subbands.count()
                      + " subbands nor one for each RB"
                  : " of " + width + " RBs do not reach the end of the BWP")
              + " ("
              + bwp.rbs()
              + " RBs); set channel.trace.columnRbs, csi.subbandRbs or carrier.bwpRbs");
    }
    return rb -> (bwp.startRb() + rb) / width;
  }

  private static void checkIsNotTime(Table table, int column) {
    double[] first =
        table.firstValues(column).stream()
            .filter(Numbers::isPlain)
            .mapToDouble(Double::parseDouble)
            .toArray();
    if (first.length > 4
        && first[first.length - 1] > McsTable.MAX_CQI
        && IntStream.range(1, first.length).allMatch(i -> first[i] >= first[i - 1])) {
      throw table.error(
          "column "
              + (column + 1)
              + " only rises, so it looks like times, not CQI. If other columns hold CQI, set"
              + " channel.trace.timeColumn and timeUnit; delivery times alone, as Mahimahi has"
              + " them, say nothing of CQI");
    }
  }

  private static List<Integer> numbered(Table table, Naming naming, boolean uplink) {
    NavigableMap<Integer, Integer> numbered = new TreeMap<>();
    for (int column : ofDirection(table, table.columns(naming.numbered()), uplink)) {
      Matcher name = naming.numbered().matcher(Table.key(table.header().get(column)));
      if (name.matches() && numbered.put(Integer.parseInt(name.group(1)), column) != null) {
        throw table.error(
            "two columns have the number " + name.group(1) + "; choose with " + naming.setting());
      }
    }
    if (!numbered.isEmpty() && numbered.lastKey() - numbered.firstKey() >= numbered.size()) {
      throw table.error(
          "the columns " + numbered.firstKey() + " to " + numbered.lastKey() + " have a gap");
    }
    return List.copyOf(numbered.values());
  }

  private static int wideband(Table table, Naming naming, boolean uplink) {
    if (table.header().stream()
        .anyMatch(name -> Table.key(name).matches("(sb|subband)(id|index)?"))) {
      throw table.error(
          "the table has a row for each subband; give it a column for each, named cqi0, cqi1 and so"
              + " on");
    }
    List<Integer> found = ofDirection(table, table.columns(naming.wideband()), uplink);
    if (found.isEmpty()) {
      throw table.error(
          "no column of the header "
              + Names.shorten(table.header().toString(), 200)
              + " is a CQI or an SINR (named as cqi, cqi0, cqi1 or sinr_db); set"
              + " channel.trace.cqiColumns or sinrColumns");
    }
    return found.size() == 1
        ? found.get(0)
        : table.column(naming.setting(), null, naming.wideband());
  }
}
