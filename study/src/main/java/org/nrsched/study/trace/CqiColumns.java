package org.nrsched.study.trace;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nrsched.core.Grid;
import org.nrsched.core.internal.Names;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.study.input.Numbers;

/** Which columns of a table hold CQI, and how they map onto a scenario's subbands. */
final class CqiColumns {
  private static final Pattern WIDEBAND =
      Pattern.compile("(wb|wideband|dl|nr)?cqi(wb|wideband|index)?");
  private static final Pattern NUMBERED =
      Pattern.compile("(?:cqi|(?:cqi)?(?:sb|subband|rb|prb)(?:cqi)?)(\\d{1,4})(?:cqi)?");

  private final List<Integer> columns;
  private final int[] indexOfRb;
  private final RbGroups subbands;

  CqiColumns(Table table, Channel.Trace settings, Grid grid, Set<Integer> otherColumns) {
    columns = find(table, settings, otherColumns);
    subbands = grid.subbands();
    Bwp bwp = grid.bwp();
    int count = columns.size();
    Integer columnRbs = settings.columnRbs();
    indexOfRb = new int[bwp.rbs()];
    if (count > 1 && columnRbs == null && count == subbands.count()) {
      Arrays.setAll(indexOfRb, subbands::groupOf);
    } else if (count > 1) {
      int width = columnRbs == null ? 1 : columnRbs;
      if (count * width < bwp.startRb() + bwp.rbs()) {
        throw table.error(
            count
                + " CQI columns"
                + (columnRbs == null
                    ? " are neither one for each of the "
                        + subbands.count()
                        + " subbands nor one for each RB"
                    : " of " + width + " RBs do not reach the end of the BWP")
                + " ("
                + bwp.rbs()
                + " RBs); set channel.trace.columnRbs, csi.subbandRbs or carrier.bwpRbs");
      }
      Arrays.setAll(indexOfRb, rb -> (bwp.startRb() + rb) / width);
    }
  }

  static boolean isCqi(String header, Channel.Trace settings) {
    if (!settings.cqiColumns().isEmpty()) {
      return !Numbers.isNumber(header) && Table.isNamed(header, settings.cqiColumns().get(0));
    }
    return WIDEBAND.matcher(Table.key(header)).matches()
        || NUMBERED.matcher(Table.key(header)).matches();
  }

  /**
   * Returns a CQI for each subband, or one for all; -1 is missing. Several columns give their lower
   * median.
   */
  byte[] read(Table.Row row) {
    int[] values = new int[indexOfRb[indexOfRb.length - 1] + 1];
    for (int i = indexOfRb[0]; i < values.length; i++) {
      int column = columns.get(i);
      values[i] =
          row.isMissing(column)
              ? -1
              : row.read(column, text -> (int) Numbers.whole(text, 0, McsTable.MAX_CQI));
    }
    byte[] cqi = new byte[columns.size() == 1 ? 1 : subbands.count()];
    for (int subband = 0; subband < cqi.length; subband++) {
      int[] known =
          IntStream.range(subbands.startRb(subband), subbands.endRb(subband))
              .map(rb -> values[indexOfRb[rb]])
              .filter(value -> value >= 0)
              .sorted()
              .toArray();
      cqi[subband] = (byte) (known.length == 0 ? -1 : known[(known.length - 1) / 2]);
    }
    return cqi;
  }

  private static List<Integer> find(
      Table table, Channel.Trace settings, Set<Integer> otherColumns) {
    if (!settings.cqiColumns().isEmpty()) {
      return settings.cqiColumns().stream()
          .map(name -> table.column("channel.trace.cqiColumns", name, WIDEBAND))
          .toList();
    }
    if (!table.hasHeader()) {
      return IntStream.range(0, table.header().size())
          .boxed()
          .filter(column -> !otherColumns.contains(column))
          .toList();
    }
    NavigableMap<Integer, Integer> numbered = new TreeMap<>();
    for (int column = 0; column < table.header().size(); column++) {
      Matcher name = NUMBERED.matcher(Table.key(table.header().get(column)));
      if (name.matches() && numbered.put(Integer.parseInt(name.group(1)), column) != null) {
        throw table.error(
            "two CQI columns have the number "
                + name.group(1)
                + "; choose with channel.trace.cqiColumns");
      }
    }
    if (!numbered.isEmpty()) {
      if (numbered.lastKey() - numbered.firstKey() >= numbered.size()) {
        throw table.error(
            "the CQI columns " + numbered.firstKey() + " to " + numbered.lastKey() + " have a gap");
      }
      return List.copyOf(numbered.values());
    }
    if (table.header().stream()
        .anyMatch(name -> Table.key(name).matches("(sb|subband)(id|index)?"))) {
      throw table.error(
          "the table has a row for each subband; give it a column for each, named cqi0, cqi1 and so"
              + " on");
    }
    int wideband = table.column("channel.trace.cqiColumns", null, WIDEBAND);
    if (wideband < 0) {
      throw table.error(
          "no column of "
              + Names.shorten(table.header().toString(), 200)
              + " is named cqi, or cqi0, cqi1 and so on; set channel.trace.cqiColumns");
    }
    return List.of(wideband);
  }
}
