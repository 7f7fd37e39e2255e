package org.nrsched.sim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.channel.ChannelConfig;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.control.ControlLink;
import org.nrsched.radio.csi.CqiRates;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Precoding;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.sim.deployment.Deployment;
import org.nrsched.sim.scenario.Scenario;

/**
 * The CSI reports of the last few seeds. In a single cell, a UE's reports do not depend on how many
 * others there are, so a seed's drops share them. Thread-safe.
 */
public final class SharedReports {
  /** A seed's reports that fit in this are kept, and the rest are worked out by each drop. */
  private static final int SEED_BYTES =
      (int) Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 20);

  private static final int SEEDS = 2;
  private static final int BYTES_PER_REPORT = 64;

  /** Each UE's row is by report number. Two threads may both work one out, and get the same. */
  private record Seed(Drop first, List<AtomicReferenceArray<Report>> byUe) {}

  private final Deque<Seed> recent = new ArrayDeque<>();

  /** Returns a drop's channels, which take up and leave reports. */
  UeChannel.Factory channels(Drop drop, Deployment deployment) {
    UeChannel.Factory plain = deployment.channels(drop.seed());
    Scenario scenario = drop.scenario();
    if (scenario.network() != null
        || scenario.channel().trace() != null
        || scenario.ues().size() == 1) {
      return plain;
    }
    List<AtomicReferenceArray<Report>> byUe = seedOf(drop, deployment.config()).byUe();
    return (attachment, draws) -> {
      UeChannel channel = plain.create(attachment, draws);
      return draws.ue() < byUe.size() ? new Sharing(channel, byUe.get(draws.ue())) : channel;
    };
  }

  private synchronized Seed seedOf(Drop drop, ChannelConfig config) {
    for (Seed seed : recent) {
      if (seed.first().seed() == drop.seed()
          && Objects.equals(seed.first().scenario(), drop.scenario())) {
        return seed;
      }
    }
    int reportBytes = BYTES_PER_REPORT + 2 * config.sampling().subbands().count();
    int reports =
        Math.min(
            1 + config.csi().clock().reportBy(drop.scenario().totalSlots()),
            SEED_BYTES / reportBytes / drop.ues());
    if (recent.size() == SEEDS) {
      recent.removeFirst();
    }
    recent.add(
        new Seed(
            drop,
            Stream.generate(() -> new AtomicReferenceArray<Report>(reports))
                .limit(drop.ues())
                .toList()));
    return recent.getLast();
  }

  private record Sharing(UeChannel channel, AtomicReferenceArray<Report> known)
      implements UeChannel {
    @Override
    public Report measure(int index, @Nullable Report last, Air air) {
      if (index >= known.length()) {
        return channel.measure(index, last, air);
      }
      Report report = known.get(index);
      if (report == null) {
        report = channel.measure(index, last, air);
        known.setRelease(index, report);
      }
      return report;
    }

    @Override
    public ControlLink controlLink() {
      return channel.controlLink();
    }

    @Override
    public CqiRates rates() {
      return channel.rates();
    }

    @Override
    public Precoding precoding(int slot, Precoding reported) {
      return channel.precoding(slot, reported);
    }

    @Override
    public Signal send(Assignment assignment) {
      return channel.send(assignment);
    }

    @Override
    public Matrix receive(int slot, Signal signal, Air air) {
      return channel.receive(slot, signal, air);
    }
  }
}
