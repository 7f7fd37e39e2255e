package org.nrsched.radio.channel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.RadioLink;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.air.UeLinks;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.control.ControlLink;
import org.nrsched.radio.csi.CqiRates;
import org.nrsched.radio.csi.CqiScale;
import org.nrsched.radio.csi.CsiConfig;
import org.nrsched.radio.csi.CsiMeter;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.csi.ReportClock;
import org.nrsched.radio.fading.Multipath;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Precoding;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.propagation.LinkBudget;
import org.nrsched.radio.receiver.IrcReceiver;

/**
 * A simulated MIMO channel to the serving cell and the strongest others, seen through an MMSE-IRC
 * receiver.
 */
public final class MimoChannel implements UeChannel {
  /**
   * Ours: an interferer's channel is recomputed every 1/(8·f_D) seconds, where f_D is the largest
   * Doppler shift. The interferer's signal still changes in every slot.
   */
  private static final double HOLD_DOPPLER_PERIODS = 0.125;

  private static final int MOST_HELD_SLOTS = 64;

  private record Workspace(IrcReceiver receiver, CsiMeter meter, RadioLink.Memory control) {}

  private final ChannelConfig config;
  private final LinkBudget budget;
  private final Draws draws;
  private final Supplier<Workspace> workspace;
  private final CqiRates rates;

  /** The links are scaled to the power at which CQI is measured. */
  private final double measuredSnr;

  /** The power of a grant that is not at the sender's cap, on that scale. */
  private final double fullPower;

  private final double[] relativeGains;
  private final UeLinks links;

  private MimoChannel(
      ChannelConfig config,
      Attachment ue,
      Draws draws,
      Supplier<Workspace> workspace,
      Function<double[], Band> shifts) {
    this.config = config;
    this.draws = draws;
    this.workspace = workspace;
    budget = ue.budget();
    rates = config.rates(ue);
    measuredSnr = budget.snr(Decibels.toLinear(-rates.headroomDb()));
    fullPower = budget.snr(1) / measuredSnr;
    relativeGains = ue.relativeGains();
    links = link(ue, shifts);
  }

  @SuppressWarnings("ThreadLocalUsage") // The memory belongs to one drop, and goes with it.
  public static UeChannel.Factory factory(ChannelConfig config) {
    ThreadLocal<Workspace> workspaces = ThreadLocal.withInitial(() -> newWorkspace(config));
    // A site's sectors have the same delays, and in a tapped delay line all links do.
    Map<List<Double>, Band> shifts = new ConcurrentHashMap<>();
    return (attachment, draws) ->
        new MimoChannel(
            config,
            attachment,
            draws,
            workspaces::get,
            delaysS ->
                shifts.computeIfAbsent(
                    Arrays.stream(delaysS).boxed().toList(),
                    key -> config.sampling().shifts(delaysS)));
  }

  @Override
  public Report measure(int report, @Nullable Report last, Air air) {
    ReportClock clock = config.csi().clock();
    CsiMeter.Measurement measurement =
        workspace.get().meter().measure(links, air, clock.measuredSlot(report));
    return last == null || clock.choosesRank(report)
        ? measurement.bestReport(rates, draws.precoderDraw(report, -1))
        : measurement.report(last.beam());
  }

  @Override
  public CqiRates rates() {
    return rates;
  }

  @Override
  public Precoding precoding(int slot, Precoding reported) {
    CsiConfig csi = config.csi();
    if (!csi.randomPrecoder()) {
      return reported;
    }
    int rank = reported.rank();
    return new Precoding() {
      @Override
      public Beam beam(int subband) {
        return csi.codebook().randomBeam(rank, draws.precoderDraw(slot, subband));
      }

      @Override
      public int coPhase(int subband) {
        return reported.coPhase(subband);
      }
    };
  }

  @Override
  public Signal send(Assignment assignment) {
    double share = assignment.powerShare();
    double power = share == 1 ? fullPower : budget.snr(share) / measuredSnr;
    return Signal.of(links, assignment, config.sampling(), power);
  }

  @Override
  public Matrix receive(int slot, Signal signal, Air air) {
    return workspace.get().receiver().receive(signal, air, slot, config.impairments());
  }

  @Override
  public ControlLink controlLink() {
    double[] meanSnrs = Arrays.stream(relativeGains).map(gain -> gain * measuredSnr).toArray();
    return new MimoControlLink(
        links.serving(), meanSnrs, config, draws, () -> workspace.get().control());
  }

  private UeLinks link(Attachment ue, Function<double[], Band> shifts) {
    double[] gains = ue.relativeGains();
    Matrix weakSnrs = Matrix.real(1, gains.length);
    for (int cell = 0; cell < gains.length; cell++) {
      weakSnrs.set(0, cell, measuredSnr * gains[cell]);
    }
    boolean exact = config.strongInterferers() >= gains.length - 1;
    int heldSlots =
        exact
            ? 1
            : (int)
                Math.max(
                    1, Math.min(MOST_HELD_SLOTS, HOLD_DOPPLER_PERIODS / ue.normalisedDoppler()));
    RadioLink[] strong = new RadioLink[gains.length];
    IntStream.range(0, gains.length)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                cell -> cell == ue.cell() ? Double.NEGATIVE_INFINITY : -gains[cell]))
        .limit(1L + config.strongInterferers())
        .forEach(
            cell -> {
              Multipath multipath = ue.fading().apply(cell);
              int holdSlots = cell == ue.cell() ? 1 : heldSlots;
              strong[cell] =
                  new RadioLink(
                      multipath,
                      weakSnrs.re(0, cell),
                      shifts.apply(multipath.delaysS()),
                      holdSlots,
                      draws.ue(),
                      holdSlots > 1 || config.csi().clock().periodSlots() == 1);
              weakSnrs.set(0, cell, 0);
            });
    return new UeLinks(ue.cell(), strong, weakSnrs);
  }

  private static Workspace newWorkspace(ChannelConfig config) {
    IrcReceiver receiver =
        new IrcReceiver(config.impairments().rxAntennas(), config.sampling().samples().count());
    return new Workspace(
        receiver,
        new CsiMeter(
            config.csi(),
            config.sampling(),
            CqiScale.of(config.grid()),
            config.impairments(),
            receiver),
        new RadioLink.Memory());
  }
}
