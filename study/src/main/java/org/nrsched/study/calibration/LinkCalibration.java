package org.nrsched.study.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nrsched.core.Catalog;
import org.nrsched.core.Grid;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Interval;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Dci;
import org.nrsched.radio.grid.Precoding;
import org.nrsched.radio.grid.Resources;
import org.nrsched.radio.receiver.Codeword;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.deployment.Deployment;
import org.nrsched.sim.deployment.Streams;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Estimate;
import org.nrsched.sim.stats.Figures;

/** Runs the link's references through the drops that every study uses, on all cores. */
public final class LinkCalibration {
  public static final double ALIGNMENT_TOLERANCE_DB = 1;
  public static final double MAX_MARGIN_DB = 5;

  private static final int PEER_DROPS = 4;
  private static final int MAX_STEPS = 20;

  /** The SNR that we need, beside the reference's. */
  public record Point(ReferenceChannel channel, ReferenceChannel.Snr reference, double oursDb) {
    /** Returns how much less SNR we need than the reference. */
    public double marginDb() {
      return reference.db() - oursDb;
    }

    public boolean isAligned() {
      return Math.abs(marginDb()) <= ALIGNMENT_TOLERANCE_DB;
    }

    /** A requirement has about 2 dB of margin, so far more shows a model that is too kind. */
    public boolean meetsRequirement() {
      return marginDb() >= 0 && marginDb() <= MAX_MARGIN_DB;
    }
  }

  /** Our goodput with each receiver, beside 5G-LENA's. */
  public record PeerPoint(
      LinkReferences.PeerLink link,
      int snrDb,
      double theirsMbps,
      double idealMbps,
      double realisticMbps) {}

  private final Catalog catalog = Catalog.installed();
  private final LinkReferences references = LinkReferences.bundled();

  public List<Point> alignment() {
    return points(references.alignment(), 0);
  }

  public List<Point> requirements() {
    return points(references.requirements(), MAX_MARGIN_DB / 2);
  }

  public List<PeerPoint> peer() {
    return references.peer().stream()
        .flatMap(link -> IntStream.range(0, link.mbps().size()).mapToObj(i -> peerPoint(link, i)))
        .toList();
  }

  private PeerPoint peerPoint(LinkReferences.PeerLink link, int index) {
    int snrDb = index * LinkReferences.PeerLink.SNR_STEP_DB;
    return new PeerPoint(
        link,
        snrDb,
        link.mbps().get(index),
        goodputMbps(link.scenario(Link.Receiver.IDEAL, snrDb), PEER_DROPS),
        goodputMbps(link.scenario(Link.Receiver.REALISTIC, snrDb), PEER_DROPS));
  }

  private List<Point> points(List<ReferenceChannel> channels, double likelyMarginDb) {
    List<Point> points = new ArrayList<>();
    for (ReferenceChannel channel : channels) {
      for (ReferenceChannel.Snr snr : channel.snrs()) {
        double oursDb =
            crossingDb(
                db -> surplus(channel, channel.scenario(snr.rx(), db)), snr.db() - likelyMarginDb);
        points.add(new Point(channel, snr, oursDb));
      }
    }
    return points;
  }

  /** Returns how far the link exceeds the test's throughput or BLER target; 0 just meets it. */
  private double surplus(ReferenceChannel channel, Scenario scenario) {
    Grid grid = scenario.grid();
    int tbsBits = grid.tbsBits(channel.mcs(), channel.rbs(), channel.layers());
    Double bler = channel.bler();
    if (bler == null) {
      return goodputMbps(scenario, channel.drops()) * 1000 * grid.slotMs() / tbsBits
          - channel.share();
    }
    // Block errors at this BLER are too rare to count, but on a static channel it is known exactly.

    Deployment deployment = new Deployment(scenario, Traces.NONE);
    UeChannel still =
        deployment
            .channels(1)
            .create(deployment.placements(1).apply(0).attachment(), new Streams(1, 0));
    Air silence = Air.silent(scenario.sharedChannel().direction(), 1);
    Report report = still.measure(0, null, silence);
    Resources oneRb = new Frame(scenario).resources(0, List.of(new Interval(0, 1)));
    Precoding precoding = still.precoding(0, report.precoding(report.rank()));
    Signal signal =
        still.send(
            new Assignment(0, oneRb, channel.mcs(), tbsBits, precoding, 1, 0, 1, new Dci(0, 0)));
    Codeword codeword =
        new Codeword(
            grid.mcsTable().mcs(channel.mcs()),
            tbsBits,
            channel.layers() * channel.rbs() * grid.dataResPerRb());
    return Decibels.of(still.receive(0, signal, silence).re(0, 0) / codeword.neededSinr(bler));
  }

  private double goodputMbps(Scenario scenario, int drops) {
    double[] bySeed =
        IntStream.rangeClosed(1, drops)
            .parallel()
            .mapToObj(
                seed -> new Drop(scenario, Traces.NONE, 1, seed).run(catalog, DropListener.NONE))
            .mapToDouble(drop -> Figures.of(scenario, drop, 0, 0).goodputMbps())
            .toArray();
    return Estimate.mean(bySeed).value();
  }

  /** Returns the SNR at which the surplus crosses 0, by steps of 1 dB; NaN if it never does. */
  private static double crossingDb(DoubleUnaryOperator surplus, double startDb) {
    double before = surplus.applyAsDouble(startDb);
    int stepDb = before > 0 ? -1 : 1;
    for (int step = 1; step <= MAX_STEPS; step++) {
      double now = surplus.applyAsDouble(startDb + step * stepDb);
      if ((now > 0) != (before > 0)) {
        return startDb + stepDb * (step - now / (now - before));
      }
      before = now;
    }
    return Double.NaN;
  }
}
