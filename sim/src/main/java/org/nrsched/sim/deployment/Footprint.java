package org.nrsched.sim.deployment;

import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.fading.ChannelModel;
import org.nrsched.radio.fading.Knots;
import org.nrsched.radio.fading.Multipath;
import org.nrsched.radio.fading.TappedDelayLine;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.spatial.Scattering;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.Network;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;

/**
 * Estimates of the heap that a drop needs, which is mostly its links and flows, and of its work.
 */
public final class Footprint {
  /** The JVM and the study's sums. */
  private static final long FIXED_BYTES = 24L << 20;

  /** The young generation and the shared reports take a fifth of a heap, up to this. */
  private static final long MOST_SPARE_BYTES = 104L << 20;

  /** Room for the garbage collector to work in. */
  private static final double SLACK = 1.1;

  private static final int BYTES_PER_UE_CONTEXT = 4000;

  /** A flow's queue and counters, and then its outcome, as objects and as text. */
  private static final int BYTES_PER_FLOW = 2000;

  private static final int BYTES_PER_SCHEDULER = 100_000;

  private Footprint() {}

  /** Returns the heap that drops of so many bytes in all need. */
  public static long heapBytes(long dropBytes) {
    return FIXED_BYTES + dropBytes + Math.min(MOST_SPARE_BYTES, (FIXED_BYTES + dropBytes) / 4);
  }

  /** Returns how much of a heap is left for drops. */
  public static long roomBytes(long heapBytes) {
    return heapBytes - FIXED_BYTES - Math.min(MOST_SPARE_BYTES, heapBytes / 5);
  }

  /** {@code ues} is one of the scenario's UE counts. */
  public static long dropBytes(Scenario scenario, Traces files, int ues) {
    int cells = files.cellCount(scenario);
    int links = linksPerUe(scenario, cells);
    int samples = Matrix.padded(Deployment.sampling(scenario, cells).samples().count());
    int schedulers = scenario.schedulers().size();
    double eachUe =
        links * linkBytes(scenario, samples, links, cells)
            + controlLinkBytes(scenario, samples, cells)
            + 8.0 * cells
            + (BYTES_PER_UE_CONTEXT + BYTES_PER_FLOW * flowsPerUe(scenario)) * (schedulers + 1.0);
    return (long)
        (SLACK
            * (scenario.totalUes(ues, cells) * eachUe
                + (double) BYTES_PER_SCHEDULER * cells * (schedulers + 1)));
  }

  /** Returns roughly how many samples of a 4×4 channel a drop works on. */
  public static long workInLanes(Scenario scenario, Traces files, int ues) {
    int cells = files.cellCount(scenario);
    double reports = (double) scenario.totalUes(ues, cells) / scenario.csi().periodSlots();
    double bandsPerSlot =
        linksPerUe(scenario, cells)
            * (reports
                + (scenario.link().model() == Link.Model.HARQ
                    ? cells * scenario.schedulers().size()
                    : 0));
    return (long)
        (bandsPerSlot
            * scenario.totalSlots()
            * Deployment.sampling(scenario, cells).samples().count()
            * scenario.txAntennas()
            * scenario.rxAntennas()
            / 16);
  }

  private static double flowsPerUe(Scenario scenario) {
    double ues = 0;
    double flows = 0;
    for (int index = 0; index < scenario.traffic().size(); index++) {
      TrafficClass traffic = scenario.traffic().get(index);
      if (traffic.flowOf() == null) {
        ues += traffic.share();
        flows += traffic.share() * scenario.flowsOf(index).size();
      }
    }
    return flows / ues;
  }

  private static int linksPerUe(Scenario scenario, int cells) {
    Network network = scenario.network();
    return network == null ? 1 : Math.min(cells, 1 + network.strongInterferers());
  }

  /** An uplink's DCIs cross a downlink of their own, which all schedulers share. */
  private static double controlLinkBytes(Scenario scenario, int samples, int cells) {
    return scenario.control() != null && scenario.isUplink()
        ? linkBytes(scenario.controlDownlink(), samples, 1, cells)
        : 0;
  }

  private static double linkBytes(Scenario scenario, int samples, int links, int cells) {
    ChannelModel model = scenario.channel().model();
    int gnbPorts = scenario.radio().gnbAntennas();
    int pairs = gnbPorts * scenario.radio().ueAntennas();
    int taps =
        model == ChannelModel.SPATIAL
            ? Links.region(scenario).meanTaps(indoorShare(scenario))
            : model.hasAngles() ? 24 : Links.profile(scenario).powers().length;
    double rays =
        model == ChannelModel.SPATIAL
            ? Scattering.RAYS_PER_CLUSTER * (taps - 4.0)
            : taps
                * (model.hasAngles() ? Scattering.RAYS_PER_CLUSTER : TappedDelayLine.RAYS_PER_TAP);
    double eachRay =
        model.hasAngles() && pairs > Matrix.LANES
            ? gnbPorts / 2.0 + 2 * scenario.radio().ueAntennas()
            : pairs + 1;
    // A site's sectors share their delays, so about half of the links need their own phase shifts.
    double shifts = model == ChannelModel.SPATIAL ? taps * samples * (links > 1 ? 0.6 : 1) : 0;
    double band = scenario.txAntennas() <= Beam.MOST_PORTS ? pairs * samples : 0;
    // With a link to every cell, no link's channel is held, and slow links keep their knots.
    int times = links == cells ? Knots.MOST : Multipath.MOST_TIMES;
    return 8
            * (rays * (eachRay + 0.5)
                + pairs * (taps + 2) * (eachRay > pairs ? times : 1)
                + shifts
                + band)
        + 1000;
  }

  private static double indoorShare(Scenario scenario) {
    Network network = scenario.network();
    return network == null ? 0 : network.population(0).indoorShare();
  }
}
