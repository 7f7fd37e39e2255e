package org.nrsched.sim.channel;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;

/** Replays measured CQI. Its true SINR is the least that the current CQI promises. */
public final class TraceChannel implements UeChannel {
  private final Air air;
  private final CqiTrace trace;
  private final double startMs;
  private final CqiMeter meter;
  private final double[] sinrs;
  private final byte[] cqi;
  private int measuredRow = -1;

  private TraceChannel(Air air, CqiMeter meter, CqiTrace trace, double startMs) {
    this.air = air;
    this.trace = trace;
    this.startMs = startMs;
    this.meter = meter;
    sinrs = new double[air.samples.count()];
    cqi = new byte[air.cqiCount()];
  }

  /** Deals the traces to the UEs in turn. */
  public static UeChannel.Factory factory(Air air, List<CqiTrace> traces) {
    boolean randomStart = requireNonNull(air.scenario.channel().trace()).randomStart();
    CqiMeter meter = new CqiMeter(air);
    return (budget, streams) -> {
      CqiTrace trace = traces.get(streams.ue() % traces.size());
      boolean shifted = randomStart || streams.ue() >= traces.size();
      return new TraceChannel(
          air, meter, trace, shifted ? streams.fading().nextDouble() * trace.durationMs() : 0);
    };
  }

  @Override
  public Report report(int slot) {
    int row = rowAt(air.measuredSlot(air.reportOf(slot)));
    if (row != measuredRow) {
      measuredRow = row;
      Arrays.setAll(sinrs, sample -> sinrAt(row, sample));
      meter.measure(sinrs, 1, cqi);
    }
    return new Report(
        Math.max(air.minRank, Math.min(trace.ranks()[row], air.maxRank)), 0, cqi, cqi);
  }

  @Override
  public double[] layerSinrs(int slot, int sample, Report report, double powerShare) {
    double[] layers = new double[report.rank()];
    Arrays.fill(layers, powerShare * sinrAt(rowAt(slot), sample));
    return layers;
  }

  private double sinrAt(int row, int sample) {
    byte[] values = trace.cqi()[row];
    return air.cqiScale.neededSinr(values[values.length == 1 ? 0 : air.subbandOfSample[sample]]);
  }

  private int rowAt(int slot) {
    return trace.rowAt(Math.max(0, startMs + slot * air.scenario.carrier().slotMs()));
  }
}
