package org.nrsched.sim.scenario;

import static org.nrsched.sim.scenario.SettingException.blame;
import static org.nrsched.sim.scenario.SettingException.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.nrsched.core.control.Coreset;
import org.nrsched.core.control.SearchSpace;
import org.nrsched.core.internal.Check;
import org.nrsched.radio.control.DciFormat;
import org.nrsched.radio.control.PolarCurve;

/** Rejects a control channel that the standard forbids, and says which settings it overrides. */
public final class ControlRules {
  /** What a UE monitors in a slot, by numerology (TS 38.213 Tables 10.1-2 and 10.1-3). */
  private static final List<Integer> MAX_CANDIDATES = List.of(44, 36, 22, 20);

  private static final List<Integer> MAX_CCES = List.of(56, 56, 48, 32);

  private static final int DEFAULT_DATA_RES_PER_RB = 144;
  private static final int COMPACT_HARQ_PROCESSES = 8;

  private ControlRules() {}

  static void validate(Scenario scenario) {
    Control control = scenario.control();
    if (control == null) {
      return;
    }
    Carrier carrier = scenario.carrier();
    coreset(control, carrier);
    searchSpace(control, carrier);
    boolean hasSpecialSlot =
        carrier.tddPattern() != null && carrier.tddPattern().toUpperCase(Locale.ROOT).contains("S");
    check(
        !hasSpecialSlot
            || carrier.specialDownlinkSymbols() == 0
            || carrier.specialDownlinkSymbols() >= control.symbols(),
        "control.symbols",
        "the CORESET must lie on downlink symbols (TS 38.213 11.1), and a special slot has only "
            + carrier.specialDownlinkSymbols());
    check(
        scenario.channel().trace() == null || !scenario.isUplink(),
        "control",
        "does not work with an uplink's channel.trace, which says nothing of the downlink that"
            + " carries the DCIs");
  }

  /** Throws an {@link IllegalArgumentException} if no candidate can carry a scheduler's DCI. */
  static void checkDci(Scenario scenario, boolean isContiguous) {
    Control control = scenario.control();
    if (control == null) {
      return;
    }
    int bits =
        scenario.sharedChannel().dciFormat(control).payloadBits(scenario.grid(), isContiguous);
    Check.that(
        bits <= PolarCurve.MAX_PAYLOAD_BITS,
        "its DCI would have %d bits, and control allows %d; raise carrier.rbgRbs"
            .formatted(bits, PolarCurve.MAX_PAYLOAD_BITS));
    Check.that(
        !control.usableLevels(scenario.carrier(), bits).isEmpty(),
        "its DCI of %d bits needs a higher aggregation level than control offers".formatted(bits));
  }

  /** Returns a sentence for each setting that the control channel overrides or does not pay for. */
  public static List<String> notes(Scenario scenario) {
    Control control = scenario.control();
    List<String> notes = new ArrayList<>();
    if (control == null) {
      return notes;
    }
    int givenRes = scenario.carrier().dataResPerRb();
    if (givenRes != DEFAULT_DATA_RES_PER_RB && givenRes != scenario.dataResPerRb()) {
      notes.add(
          "With control, carrier.dataResPerRb has no effect: %d REs of an RB carry data, not %d. control.overheadResPerRb lowers that number."
              .formatted(scenario.dataResPerRb(), givenRes));
    }
    int maxGrants = scenario.limits().maxGrants();
    int cces = control.coreset(scenario.carrier().bwp(), 0).cces();
    if (maxGrants < cces) {
      notes.add(
          "limits.maxGrants still caps a slot at %d grants, beside the CORESET's %d CCEs. Set it to 275 to let the control channel decide."
              .formatted(maxGrants, cces));
    }
    DciFormat format = scenario.sharedChannel().dciFormat(control);
    if (scenario.limits().granularityRbs() > 1 && control.dci() != Control.DciKind.COMPACT) {
      notes.add(
          "limits.granularityRbs does not shorten DCI "
              + format
              + ". Only control.dci: compact counts groups of RBs.");
    }
    if (control.isFallback()) {
      notes.add(
          "DCI "
              + format
              + " grants one layer, with no MCS beyond 64QAM, whatever csi.maxRank and"
              + " carrier.mcsTable allow.");
    }
    boolean hasManyProcesses =
        scenario.link().harq() != null && scenario.link().harqProcesses() > COMPACT_HARQ_PROCESSES;
    if (control.dci() == Control.DciKind.COMPACT
        && (scenario.possibleRank() > 1 || hasManyProcesses)) {
      notes.add(
          "DCI %s is sized for one layer and %d HARQ processes. This scenario allows more, for which a real DCI would have about 5 more bits."
              .formatted(format, COMPACT_HARQ_PROCESSES));
    }
    return notes;
  }

  private static void coreset(Control control, Carrier carrier) {
    int roomRbs = Control.roomRbs(carrier.bwp());
    int rbs = Objects.requireNonNullElse(control.rbs(), roomRbs);
    int symbols = control.symbols();
    check(
        rbs <= roomRbs && roomRbs > 0,
        control.rbs() == null ? "control" : "control.rbs",
        "a CORESET lies within the BWP, on groups of 6 RBs of the common grid (TS 38.213 10.1);"
            + " there is room for "
            + roomRbs
            + " RBs");
    blame("control.symbols", () -> new Coreset(6, symbols, 6, 1, 0));
    blame("control.rbs", () -> new Coreset(rbs, symbols, 6, 1, 0));
    blame(
        "control.bundleRegs",
        () ->
            new Coreset(
                12, symbols, control.bundleRegs(), control.interleaverSize() == null ? 1 : 2, 0));
    blame("control.interleaverSize", () -> control.coreset(carrier.bwp(), 0));
  }

  private static void searchSpace(Control control, Carrier carrier) {
    String path = "control.candidates";
    List<Integer> given = control.candidates();
    check(
        given.isEmpty() || given.size() == SearchSpace.LEVELS.size(),
        path,
        "needs five numbers, for levels 1, 2, 4, 8 and 16");
    check(
        given.stream().allMatch(count -> count <= 6 || count == 8),
        path,
        "a level has 0 to 6, or 8, candidates (TS 38.331 6.3.2, SearchSpace)");
    int cces = control.coreset(carrier.bwp(), 0).cces();
    int candidates = 0;
    int monitoredCces = 0;
    for (int level : SearchSpace.LEVELS) {
      int count = Math.min(cces / level, control.candidatesAt(level, carrier));
      candidates += count;
      monitoredCces += level * count;
    }
    check(
        candidates > 0,
        control.aggregationLevel() == null ? path : "control.aggregationLevel",
        "leaves no candidate that fits the CORESET's " + cces + " CCEs (TS 38.213 10.1)");
    int mostCandidates = MAX_CANDIDATES.get(carrier.numerology());
    check(
        candidates <= mostCandidates,
        path,
        "a UE monitors at most %d candidates in a slot, not %d (TS 38.213 Table 10.1-2)"
            .formatted(mostCandidates, candidates));
    int mostCces = MAX_CCES.get(carrier.numerology());
    check(
        Math.min(cces, monitoredCces) <= mostCces,
        path,
        "a UE monitors at most %d CCEs in a slot, and these can cover %d (TS 38.213 Table 10.1-3)"
            .formatted(mostCces, Math.min(cces, monitoredCces)));
  }
}
