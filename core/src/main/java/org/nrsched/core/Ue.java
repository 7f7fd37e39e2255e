package org.nrsched.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.control.SearchSpace;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Tbs;

/**
 * What the scheduler knows of one UE in one slot. Mutable, so that a real-time caller can reuse it
 * without allocating; not thread-safe. Setters return {@code this} and reject values out of range.
 */
public final class Ue implements Service {
  /** The largest payload, which also stands for a full buffer. */
  public static final long MAX_PAYLOAD_BITS = 1_000_000_000_000_000L;

  private final String id;
  private long payloadBits;
  private int rank = 1;
  private byte[] cqi = new byte[1];
  private int cqiCount = 1;
  private int cqisPresent = 1;
  private double holDelayMs = 0.5;
  private double delayBudgetMs = 100;
  private double dropProbability = 0.1;
  private double averageRateBps = 1;
  private double averageBitsPerRb;
  private int slotsSinceGrant;
  private int reportAgeSlots;
  private double lossRate;
  private int priority = DEFAULT_PRIORITY;
  private double guaranteedBps;
  private double owedBits;
  private List<Flow> flows = List.of();
  private double blerTarget = 0.1;
  private @Nullable FailedBlock failedBlock;
  private int retransmissionRbs;
  private boolean blockIsUnheard;
  private int aggregationLevel = 1;
  private int[] firstCces = new int[0];
  private int pdcchCandidateCount;
  private int[] forecastCentiDb = new int[0];
  private int forecastCount;
  private int sinrOffsetCentiDb;
  private double fullPowerRbs = Bwp.MAX_RBS;
  private int fullPowerCentiDb = SinrScale.centiDb(Decibels.of(Bwp.MAX_RBS));

  /** Makes a UE with nothing to send and CQI 0. */
  public Ue(String id) {
    this.id = id;
  }

  /** Returns the name that grants carry. */
  public String id() {
    return id;
  }

  /** Returns whether the UE has data that is not yet late, or a failed block. */
  public boolean isEligible() {
    return failedBlock != null || (payloadBits > 0 && holDelayMs <= delayBudgetMs);
  }

  @Override
  public long payloadBits() {
    return payloadBits;
  }

  /** Sets the queued bits, L. */
  public Ue payloadBits(long bits) {
    Check.that(bits >= 0 && bits <= MAX_PAYLOAD_BITS, "payloadBits must be 0 to 1e15");
    payloadBits = bits;
    return this;
  }

  /** Returns the wideband rank. */
  public int rank() {
    return rank;
  }

  /** Sets the wideband rank; 1 by default. */
  public Ue rank(int layers) {
    rank = Check.range("rank", layers, 1, Tbs.MAX_LAYERS);
    return this;
  }

  /** Returns the number of CQI values: 1 for a wideband report. */
  public int cqiCount() {
    return cqiCount;
  }

  /** Returns the CQI that applies on a subband. */
  public int cqiAt(int subband) {
    return cqi[cqiCount == 1 ? 0 : subband];
  }

