package org.nrsched.core;

import java.util.Arrays;
import java.util.OptionalInt;
import org.nrsched.core.internal.Check;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.core.nr.Tbs;
import org.nrsched.core.nr.Waveform;

/** What stays the same from slot to slot. Immutable and thread-safe: build it once and share it. */
public final class Grid {
  private final Bwp bwp;
  private final RbGroups subbands;
  private final RbGroups rbgs;
  private final RbGroups granules;
  private final McsTable mcsTable;
  private final int dataResPerRb;
  private final EffectiveMcs effectiveMcs;
  private final Waveform waveform;
  private final double slotMs;
  private final int maxMcs;
  private final boolean mcsIsFixed;
  private final SinrScale sinrScale;
  private final TbsTable[] tbsByRank;

  private Grid(Builder builder) {
    bwp = builder.bwp;
    subbands = new RbGroups(bwp, builder.subbandRbs);
    rbgs = new RbGroups(bwp, builder.rbgRbs);
    granules = new RbGroups(bwp, builder.granularityRbs);
    waveform = builder.waveform;
    mcsTable = waveform.mcsTable(builder.mcsTable);
    dataResPerRb = builder.dataResPerRb;
    effectiveMcs = builder.effectiveMcs;
    slotMs = builder.slotMs;
    mcsIsFixed = builder.mcsIsFixed;
    maxMcs =
        Check.range(
            "the MCS of the table " + mcsTable,
            builder.maxMcs.orElse(mcsTable.maxMcs()),
            0,
            mcsTable.maxMcs());
    sinrScale = SinrScale.of(mcsTable);
    tbsByRank = new TbsTable[waveform.maxRank()];
    Arrays.setAll(tbsByRank, index -> TbsTable.of(mcsTable, dataResPerRb, index + 1));
  }

  /** Starts a grid on a BWP. */
  public static Builder on(Bwp bwp) {
    return new Builder(bwp);
  }

  /** Returns the bandwidth part. */
  public Bwp bwp() {
    return bwp;
  }

  /** Returns the subbands that CQI is reported on. */
  public RbGroups subbands() {
    return subbands;
  }

  /** Returns the RBGs of type-0 grants. */
  public RbGroups rbgs() {
    return rbgs;
  }

  /** Returns the groups that type-1 grants are made of: single RBs unless they are coarse. */
  public RbGroups granules() {
    return granules;
  }

  /** Returns the MCS table in force, which depends on the waveform. */
  public McsTable mcsTable() {
    return mcsTable;
  }

  /** Returns the resource elements of an RB that carry data. */
  public int dataResPerRb() {
    return dataResPerRb;
  }

  /** Returns the rule for a grant's MCS. */
  public EffectiveMcs effectiveMcs() {
    return effectiveMcs;
  }

  /** Returns the waveform. */
  public Waveform waveform() {
    return waveform;
  }

  /** Returns the length of a slot. */
  public double slotMs() {
    return slotMs;
  }

  /** Returns the highest MCS that a grant can have. */
  public int maxMcs() {
    return maxMcs;
  }

  /** Returns whether every grant has {@link #maxMcs()}, whatever its CQI. */
  public boolean isMcsFixed() {
    return mcsIsFixed;
  }

  /** Returns the TBS on this grid from a table; 0 for MCS -1 or no RBs. */
  public int tbsBits(int mcs, int rbs, int rank) {
    return tbs(rank).bits(mcs, rbs);
  }

  /**
   * Returns the SINR at which a tenth of an MCS's blocks of 1000 bits fail. MCS -1, which CQI 0
   * stands for, is put 3 dB below MCS 0.
   */
  public double neededSinrDb(int mcs) {
    return sinrScale.neededCentiDb(mcs) / 100.0;
  }

  TbsTable tbs(int rank) {
    return tbsByRank[rank - 1];
  }

  /** Returns the MCS of a UE's grant, given the one that the CQI of its RBs calls for. */
  int grantMcs(int effectiveMcs, Ue ue, int rbs) {
    return mcsIsFixed ? maxMcs : Math.min(maxMcs, sinrScale.adjust(effectiveMcs, ue, rbs));
  }

  /** Returns the MCS of a UE's grant, given the mean of its RBs' forecasts. */
  int forecastMcs(int centiDb, Ue ue, int rbs) {
    return mcsIsFixed ? maxMcs : Math.min(maxMcs, sinrScale.forecastMcs(centiDb, ue, rbs));
  }

  boolean limitsMcs() {
    return mcsIsFixed || maxMcs < mcsTable.maxMcs();
  }

  SinrScale sinrScale() {
    return sinrScale;
  }

  /** Collects a grid's settings. */
  public static final class Builder {
    private final Bwp bwp;
    private int subbandRbs = 4;
    private int rbgRbs = 4;
    private int granularityRbs = 1;
    private McsTable mcsTable = McsTable.QAM256;
    private int dataResPerRb = 144;
    private EffectiveMcs effectiveMcs = EffectiveMcs.MEDIAN;
    private Waveform waveform = Waveform.CP_OFDM;
    private double slotMs = 0.5;
    private OptionalInt maxMcs = OptionalInt.empty();
    private boolean mcsIsFixed;

    private Builder(Bwp bwp) {
      this.bwp = bwp;
    }

    /** Sets the size of a CQI subband; 4 by default. */
    public Builder subbandRbs(int rbs) {
      subbandRbs = Check.range("subbandRbs", rbs, 1, Bwp.MAX_RBS);
      return this;
    }

    /** Sets the size of a type-0 RBG; 4 by default. */
    public Builder rbgRbs(int rbs) {
      rbgRbs = Check.range("rbgRbs", rbs, 1, Bwp.MAX_RBS);
      return this;
    }

    /** Sets the granularity of type-1 grants: 1 (the default), 2, 4, 8 or 16 RBs. */
    public Builder granularityRbs(int rbs) {
      Check.that(
          rbs <= 16 && rbs > 0 && Integer.bitCount(rbs) == 1,
          "granularityRbs must be 1, 2, 4, 8 or 16");
      granularityRbs = rbs;
      return this;
    }

    /** Sets the MCS table; 256QAM by default. */
    public Builder mcsTable(McsTable table) {
      mcsTable = table;
      return this;
    }

    /** Sets the resource elements of an RB that carry data; 144 by default. */
    public Builder dataResPerRb(int res) {
      dataResPerRb = Check.range("dataResPerRb", res, 1, Tbs.RES_PER_RB);
      return this;
    }

    /** Sets the rule for a grant's MCS; the median by default. */
    public Builder effectiveMcs(EffectiveMcs rule) {
      effectiveMcs = rule;
      return this;
    }

    /** Sets the waveform; CP-OFDM by default. */
    public Builder waveform(Waveform value) {
      waveform = value;
      return this;
    }

    /** Sets the length of a slot; 0.5 ms by default. */
    public Builder slotMs(double ms) {
      slotMs = Check.range("slotMs", ms, 0.001, 1000);
      return this;
    }

    /** Caps every grant's MCS, in place of a fixed one; by default the table's highest. */
    public Builder maxMcs(int mcs) {
      maxMcs = OptionalInt.of(mcs);
      mcsIsFixed = false;
      return this;
    }

    /** Gives every grant one MCS, even on RBs of CQI 0, in place of a cap. */
    public Builder fixedMcs(int mcs) {
      maxMcs = OptionalInt.of(mcs);
      mcsIsFixed = true;
      return this;
    }

    /** Returns the grid. */
    public Grid build() {
      return new Grid(this);
    }
  }
}
