package org.nrsched.input.cqi;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.core.Grid;
import org.nrsched.input.BadInputException;
import org.nrsched.input.FileHashes;
import org.nrsched.input.Location;
import org.nrsched.input.table.Findings;
import org.nrsched.input.table.LogFiles;
import org.nrsched.input.table.Table;
import org.nrsched.input.text.Numbers;
import org.nrsched.radio.channel.CqiTrace;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.sim.scenario.Scenario;

/** Reads measured CQI or SINR from a file, or from a folder of them. */
public final class CqiReader {
  public final Findings findings = new Findings();
  private final Channel.Trace settings;
  private final Grid grid;
  private final boolean uplink;
  private final PageStore store = new PageStore();
  private final List<CqiTrace> traces = new ArrayList<>();
  private long rows;
  private long stored;
  private long filled;
  private long repeated;
  private long untimed;
  private double valueSum;

  public CqiReader(Channel.Trace settings, Grid grid, boolean uplink) {
    this.settings = settings;
    this.grid = grid;
    this.uplink = uplink;
  }

  /** In a folder, a file that cannot be used is named and skipped, unless all are. */
  public List<CqiTrace> read(Location path, FileHashes hashes) {
    List<BadInputException> faults = new ArrayList<>();
    for (Location file : path.isFolder() ? LogFiles.in(path, findings) : List.of(path)) {
      try {
        readFile(file, hashes, path.isFolder());
      } catch (BadInputException e) {
        faults.add(e);
      }
      if (traces.size() > Scenario.MAX_UES) {
        throw new BadInputException(
            path,
            "a trace may have " + Scenario.MAX_UES + " UEs; cut it to the part that you need");
      }
    }
    if (traces.isEmpty()) {
      throw faults.get(0);
    }
    faults.forEach(fault -> findings.remark("a file is skipped: " + fault.getMessage()));
    findings.fact("UEs", Integer.toString(traces.size()));
    findings.fact(
        "Duration",
        Numbers.rounded(
                traces.stream().mapToDouble(CqiTrace::durationMs).max().orElseThrow() / 1000)
            + " s");
    if (traces.stream().noneMatch(CqiTrace::isSinr)) {
      findings.fact("Mean CQI", Numbers.rounded(valueSum / stored));
    } else if (traces.stream().allMatch(CqiTrace::isSinr)) {
      findings.fact("Mean SINR", Numbers.rounded(CqiTrace.decodeSinrDb(valueSum / stored)) + " dB");
    }
    findings.fact(
        "Rows",
        "%d rows for %d UEs; %d filled from a neighbouring row, %d skipped (%d repeated times, of which the last counts; %d without a time or UE)"
            .formatted(rows, traces.size(), filled, repeated + untimed, repeated, untimed));
    return traces;
  }

  private void readFile(Location location, FileHashes hashes, boolean isOneOfMany) {
    try (Table table =
        Table.openLog(location, name -> CqiColumns.isWanted(name, settings), hashes)) {
      CqiFile file = new CqiFile(table, settings, grid, uplink, store);
      traces.addAll(file.read(location));
      Findings own = new Findings();
      file.report(own);
      own.facts().forEach(findings::fact);
      // A count of skipped rows names its file. Other remarks are mostly the same for all files.
      own.remarks()
          .forEach(
              remark ->
                  findings.remark(
                      isOneOfMany && remark.contains("skipped")
                          ? location.name() + ": " + remark
                          : remark));
      rows += file.rows;
      untimed += file.untimed;
      for (UeRows ue : file.byUe.values()) {
        stored += ue.stored();
        filled += ue.filled;
        repeated += ue.repeated;
        valueSum += ue.valueSum;
      }
    }
  }
}
