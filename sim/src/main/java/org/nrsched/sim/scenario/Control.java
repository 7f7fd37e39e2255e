package org.nrsched.sim.scenario;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.control.Coreset;
import org.nrsched.core.control.SearchSpace;
import org.nrsched.core.internal.Names;
import org.nrsched.core.nr.Bwp;
import org.nrsched.radio.control.DciFormat;
import org.nrsched.radio.control.PolarCurve;

/** The physical downlink control channel (PDCCH), which carries a DCI for each grant. */
public record Control(
    @Setting(
            doc = "The CORESET's symbols: 1, 2 or 3. Downlink data begin after them.",
            or = "2",
            min = 0,
            max = 14)
        int symbols,
    @Setting(
            doc = "The CORESET's RBs, a multiple of 6. If not set: all that the BWP has room for.",
            min = 0,
            max = 1000)
        @Nullable Integer rbs,
    @Setting(
            doc =
                "A UE's PDCCH candidates at aggregation levels 1, 2, 4, 8 and 16. If empty: [4, 4,"
                    + " 2, 2, 1], or [2, 1, 1, 1, 1] from a subcarrier spacing of 60 kHz, where a"
                    + " UE monitors fewer CCEs.",
            or = "[]",
            min = 0,
            max = 100,
            maxItems = 5)
        List<Integer> candidates,
    @Setting(
            doc =
                "The CCEs of every DCI. If not set, they follow the UE's CQI and its loss target.",
            among = {"1", "2", "4", "8", "16"})
        @Nullable Integer aggregationLevel,
    @Setting(
            doc =
                "The DCI formats: normal is 1_1 and 0_1, fallback is 1_0 and 0_0, and compact is"
                    + " 1_2 and 0_2. Only compact gains from limits.granularityRbs.",
            or = "normal")
        DciKind dci,
    @Setting(
            doc =
                "The REs of an RB that other signals take, such as CSI-RS. The REs that this, the"
                    + " CORESET and DM-RS leave carry data, in place of carrier.dataResPerRb.",
            or = "0",
            min = 0,
            max = 72)
        int overheadResPerRb,
    @Setting(
            doc =
                "If set, CCEs are interleaved over the CORESET with this many rows: 2, 3 or 6. Each"
                    + " cell shifts them by its own index.",
            min = 2,
            max = 100)
        @Nullable Integer interleaverSize,
    @Setting(
            doc = "The REGs of a bundle: 6, or with interleaving also 2 (3 on three symbols).",
            or = "6",
            min = 1,
            max = 100)
        int bundleRegs) {
  private static final List<Integer> USUAL_CANDIDATES = List.of(4, 4, 2, 2, 1);
  private static final List<Integer> FEW_CANDIDATES = List.of(2, 1, 1, 1, 1);
  private static final int GROUP_RBS = 6;

  /** A pair of DCI formats, one for each direction. */
  public enum DciKind {
    NORMAL(DciFormat.FORMAT_1_1, DciFormat.FORMAT_0_1),
    FALLBACK(DciFormat.FORMAT_1_0, DciFormat.FORMAT_0_0),
    COMPACT(DciFormat.FORMAT_1_2, DciFormat.FORMAT_0_2);

    final DciFormat downlink;
    final DciFormat uplink;

    DciKind(DciFormat downlink, DciFormat uplink) {
      this.downlink = downlink;
      this.uplink = uplink;
    }

    @Override
    public String toString() {
      return Names.keyword(this);
    }
  }

  /** Returns the BWP's first RB that can begin a CORESET, whose groups lie on the common grid. */
  public static int firstRb(Bwp bwp) {
    return Math.floorMod(-bwp.startRb(), GROUP_RBS);
  }

  static int roomRbs(Bwp bwp) {
    return Math.max(0, bwp.rbs() - firstRb(bwp)) / GROUP_RBS * GROUP_RBS;
  }

  /** Returns a cell's CORESET, or throws if the standard forbids it. */
  public Coreset coreset(Bwp bwp, int cell) {
    return new Coreset(
        Objects.requireNonNullElse(rbs, roomRbs(bwp)),
        symbols,
        bundleRegs,
        Objects.requireNonNullElse(interleaverSize, 1),
        interleaverSize == null ? 0 : cell);
  }

  /** Returns the candidates that a UE monitors at a level: none if the level cannot be used. */
  public int candidatesAt(int level, Carrier carrier) {
    List<Integer> usual = carrier.numerology() < 2 ? USUAL_CANDIDATES : FEW_CANDIDATES;
    boolean isUsed =
        level <= coreset(carrier.bwp(), 0).cces()
            && (aggregationLevel == null || aggregationLevel == level);
    return isUsed ? (candidates.isEmpty() ? usual : candidates).get(SearchSpace.indexOf(level)) : 0;
  }

  /** Returns the levels that have candidates and enough coded bits for a DCI, from low to high. */
  public List<Integer> usableLevels(Carrier carrier, int dciBits) {
    return SearchSpace.LEVELS.stream()
        .filter(
            level -> candidatesAt(level, carrier) > 0 && new PolarCurve(dciBits, level).isUsable())
        .toList();
  }

  /** The fallback formats can name only one layer, and no MCS beyond 64QAM. */
  boolean isFallback() {
    return dci == DciKind.FALLBACK;
  }
}
