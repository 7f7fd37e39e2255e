package org.nrsched.study.trace;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.nrsched.core.Grid;
import org.nrsched.radio.channel.CqiTrace;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.sim.scenario.Network;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.traffic.PacketTrace;
import org.nrsched.study.input.Location;

/** Reads the traces and layouts of a study's scenarios, each only once. */
public final class TraceLoader {
  private final Location workingFolder;
  private final Map<List<Object>, List<CqiTrace>> cqiTraces = new HashMap<>();
  private final Map<List<Object>, PacketTrace> packetTraces = new HashMap<>();
  private final Map<List<Object>, Traces> layouts = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final MessageDigest digest;

  public TraceLoader(Location workingFolder) {
    this.workingFolder = workingFolder;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public Traces load(Scenario scenario) {
    Channel.Trace channel = scenario.channel().trace();
    Grid grid = scenario.grid();
    List<CqiTrace> cqi =
        channel == null
            ? List.of()
            : cqiTraces.computeIfAbsent(
                List.of(channel, grid.bwp(), grid.subbands().nominalRbs(), grid.slotMs()),
                key -> readCqi(channel, grid));
    Map<String, PacketTrace> packets = new HashMap<>();
    for (TrafficClass traffic : scenario.traffic()) {
      TrafficClass.Trace trace = traffic.trace();
      if (trace != null) {
        packets.put(
            traffic.name(),
            packetTraces.computeIfAbsent(
                List.of(trace, grid.slotMs()), key -> readPackets(trace, grid.slotMs())));
      }
    }

    Traces layout = loadLayout(scenario);
    return new Traces(cqi, packets, layout.cells(), layout.ues());
  }

  /** Reads only a network's cells and UEs. */
  public Traces loadLayout(Scenario scenario) {
    Network network = scenario.network();
    return network == null
        ? Traces.NONE
        : layouts.computeIfAbsent(
            List.of(network, scenario.radio(), scenario.speedKmh()),
            key -> {
              Traces read = new LayoutReader(scenario, workingFolder, notes::add).read();
              absorb(read.layoutNumbers());
              return read;
            });
  }

  /** Returns a line for each trace: its rows, and how many were filled or skipped. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns a fingerprint of every value that was read. Call it once, after the last load. */
  public String fingerprint() {
    return notes.isEmpty() ? "" : HexFormat.of().formatHex(digest.digest());
  }

  private List<CqiTrace> readCqi(Channel.Trace settings, Grid grid) {
    Location path = workingFolder.resolve(settings.path());
    CqiReader reader = new CqiReader(settings, grid);
    List<CqiTrace> traces = reader.read(path);
    notes.add(path.name() + ": " + reader.note());
    for (CqiTrace trace : traces) {
      absorb(
          DoubleStream.concat(Arrays.stream(trace.timesMs()), DoubleStream.of(trace.durationMs())));
      Arrays.stream(trace.cqi()).forEach(digest::update);
      digest.update(trace.ranks());
    }
    return traces;
  }

  private PacketTrace readPackets(TrafficClass.Trace settings, double slotMs) {
    Location path = workingFolder.resolve(settings.path());
    PacketReader reader = new PacketReader(settings, slotMs);
    PacketTrace trace = reader.read(path);
    notes.add(path.name() + ": " + reader.note());
    absorb(
        DoubleStream.concat(Arrays.stream(trace.timesMs()), DoubleStream.of(trace.durationMs())));
    absorb(Arrays.stream(trace.bits()).asDoubleStream());
    return trace;
  }

  private void absorb(DoubleStream values) {
    values.forEach(
        value -> digest.update(ByteBuffer.allocate(Double.BYTES).putDouble(value).array()));
  }
}
