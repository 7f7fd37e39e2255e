package org.nrsched.sim.deployment;

import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.antenna.Codebook;
import org.nrsched.radio.channel.ChannelConfig;
import org.nrsched.radio.channel.MimoChannel;
import org.nrsched.radio.channel.TraceChannel;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.csi.CsiConfig;
import org.nrsched.radio.csi.ReportClock;
import org.nrsched.radio.fading.ChannelModel;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.network.Couplings;
import org.nrsched.radio.receiver.Impairments;
import org.nrsched.sim.scenario.Carrier;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.sim.scenario.Csi;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.Network;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;

/** Turns a scenario's settings into the parts of the radio: all that the radio learns of them. */
public final class Deployment {
  private final Scenario scenario;
  private final Traces traces;
  private final @Nullable CellNetwork network;
  private final ChannelConfig config;

  public Deployment(Scenario scenario, Traces traces) {
    this.scenario = scenario;
    this.traces = traces;
    Network settings = scenario.network();
    network = settings == null ? null : new CellNetwork(scenario, traces);
    config =
        new ChannelConfig(
            scenario.grid(),
            scenario.txAntennas() * scenario.rxAntennas(),
            sampling(scenario, cellCount()),
            csi(scenario),
            impairments(scenario),
            settings == null ? 0 : settings.strongInterferers());
  }

  public int cellCount() {
    return network == null ? 1 : network.layout().sectors().size();
  }

  /** Returns what the results keep of the cells; null without a network. */
  public DropResult.@Nullable Cells cells() {
    return network == null ? null : network.cells();
  }

  public ChannelConfig config() {
    return config;
  }

  /** Returns a new maker of channels, for one drop. */
  public UeChannel.Factory channels(int seed) {
    Channel.Trace trace = scenario.channel().trace();
    return trace == null
        ? MimoChannel.factory(config)
        : TraceChannel.factory(
            config,
            traces.cqi(),
            trace.randomStart(),
            scenario.replayStartMs(seed, trace.consecutive()));
  }

  /** Returns what places each UE under a seed, on any thread. */
  public IntFunction<Placement> placements(int seed) {
    CellNetwork cells = network;
    if (cells == null) {
      LoneCell cell = new LoneCell(scenario);
      return ue -> cell.place(new Streams(seed, ue));
    }
    IntFunction<Couplings> couplings = cells.couplings(seed);
    return ue -> cells.attach(couplings.apply(ue), new Streams(seed, ue));
  }

  /** Interference changes from RB to RB, and the delays of a spatial channel from link to link. */
  static Sampling sampling(Scenario scenario, int cells) {
    Carrier carrier = scenario.carrier();
    Channel channel = scenario.channel();
    int widestRbs =
        cells > 1 || channel.model() == ChannelModel.SPATIAL
            ? 1
            : Sampling.widestRbs(
                carrier.rbHz(),
                channel.model().hasAngles()
                    ? 1e-9 * channel.delaySpreadNs()
                    : Links.profile(scenario).rmsDelaySeconds());
    return new Sampling(
        carrier.bwp(),
        scenario.csi().subbandRbs(),
        carrier.rbHz(),
        Objects.requireNonNullElse(channel.sampleRbs(), widestRbs));
  }

  private static CsiConfig csi(Scenario scenario) {
    Csi csi = scenario.csi();
    boolean isRandom = csi.precoder() == Csi.Precoder.RANDOM;
    return new CsiConfig(
        csi.cqi(),
        Objects.requireNonNullElse(csi.fixedRank(), 1),
        Objects.requireNonNullElse(csi.fixedRank(), scenario.possibleRank()),
        Codebook.of(scenario.sharedChannel().codebookKind(isRandom)),
        isRandom,
        new ReportClock(
            new Frame(scenario).knownChannelSlot(0), csi.periodSlots(), csi.reportsPerRank()));
  }

  private static Impairments impairments(Scenario scenario) {
    Link link = scenario.link();
    return link.receiver() == Link.Receiver.IDEAL
        ? Impairments.ideal(scenario.rxAntennas())
        : Impairments.realistic(
            scenario.rxAntennas(), scenario.dmrsResPerRb(), link.txEvmPercent() / 100);
  }
}
