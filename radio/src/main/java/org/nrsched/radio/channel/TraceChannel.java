package org.nrsched.radio.channel;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.nr.Interval;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.air.UeLinks;
import org.nrsched.radio.csi.CqiMeter;
import org.nrsched.radio.csi.CqiRates;
import org.nrsched.radio.csi.CqiScale;
import org.nrsched.radio.csi.CsiConfig;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.propagation.LinkBudget;

/** Replays measured CQI. Its true SINR is the least that the current CQI promises. */
public final class TraceChannel implements UeChannel {
  private final ChannelConfig config;
  private final CqiScale scale;
  private final CqiMeter meter;
  private final CqiRates rates;
  private final CqiTrace trace;
  private final double startMs;
  private final Matrix sinrs;
  private final LinkBudget budget;
  private byte[] cqi = new byte[0];
  private int measuredRow = -1;

  private TraceChannel(ChannelConfig config, LinkBudget budget, CqiTrace trace, double startMs) {
    this.config = config;

    this.trace = trace;
    this.startMs = startMs;
    scale = CqiScale.of(config.grid());
    meter = new CqiMeter(config.csi().format(), config.sampling(), scale);
    rates = new CqiRates(config.grid(), budget, 0);
    sinrs = Matrix.real(1, config.sampling().samples().count());
    this.budget = budget;
  }

  /** Deals the traces to the UEs in turn. One that reuses a trace always starts at random. */
  public static UeChannel.Factory factory(
      ChannelConfig config, List<CqiTrace> traces, boolean randomStart) {

    return (attachment, draws) -> {
      CqiTrace trace = traces.get(draws.ue() % traces.size());
      boolean shifted = randomStart || draws.ue() >= traces.size();
      return new TraceChannel(
          config,
          attachment.budget(),
          trace,
          shifted ? draws.fading().nextDouble() * trace.durationMs() : 0);
    };
  }

  @Override
  public Report measure(int report, @Nullable Report last, Air air) {
    CsiConfig csi = config.csi();
    int row = rowAt(csi.clock().measuredSlot(report));
    if (row != measuredRow) {
      measuredRow = row;
      for (int sample = 0; sample < sinrs.columns(); sample++) {
        sinrs.set(0, sample, sinrAt(row, sample));
      }
      cqi = meter.measure(sinrs);
    }
    int rank = Math.max(csi.minRank(), Math.min(trace.ranks()[row], csi.maxRank()));
    return new Report(csi.codebook().beams(rank).get(0), cqi, cqi);
  }

  @Override
  public CqiRates rates() {
    return rates;
  }

  @Override
  public Signal send(int slot, List<Interval> rbs, Report precoding) {
    return new Signal(UeLinks.NONE, precoding.rank(), budget.powerShare(rbs), List.of());
  }

  @Override
  public double[] receive(int slot, Signal signal, Air air) {
    int row = rowAt(slot);
    double[] layers = new double[sinrs.columns() * signal.rank()];
    Arrays.setAll(layers, i -> signal.power() * sinrAt(row, i / signal.rank()));
    return layers;
  }

  private double sinrAt(int row, int sample) {
    byte[] values = trace.cqi()[row];
    return scale.neededSinr(values[values.length == 1 ? 0 : config.sampling().subbandOf(sample)]);
  }

  private int rowAt(int slot) {
    return trace.rowAt(Math.max(0, startMs + slot * config.grid().slotMs()));
  }
}
