package org.nrsched.sim.scenario;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Service;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.DataFile;
import org.nrsched.core.internal.Names;

/** A kind of UE, or a further flow of one: what it sends, and what it needs. */
public record TrafficClass(
    @Setting(doc = "The class's name in the results.") String name,
    @Setting(doc = "How packets arrive.", or = "poisson") Model model,
    @Setting(doc = "UEs of this class in each round of dealing.", or = "1", min = 1, max = 100)
        int share,
    @Setting(
            doc =
                "Makes this a further flow of each UE of the class of that name, in place of UEs of"
                    + " its own.")
        @Nullable String flowOf,
    @Setting(
            doc =
                "A 5QI of TS 23.501, which supplies the delay budget, the loss target, the priority"
                    + " and the window where they are not set. Its error rate is the loss target"
                    + " only for 82 to 90; the others may have 2% late.",
            min = 1,
            max = 255)
        @Nullable Integer fiveQi,
    @Setting(doc = "The delay budget. A full buffer has 100 if not set.", min = 0.125, max = 60_000)
        @Nullable Double delayBudgetMs,
    @Setting(
            doc = "The acceptable share of lost packets. A full buffer has 0.1 if not set.",
            min = 1e-12,
            max = 1)
        @Nullable Double dropProbability,
    @Setting(
            doc =
                "The size of a packet or file, or the mean size of a frame. ftp3 has 4000000 if not"
                    + " set.",
            min = 1,
            max = 1e9)
        @Nullable Integer packetBits,
    @Setting(
            doc = "Packets, files or frames each second. xr has 60 if not set.",
            min = 0.001,
            max = 100_000)
        @Nullable Double packetsPerSecond,
    @Setting(
            doc =
                "The offered rate, in place of one of those two. Without either, packets have 12000"
                    + " bits.",
            min = 1e-6,
            max = 1e5)
        @Nullable Double rateMbps,
    @Setting(
            doc = "The priority level; 1 is the highest. If not set: the 5QI's, or 90.",
            min = 1,
            max = 127)
        @Nullable Integer priority,
    @Setting(
            doc = "The guaranteed bit rate. If not set: the offered rate for a GBR 5QI, else none.",
            min = 0,
            max = 1e5)
        @Nullable Double guaranteedMbps,
    @Setting(doc = "The most that the flow is served with.", min = 1e-6, max = 1e5)
        @Nullable Double maxMbps,
    @Setting(
            doc =
                "What it gets of its UE's blocks before flows of a higher priority get more than"
                    + " theirs. If not set: the guaranteed rate.",
            min = 0,
            max = 1e5)
        @Nullable Double prioritisedMbps,
    @Setting(
            doc =
                "The time over which the guarantee must hold, or the whole drop if that is shorter."
                    + " 2000 if not set.",
            min = 1,
            max = 60_000)
        @Nullable Double averagingWindowMs,
    @Setting(
            doc =
                "For xr: the standard deviation of a frame's arrival, cut at twice that. 2 if not"
                    + " set.",
            min = 0,
            max = 100)
        @Nullable Double jitterMs,
    @Setting(
            doc =
                "The outer loop's target for first transmissions. If not set: 0.01 where"
                    + " dropProbability is below 0.01, else 0.1.",
            min = 1e-5,
            max = 0.5)
        @Nullable Double blerTarget,
    @Setting(
            doc =
                "What becomes of a packet that cannot meet its budget. deadline drops it when the"
                    + " budget ends, even half sent. early does not begin it. never sends it late,"
                    + " and it counts as lost.",
            or = "deadline")
        Discard discard,
    @Setting(doc = "Measured packets or frames, for the model trace.") @Nullable Trace trace) {

  /** The row of the results that sums every class. */
  public static final String ALL = "all";

  /** TS 23.501 5.7.3.4: unless a 5QI is delay-critical, 98% of its packets must meet the budget. */
  private static final double LATE_SHARE = 0.02;

  private static final List<double[]> FIVE_QIS =
      requireNonNull(DataFile.read(TrafficClass.class, "5qi.txt").get("5qi"));

  private static final List<double[]> BURST_VOLUMES =
      requireNonNull(DataFile.read(TrafficClass.class, "5qi.txt").get("mdbv"));

  /** An arrival process. */
  public enum Model {
    POISSON,
    PERIODIC,
    FULL_BUFFER,
    FTP3,
    XR,
    TRACE;

    @Override
    public String toString() {
      return Names.keyword(this);
    }
  }

  /** When a packet that cannot meet its budget is given up. */
  public enum Discard {
    DEADLINE,
    EARLY,
    NEVER;

    @Override
    public String toString() {
      return Names.keyword(this);
    }
  }

  /** Where measured packets are, and how to read them. */
  public record Trace(
      @Setting(
              doc =
                  "A capture, or a file with a row for each packet or frame. It counts from the"
                      + " scenario's folder.")
          String path,
      @Setting(doc = "The header of the size column, if it is not found by itself.")
          @Nullable String sizeColumn,
      @Setting(
              doc = "The unit of sizes, if the header names none.",
              among = {"bytes", "bits"})
          @Nullable String sizeUnit,
      @Setting(doc = "The header of a column of arrival times, if it is not found by itself.")
          @Nullable String timeColumn,
      @Setting(
              doc =
                  "The header of a column of times to the next packet, if it is not found by"
                      + " itself.")
          @Nullable String gapColumn,
      @Setting(
              doc = "The unit of numeric times, if the header does not end in one.",
              among = {"s", "ms", "us", "ns", "slots"})
          @Nullable String timeUnit,
      @Setting(doc = "The header of the UE column, if it is not found by itself.")
          @Nullable String ueColumn,
      @Setting(
              doc = "Conditions that a row must meet, such as direction=DL, cell=1|2 or rnti!=0.",
              or = "[]",
              maxItems = 16)
          List<String> where,
      @Setting(
              doc =
                  "Starts each seed where the one before has ended, so that enough seeds cover the"
                      + " whole trace.",
              or = "false")
          boolean consecutive,
      @Setting(
              doc =
                  "Starts every UE at a seeded random time. Otherwise the class's first UE starts"
                      + " at the top.",
              or = "false")
          boolean randomStart) {}

  public boolean isFullBuffer() {
    return model == Model.FULL_BUFFER;
  }

  /**
   * Returns the packet delay budget. This and the next methods reject a class that lacks what they
   * need.
   */
  public double budgetMs() {
    return delayBudgetMs != null ? delayBudgetMs : target("delayBudgetMs", 1, 100);
  }

  /** Returns how long a packet can stay in its queue. */
  public double longestStayMs() {
    return discard == Discard.NEVER ? Double.POSITIVE_INFINITY : budgetMs();
  }

  /** Returns τ in whole slots. */
  public int budgetSlots(double slotMs) {
    return (int) (budgetMs() / slotMs);
  }

  /** Returns the maximum data burst volume (MDBV) of a delay-critical 5QI. */
  public OptionalInt maxBurstBytes() {
    return BURST_VOLUMES.stream()
        .filter(row -> Objects.equals(fiveQi, (int) row[0]))
        .mapToInt(row -> (int) row[1])
        .findFirst();
  }

  /** Returns δ. */
  public double lossTarget() {
    if (dropProbability != null) {
      return dropProbability;
    }
    double errorRate = target("dropProbability", 2, 0.1);
    return fiveQi == null || isDelayCritical(fiveQi) ? errorRate : LATE_SHARE;
  }

  /** Returns the packet error rate of a 5QI. */
  public static double errorRate(int fiveQi) {
    return standardised(fiveQi)[2];
  }

  /** Returns whether a UE with these packets is satisfied. */
  public boolean accepts(long lost, long ended) {
    return lost == 0 || (double) lost / ended <= lossTarget();
  }

  public int meanPacketBits() {
    if (packetBits != null) {
      return packetBits;
    }
    if (rateMbps != null && (packetsPerSecond != null || model == Model.XR)) {
      return (int)
          Check.range(
              "the packet size that rateMbps gives",
              Math.rint(1e6 * rateMbps / meanPacketsPerSecond()),
              1,
              1e9);
    }
    Check.that(
        rateMbps != null || model == Model.FTP3,
        "the model " + model + " needs packetBits or rateMbps");
    return model == Model.FTP3 ? 4_000_000 : 12_000;
  }

  public double meanPacketsPerSecond() {
    if (packetsPerSecond != null) {
      return packetsPerSecond;
    }
    if (rateMbps != null && (packetBits != null || model != Model.XR)) {
      return Check.range(
          "the packets a second that rateMbps gives",
          1e6 * rateMbps / meanPacketBits(),
          0.001,
          100_000);
    }
    Check.that(model == Model.XR, "the model " + model + " needs packetsPerSecond or rateMbps");
    return 60;
  }

  public int priorityLevel() {
    return priority != null
        ? priority
        : fiveQi != null ? (int) standardised(fiveQi)[3] : Service.DEFAULT_PRIORITY;
  }

  /** Returns the guaranteed rate, or 0. A full buffer and a trace have one only if it is set. */
  public double guaranteedBps() {
    if (guaranteedMbps != null) {
      return 1e6 * guaranteedMbps;
    }
    boolean guarantees =
        fiveQi != null && standardised(fiveQi)[4] > 0 && !isFullBuffer() && model != Model.TRACE;
    return guarantees ? Math.min(maxBps(), meanPacketBits() * meanPacketsPerSecond()) : 0;
  }

  public double maxBps() {
    return maxMbps == null ? Double.POSITIVE_INFINITY : 1e6 * maxMbps;
  }

  public double prioritisedBps() {
    return prioritisedMbps == null ? guaranteedBps() : 1e6 * prioritisedMbps;
  }

  public double windowMs() {
    return Objects.requireNonNullElse(averagingWindowMs, 2000.0);
  }

  /** Returns whether the class has a target to be satisfied by. */
  public boolean isJudged() {
    return !isFullBuffer() || guaranteedBps() > 0;
  }

  public double initialBlerTarget() {
    return blerTarget != null ? blerTarget : lossTarget() < 0.01 ? 0.01 : 0.1;
  }

  /** Returns the standard's 5QI, delay budget, error rate, priority and window. */
  static double[] standardised(int fiveQi) {
    List<Integer> known = FIVE_QIS.stream().map(row -> (int) row[0]).toList();
    Check.that(known.contains(fiveQi), "5QI " + fiveQi + " is not known; these are: " + known);
    return FIVE_QIS.get(known.indexOf(fiveQi));
  }

  private static boolean isDelayCritical(int fiveQi) {
    return fiveQi >= 82 && fiveQi <= 90;
  }

  private double target(String key, int column, double ofFullBuffer) {
    Check.that(fiveQi != null || isFullBuffer(), "set " + key + " or fiveQi");
    return fiveQi != null ? standardised(fiveQi)[column] : ofFullBuffer;
  }
}