  /** Sets one CQI per subband, or a single wideband one. */
  public Ue cqi(int... values) {
    byte[] narrow = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      narrow[i] = (byte) Check.range("cqi", values[i], 0, McsTable.MAX_CQI);
    }
    return cqi(narrow, 0, narrow.length);
  }

  /** Copies {@code count} CQI values from {@code source}, without allocating once warm. */
  public Ue cqi(byte[] source, int offset, int count) {
    Check.range("the number of CQI values", count, 1, Bwp.MAX_RBS);
    if (count == cqiCount && Arrays.equals(source, offset, offset + count, cqi, 0, count)) {
      return this;
    }
    int present = 0;
    int anyBits = 0;
    for (int i = offset; i < offset + count; i++) {
      present |= 1 << source[i];
      anyBits |= source[i];
    }
    for (int i = offset; i < offset + count && (anyBits & ~McsTable.MAX_CQI) != 0; i++) {
      Check.range("cqi", source[i], 0, McsTable.MAX_CQI);
    }
    if (cqi.length < count) {
      cqi = new byte[count];
    }
    System.arraycopy(source, offset, cqi, 0, count);
    cqiCount = count;
    cqisPresent = present;
    return this;
  }

  @Override
  public double holDelayMs() {
    return holDelayMs;
  }

  /** Sets the head-of-line delay d, counted to the end of this slot; 0.5 ms by default. */
  public Ue holDelayMs(double ms) {
    holDelayMs = Check.range("holDelayMs", ms, 0, 1e9);
    return this;
  }

  @Override
  public double delayBudgetMs() {
    return delayBudgetMs;
  }

  /** Sets the delay budget τ; 100 ms by default. */
  public Ue delayBudgetMs(double ms) {
    delayBudgetMs = Check.range("delayBudgetMs", ms, 0.001, 1e9);
    return this;
  }

  @Override
  public double dropProbability() {
    return dropProbability;
  }

  /** Sets the acceptable share of lost packets δ; 0.1 by default. */
  public Ue dropProbability(double share) {
    dropProbability = Check.range("dropProbability", share, 1e-12, 1);
    return this;
  }

  @Override
  public double lossRate() {
    return lossRate;
  }

  /** Sets the share of the UE's recent packets that were lost; 0 by default. */
  public Ue lossRate(double share) {
    lossRate = Check.range("lossRate", share, 0, 1);
    return this;
  }

  @Override
  public int priority() {
    return priority;
  }

  /** Sets the priority level, from 1 (the highest) to 127; 90 by default. */
  public Ue priority(int level) {
    priority = Check.range("priority", level, 1, 127);
    return this;
  }

  @Override
  public double guaranteedBps() {
    return guaranteedBps;
  }

  @Override
  public double owedBits() {
    return owedBits;
  }

  /** Sets the guaranteed bit rate, and the bits that the UE is owed now; 0 by default. */
  public Ue guarantee(double bps, double bitsOwed) {
    guaranteedBps = Check.range("guaranteedBps", bps, 0, 1e15);
    owedBits = Check.range("owedBits", bitsOwed, 0, 1e15);
    return this;
  }

  /** Returns the flows that have data, or none for a UE that has a single flow. */
  public List<Flow> flows() {
    return flows;
  }

  /**
   * Sets the flows. If there are any, the UE's payload becomes their sum, and its other {@link
   * Service} values become those of the flow with the least slack.
   */
  public Ue flows(List<Flow> all) {
    flows = List.copyOf(all);
    if (!flows.isEmpty()) {
      Flow urgent = Collections.min(flows, Comparator.comparingDouble(Flow::slackMs));
      payloadBits = Math.min(MAX_PAYLOAD_BITS, flows.stream().mapToLong(Flow::payloadBits).sum());
      holDelayMs = urgent.holDelayMs();
      delayBudgetMs = urgent.delayBudgetMs();
      dropProbability = urgent.dropProbability();
      lossRate = urgent.lossRate();
      priority = urgent.priority();
      guaranteedBps = urgent.guaranteedBps();
      owedBits = urgent.owedBits();
    }
    return this;
  }

  /** Returns the average rate R, at least 1 bit/s. */
  public double averageRateBps() {
    return averageRateBps;
  }

  /** Sets the average rate R; values below the default of 1 bit/s count as 1. */
  public Ue averageRateBps(double bps) {
    averageRateBps = Math.max(1, Check.range("averageRateBps", bps, 0, 1e15));
    return this;
  }

  /** Returns what an RB carries for this UE in the long run, or 0 if that is not known. */
  public double averageBitsPerRb() {
    return averageBitsPerRb;
  }

  /** Sets what an RB carries for this UE in the long run; by default 0, for not known. */
  public Ue averageBitsPerRb(double bits) {
    averageBitsPerRb = Check.range("averageBitsPerRb", bits, 0, 1e6);
    return this;
  }

  /** Returns how many slots have passed without a grant. */
  public int slotsSinceGrant() {
    return slotsSinceGrant;
  }

  /** Sets how many slots have passed without a grant; 0 by default. */
  public Ue slotsSinceGrant(int slots) {
    slotsSinceGrant = Check.range("slotsSinceGrant", slots, 0, Integer.MAX_VALUE);
    return this;
  }

  /** Returns the outer loop's correction to the SINR that the CQI implies. */
  public double sinrOffsetDb() {
    return sinrOffsetCentiDb / 100.0;
  }

  /** Sets the outer loop's correction, rounded to 0.01 dB; below 0 lowers the MCS. 0 by default. */
  public Ue sinrOffsetDb(double db) {
    sinrOffsetCentiDb = SinrScale.centiDb(Check.range("sinrOffsetDb", db, -40, 40));
    return this;
  }

  /** Returns the widest grant on which the UE keeps the power per RB that its CQI assumes. */
  public double fullPowerRbs() {
    return fullPowerRbs;
  }

  /**
   * Sets the full-power width, 275 by default. A wider grant of n RBs loses 10·log10(n / width) dB.
   */
  public Ue fullPowerRbs(double rbs) {
    fullPowerRbs = Check.range("fullPowerRbs", rbs, 1, Bwp.MAX_RBS);
    fullPowerCentiDb = SinrScale.centiDb(Decibels.of(rbs));
    return this;
  }

  /** Returns the slots since the CQI and rank were measured. */
  public int reportAgeSlots() {
    return reportAgeSlots;
  }

  /** Sets the slots since the CQI and rank were measured; 0 by default. */
  public Ue reportAgeSlots(int slots) {
    reportAgeSlots = Check.range("reportAgeSlots", slots, 0, Integer.MAX_VALUE);
    return this;
  }

  /** Returns the share of first transmissions that {@code olla} lets fail. */
  public double blerTarget() {
    return blerTarget;
  }

  /** Sets the share of first transmissions that {@code olla} lets fail; 0.1 by default. */
  public Ue blerTarget(double share) {
    blerTarget = Check.range("blerTarget", share, 1e-5, 0.5);
    return this;
  }

  /**
   * Returns the oldest block that waits to be sent again, or null. A grant to such a UE is for that
   * block.
   */
  public @Nullable FailedBlock failedBlock() {
    return failedBlock;
  }

  /**
   * Sets the failed block, and {@link #retransmissionRbs()} to the RBs of its first grant; null by
   * default.
   */
  public Ue failedBlock(@Nullable FailedBlock block) {
    failedBlock = block;
    retransmissionRbs = block == null ? 0 : block.rbs();
    return this;
  }

  /** Returns the RBs that link adaptation asks for the failed block. */
  public int retransmissionRbs() {
    return retransmissionRbs;
  }

  /** Sets the RBs that link adaptation asks for the failed block. */
  public Ue retransmissionRbs(int rbs) {
    retransmissionRbs = Check.range("retransmissionRbs", rbs, 1, Bwp.MAX_RBS);
    return this;
  }

  /**
   * Returns whether the UE has missed every DCI of its failed block, and has nothing to combine.
   */
  public boolean blockIsUnheard() {
    return blockIsUnheard;
  }

  /** Sets that; false by default. Such a block is sent again on no fewer RBs than at first. */
  public Ue blockIsUnheard(boolean value) {
    blockIsUnheard = value;
    return this;
  }

  /** Returns how many of the slot's {@linkplain Slot#cces() CCEs} a DCI for the UE takes. */
  public int aggregationLevel() {
    return aggregationLevel;
  }

  /** Returns the number of places where the UE's DCI may lie. */
  public int pdcchCandidateCount() {
    return pdcchCandidateCount;
  }

  /** Returns the first CCE of one of those places. */
  public int firstCce(int candidate) {
    return firstCces[Objects.checkIndex(candidate, pdcchCandidateCount)];
  }

  /**
   * Sets the aggregation level, and copies the first CCEs of up to 8 PDCCH candidates, each a
   * multiple of that level. By default there is none, so a slot with CCEs cannot grant the UE.
   */
  public Ue pdcchCandidates(int level, int[] candidateFirstCces, int count) {
    SearchSpace.checkLevel(level);
    Check.range("the number of PDCCH candidates", count, 0, SearchSpace.MAX_CANDIDATES);
    for (int i = 0; i < count; i++) {
      Check.that(
          candidateFirstCces[i] >= 0 && (candidateFirstCces[i] & (level - 1)) == 0,
          "a PDCCH candidate starts at a multiple of its aggregation level (TS 38.213 10.1)");
    }
    return copyCandidates(level, candidateFirstCces, count);
  }

  /** Returns the number of values in the forecast: 0 for no forecast, and 1 for a wideband one. */
  public int forecastCount() {
    return forecastCount;
  }

  /** Returns the forecast that applies on a subband, if there is a forecast. */
  public double forecastDbAt(int subband) {
    return forecastCentiDb(subband) / 100.0;
  }

  /**
   * Copies the SINR to size grants for, rounded to 0.01 dB: for each subband, for the whole band,
   * or with a count of 0 none. In place of the grid's rule, a grant then has the highest MCS whose
   * {@link Grid#neededSinrDb} its RBs reach with their mean in dB, after the offset and the power
   * limit. Up to 6 dB below MCS 0 it has that MCS. A forecast needs a slot with HARQ.
   */
  public Ue forecastDb(double[] sinrsDb, int count) {
    if (forecastCentiDb.length < Check.range("the number of forecasts", count, 0, Bwp.MAX_RBS)) {
      forecastCentiDb = new int[count];
    }
    for (int i = 0; i < count; i++) {
      forecastCentiDb[i] = SinrScale.centiDb(Check.range("forecastDb", sinrsDb[i], -100, 100));
    }
    forecastCount = count;
    return this;
  }

  /** Becomes a copy of a UE with the same id, without allocating once warm. */
  Ue copy(Ue other) {
    payloadBits = other.payloadBits;
    rank = other.rank;
    cqi = cqi.length < other.cqiCount ? new byte[other.cqiCount] : cqi;
    System.arraycopy(other.cqi, 0, cqi, 0, other.cqiCount);
    cqiCount = other.cqiCount;
    cqisPresent = other.cqisPresent;
    holDelayMs = other.holDelayMs;
    delayBudgetMs = other.delayBudgetMs;
    dropProbability = other.dropProbability;
    averageRateBps = other.averageRateBps;
    averageBitsPerRb = other.averageBitsPerRb;
    slotsSinceGrant = other.slotsSinceGrant;
    reportAgeSlots = other.reportAgeSlots;
    lossRate = other.lossRate;
    priority = other.priority;
    guaranteedBps = other.guaranteedBps;
    owedBits = other.owedBits;
    flows = other.flows;
    blerTarget = other.blerTarget;
    failedBlock = other.failedBlock;
    retransmissionRbs = other.retransmissionRbs;
    blockIsUnheard = other.blockIsUnheard;
    copyCandidates(other.aggregationLevel, other.firstCces, other.pdcchCandidateCount);
    forecastCount = other.forecastCount;
    forecastCentiDb =
        forecastCentiDb.length < forecastCount ? new int[forecastCount] : forecastCentiDb;
    System.arraycopy(other.forecastCentiDb, 0, forecastCentiDb, 0, forecastCount);
    sinrOffsetCentiDb = other.sinrOffsetCentiDb;
    fullPowerRbs = other.fullPowerRbs;
    fullPowerCentiDb = other.fullPowerCentiDb;
    return this;
  }

  /** Raises the loss targets of the UE and its flows to the power of a {@link Metric#admission}. */
  void relax(double admission) {
    if (Check.range("a metric's admission", admission, 0, 1) < 1) {
      dropProbability = Math.pow(dropProbability, admission);
      flows =
          flows.isEmpty() ? flows : flows.stream().map(flow -> flow.relaxed(admission)).toList();
    }
  }

  int forecastCentiDb(int subband) {
    return forecastCentiDb[forecastCount == 1 ? 0 : subband];
  }

  int[] firstCces() {
    return firstCces;
  }

  private Ue copyCandidates(int level, int[] source, int count) {
    aggregationLevel = level;
    pdcchCandidateCount = count;
    if (count > 0) {
      firstCces = firstCces.length == 0 ? new int[SearchSpace.MAX_CANDIDATES] : firstCces;
      System.arraycopy(source, 0, firstCces, 0, count);
    }
    return this;
  }

  int lowestCqi() {
    return Integer.numberOfTrailingZeros(cqisPresent);
  }

  int highestCqi() {
    return 31 - Integer.numberOfLeadingZeros(cqisPresent);
  }

  int sinrOffsetCentiDb() {
    return sinrOffsetCentiDb;
  }

  int fullPowerCentiDb() {
    return fullPowerCentiDb;
  }
}
