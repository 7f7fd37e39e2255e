package org.nrsched.sim.diagnosis;

import static org.nrsched.sim.Scenarios.pick;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.control.ControlLink;
import org.nrsched.radio.csi.CqiRates;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.Scenarios;
import org.nrsched.sim.SlotLoop;
import org.nrsched.sim.deployment.Deployment;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.Limit;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.sim.threads.Crew;

/**
 * A small random cell, and the same cell with one limit relaxed. Each resource is drawn on its own
 * and is sometimes scarce, so a cell may have one limit, several or none.
 */
record RandomCell(int seed, int ues, Map<String, Object> settings, boolean neverFails) {
  static final List<Limit> RELAXABLE =
      List.of(
          Limit.RBS, Limit.COVERAGE, Limit.GRANTS, Limit.HARQ, Limit.TIMING, Limit.BLOCK_ERRORS);

  static RandomCell of(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<String, Object> settings = new LinkedHashMap<>();
    int ues = pick(random, 1, 2, 4, 6, 10, 16);
    int rbs = pick(random, 12, 20, 32);
    boolean isUplink = random.nextInt(5) < 2;
    settings.put("slots", 1200);
    settings.put("warmupSlots", 300);
    settings.put(
        "schedulers",
        List.of(
            pick(
                random,
                "jade",
                "first-fit:pf",
                "type0:pf",
                "leap:qos",
                "dase:round-robin",
                "packer:deadline",
                "first-fit:deadline:link=risk",
                "packer:deadline:link=risk")));
    settings.put("carrier.bandwidthMhz", 40);
    settings.put("carrier.bwpRbs", rbs);
    settings.put("carrier.direction", isUplink ? "uplink" : "downlink");
    if (random.nextBoolean()) {
      settings.put("carrier.tddPattern", pick(random, "DDDSU", "DSUU", "DU", "DDDDDDDSUU"));
    }
    settings.put("channel.model", pick(random, "awgn", "epa", "tdl-c"));
    settings.put("channel.speedKmh", pick(random, 3.0, 3.0, 30.0));
    settings.put("csi.periodSlots", pick(random, 5, 10));
    settings.put("radio.gnbAntennas", pick(random, 1, 2));
    settings.put("radio.ueAntennas", pick(random, 1, 2));
    settings.put("radio.txPowerDbm", 37.0);
    settings.put("radio.antennaGainDb", random.nextInt(4) == 0 ? random.nextDouble(-18, -4) : 10.0);
    settings.put("cell.minDistanceM", 80.0);
    settings.put("limits.maxGrants", random.nextInt(3) == 0 ? pick(random, 1, 2, 3) : 16);
    if (random.nextInt(4) > 0) {
      settings.put("link.model", "harq");
      settings.put("link.maxTransmissions", pick(random, 1, 2, 4, 4, 4));
      boolean stalls = random.nextInt(4) == 0;
      settings.put("link.harqProcesses", stalls ? pick(random, 1, 2, 4) : 16);
      settings.put("link.feedbackDelaySlots", stalls ? pick(random, 8, 16) : pick(random, 2, 4));
    }
    if (isUplink) {
      settings.put("uplink.bufferReportDelaySlots", pick(random, 1, 2, 8));
      settings.put("uplink.grantDelaySlots", pick(random, 1, 2, 4));
    }
    // The load is a share of what the slots would carry at 3 bits in an RE.
    double mbps = rbs * 144 * 3 / 500.0 * wholeSlotShare(scenario(settings));
    double ueMbps = mbps * pick(random, 0.05, 0.15, 0.4, 1.0, 2.0) / ues;
    List<TrafficClass> traffic = new ArrayList<>(List.of(traffic(random, "a", ueMbps, mbps)));
    if (ues > 1 && random.nextInt(3) == 0) {
      traffic.add(traffic(random, "b", ueMbps, mbps));
    }
    settings.put("traffic", traffic);
    return new RandomCell(seed, ues, settings, false);
  }

