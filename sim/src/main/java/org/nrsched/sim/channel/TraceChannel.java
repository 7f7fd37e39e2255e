package org.nrsched.sim.channel;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;

/** Replays measured CQI. Its true SINR is the least that the current CQI promises. */
public final class TraceChannel implements UeChannel {
  private final Air air;
  private final CqiTrace trace;
  private final double startMs;
  private final byte[] cqi;

  private TraceChannel(Air air, CqiTrace trace, double startMs) {
    this.air = air;
    this.trace = trace;
    this.startMs = startMs;
    cqi = new byte[air.subbands.count()];
  }

  /** Deals the traces to the UEs in turn. */
  public static UeChannel.Factory factory(Air air, List<CqiTrace> traces) {
    boolean randomStart = requireNonNull(air.scenario.channel().trace()).randomStart();
    return (budget, streams) -> {
      CqiTrace trace = traces.get(streams.ue() % traces.size());
      boolean shifted = randomStart || streams.ue() >= traces.size();
      return new TraceChannel(
          air, trace, shifted ? streams.fading().nextDouble() * trace.durationMs() : 0);
    };
  }

  @Override
  public Report report(int slot) {
    int row = rowAt(air.measuredSlot(air.reportOf(slot)));
    for (int subband = 0; subband < cqi.length; subband++) {
      cqi[subband] = cqiAt(row, subband);
    }
    return new Report(Math.min(trace.ranks()[row], air.maxRank()), 0, cqi, cqi);
  }

  @Override
  public double[] layerSinrs(int slot, int sample, Report report, double powerShare) {
    int subband = air.subbands.groupOf(air.samples.startRb(sample));
    double[] sinrs = new double[report.rank()];
    Arrays.fill(sinrs, powerShare * air.neededSinr(cqiAt(rowAt(slot), subband)));
    return sinrs;
  }

  private byte cqiAt(int row, int subband) {
    byte[] values = trace.cqi()[row];
    return values[values.length == 1 ? 0 : subband];
  }

  private int rowAt(int slot) {
    return trace.rowAt(Math.max(0, startMs + slot * air.scenario.carrier().slotMs()));
  }
}
