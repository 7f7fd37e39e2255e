package org.nrsched.radio.channel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.air.UeLinks;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.control.ControlLink;
import org.nrsched.radio.csi.CqiMeter;
import org.nrsched.radio.csi.CqiRates;
import org.nrsched.radio.csi.CqiScale;
import org.nrsched.radio.csi.CsiConfig;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.propagation.LinkBudget;

/**
 * Replays measured CQI or SINR. A logged CQI stands for the lowest SINR that gives that CQI. A
 * logged SINR belongs to one layer at the logged rank, so at another rank it is scaled by the
 * layer's power.
 */
public final class TraceChannel implements UeChannel {
  private final ChannelConfig config;
  private final CqiScale scale;
  private final CqiMeter meter;
  private final CqiRates rates;
  private final boolean isSinr;
  private final CqiTrace.Cursor measured;
  private final CqiTrace.Cursor received;
  private final double startMs;
  private final Matrix sinrs;

  private byte[] cqi = new byte[0];

  private TraceChannel(ChannelConfig config, LinkBudget budget, CqiTrace trace, double startMs) {
    this.config = config;

    isSinr = trace.isSinr();
    measured = trace.cursor();
    received = trace.cursor();
    this.startMs = startMs;
    scale = CqiScale.of(config.grid());
    meter = new CqiMeter(config.csi().format(), config.sampling(), scale);
    rates = new CqiRates(config.grid(), budget, 0);
    sinrs = Matrix.real(1, config.sampling().samples().count());
  }

  /**
   * Deals the traces to the UEs in turn. A UE that reuses a trace starts at a random time. The
   * others start at {@code firstMs}, unless {@code randomStart} is set.
   */
  public static UeChannel.Factory factory(
      ChannelConfig config, List<CqiTrace> traces, boolean randomStart, double firstMs) {

    return (attachment, draws) -> {
      CqiTrace trace = traces.get(draws.ue() % traces.size());
      boolean shifted = randomStart || draws.ue() >= traces.size();
      return new TraceChannel(
          config,
          attachment.budget(),
          trace,
          shifted ? draws.fading().nextDouble() * trace.durationMs() : firstMs);
    };
  }

  @Override
  public Report measure(int report, @Nullable Report last, Air air) {
    if (measured.seek(timeMs(config.csi().clock().measuredSlot(report)))) {
      for (int sample = 0; sample < sinrs.columns(); sample++) {
        sinrs.set(0, sample, sinrAt(measured, sample));
      }
      cqi = meter.measure(sinrs);
    }
    return new Report(beamAt(measured), cqi, cqi);
  }

  @Override
  public CqiRates rates() {
    return rates;
  }

  @Override
  public Signal send(Assignment assignment) {
    received.seek(timeMs(assignment.slot()));
    double layerGain = layerPower(assignment.precoding().beam(0)) / layerPower(beamAt(received));
    return new Signal(
        UeLinks.NONE, assignment.rank(), layerGain * assignment.powerShare(), List.of());
  }

  @Override
  public Matrix receive(int slot, Signal signal, Air air) {
    received.seek(timeMs(slot));
    Matrix layers = Matrix.real(signal.rank(), sinrs.columns());
    for (int sample = 0; sample < layers.columns(); sample++) {
      double sinr = signal.power() * sinrAt(received, sample);
      for (int layer = 0; layer < layers.rows(); layer++) {
        layers.set(layer, sample, sinr);
      }
    }
    return layers;
  }

  /** A DCI has one layer, which gets the power of all logged layers. A log has no neighbours. */
  @Override
  public ControlLink controlLink() {
    return new ControlLink() {
      @Override
      public void snrs(
          int slot, Beam beam, int[] startRbs, int bundles, int bundleRbs, double[] snrs) {
        received.seek(timeMs(slot));
        double gain = layerPower(beam) / layerPower(beamAt(received));
        for (int i = 0; i < bundles * bundleRbs; i++) {
          int rb = startRbs[i / bundleRbs] + i % bundleRbs;
          snrs[i] = gain * sinrAt(received, config.sampling().samples().groupOf(rb));
        }
      }

      @Override
      public double neighbourSnr(int cell) {
        return 0;
      }
    };
  }

  /** A log has no PMI, so any beam of its rank will do. */
  private Beam beamAt(CqiTrace.Cursor row) {
    CsiConfig csi = config.csi();
    int rank = Math.max(csi.minRank(), Math.min(row.rank(), csi.maxRank()));
    return csi.codebook().beams(rank).get(0);
  }

  private static double layerPower(Beam beam) {
    return beam.precoders().power() / beam.rank();
  }

  private double sinrAt(CqiTrace.Cursor row, int sample) {
    int value = row.value(config.sampling().subbandOf(sample));
    return isSinr ? Decibels.toLinear(CqiTrace.decodeSinrDb(value)) : scale.neededSinr(value);
  }

  private double timeMs(int slot) {
    return Math.max(0, startMs + slot * config.grid().slotMs());
  }
}