  /** Each change leaves the other resources as they are, as far as the settings allow. */
  RandomCell relaxed(Limit limit) {
    Scenario before = scenario(settings);
    Map<String, Object> after = new LinkedHashMap<>(settings);
    switch (limit) {
      case RBS -> after.put("carrier.bwpRbs", 3 * before.carrier().bwp().rbs());
      case COVERAGE -> after.computeIfPresent("radio.antennaGainDb", (key, db) -> (Double) db + 10);
      case GRANTS -> after.put("limits.maxGrants", 275);
      case HARQ -> after.computeIfPresent("link.harqProcesses", (key, processes) -> 32);
      case BLOCK_ERRORS -> {
        // No block fails, and no margin guards against it. An ideal link would end HARQ's stalls
        // too.
        after.put("schedulers", List.of(before.schedulers().get(0).replace(":link=risk", "")));
        if (before.link().harq() != null) {
          after.put("link.outerLoopStepDb", 0.0);
          after.put("link.initialOffsetDb", 0.0);
        }
      }
      case TIMING -> {
        // FDD, with as many REs and about as many grants in a second as the TDD pattern had.
        double share = wholeSlotShare(before);
        after.remove("carrier.tddPattern");
        after.put("carrier.dataResPerRb", (int) Math.round(144 * share));
        after.put("limits.maxGrants", (int) Math.ceil(before.limits().maxGrants() * share));
        after.replaceAll((key, value) -> key.matches("uplink.*DelaySlots") ? 0 : value);
      }
      default -> throw new IllegalArgumentException(limit.toString());
    }
    return new RandomCell(seed, ues, after, limit == Limit.BLOCK_ERRORS);
  }

  ClassSummary run() {
    Scenario scenario = scenario(settings);
    SchedulerSummary summary = new SchedulerSummary(scenario, 0);
    try (SlotLoop loop =
        new Drop(scenario, Traces.NONE, ues, seed)
            .start(Scenarios.CATALOG, DropListener.NONE, Crew.ALONE, this::channels)) {
      summary.add(loop.runToEnd());
    }
    return summary.all();
  }

  private UeChannel.Factory channels(Deployment deployment) {
    UeChannel.Factory real = deployment.channels(seed);
    return neverFails ? (place, draws) -> new Flawless(real.create(place, draws)) : real;
  }

  /** Reports as the real channel does, but receives every block at 60 dB. */
  private record Flawless(UeChannel real) implements UeChannel {
    @Override
    public Report measure(int report, @Nullable Report last, Air air) {
      return real.measure(report, last, air);
    }

    @Override
    public ControlLink controlLink() {
      return real.controlLink();
    }

    @Override
    public CqiRates rates() {
      return real.rates();
    }

    @Override
    public Signal send(Assignment assignment) {
      return real.send(assignment);
    }

    @Override
    public Matrix receive(int slot, Signal signal, Air air) {
      Matrix sinrs = real.receive(slot, signal, air);
      Matrix flawless = Matrix.real(sinrs.rows(), sinrs.columns());
      flawless.fill(1e6f);
      return flawless;
    }
  }

  /** A packet is at most twice what the cell carries within its budget, or no remedy would do. */
  private static TrafficClass traffic(
      SplittableRandom random, String name, double mbps, double cellMbps) {
    if (random.nextInt(6) == 0) {
      return Scenarios.traffic("name", name, "model", "full-buffer");
    }
    double budgetMs = pick(random, 1.0, 2.0, 5.0, 10.0, 30.0, 100.0);
    double perSecond =
        Math.max(pick(random, 60.0, 250.0, 1000.0), 500 * mbps / cellMbps / budgetMs);
    return Scenarios.traffic(
        "name",
        name,
        "model",
        pick(random, "poisson", "periodic"),
        "packetBits",
        (int) Math.max(64, 1e6 * mbps / perSecond),
        "packetsPerSecond",
        perSecond,
        "delayBudgetMs",
        budgetMs,
        "dropProbability",
        pick(random, 0.001, 0.01),
        "discard",
        pick(random, "deadline", "deadline", "early"));
  }

  private static double wholeSlotShare(Scenario scenario) {
    Frame frame = new Frame(scenario);
    return frame.wholeSlots(0, frame.periodSlots()) / frame.periodSlots();
  }

  private static Scenario scenario(Map<String, Object> settings) {
    return Scenarios.of(
        settings.entrySet().stream()
            .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
            .toArray());
  }
}
