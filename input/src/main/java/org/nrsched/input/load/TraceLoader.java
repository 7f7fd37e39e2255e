package org.nrsched.input.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nrsched.core.Grid;
import org.nrsched.input.FileHashes;
import org.nrsched.input.Location;
import org.nrsched.input.cqi.CqiReader;
import org.nrsched.input.packets.PacketReader;
import org.nrsched.input.sites.HallNotes;
import org.nrsched.input.sites.LayoutReader;
import org.nrsched.input.table.Findings;
import org.nrsched.input.text.Numbers;
import org.nrsched.radio.channel.CqiTrace;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.sim.scenario.Network;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.traffic.PacketTrace;

/** Reads the traces and layouts of a study's scenarios, each only once. */
public final class TraceLoader {
  private final Location workingFolder;
  private final Map<List<Object>, List<CqiTrace>> cqiTraces = new HashMap<>();
  private final Map<List<Object>, List<PacketTrace>> packetTraces = new HashMap<>();
  private final Map<List<Object>, Traces> layouts = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final MessageDigest digest = FileHashes.sha256();
  private final FileHashes hashes = new FileHashes();

  public TraceLoader(Location workingFolder) {
    this.workingFolder = workingFolder;
  }

  public Traces load(Scenario scenario) {
    Channel.Trace channel = scenario.channel().trace();
    Grid grid = scenario.grid();
    List<CqiTrace> cqi =
        channel == null
            ? List.of()
            : cqiTraces.computeIfAbsent(
                List.of(
                    channel,
                    grid.bwp(),
                    grid.subbands().nominalRbs(),
                    grid.slotMs(),
                    scenario.isUplink()),
                key -> readCqi(channel, grid, scenario.isUplink()));
    if (channel != null) {
      noteUse(
          scenario,
          channel.path(),
          cqi.stream().mapToDouble(CqiTrace::durationMs).toArray(),
          channel.randomStart(),
          channel.consecutive());
    }
    Map<String, List<PacketTrace>> packets = new HashMap<>();
    for (TrafficClass traffic : scenario.traffic()) {
      TrafficClass.Trace trace = traffic.trace();
      if (trace != null) {
        List<PacketTrace> read =
            packetTraces.computeIfAbsent(
                List.of(traffic, grid.slotMs(), scenario.isUplink()),
                key -> readPackets(traffic, scenario));
        packets.put(traffic.name(), read);
        noteUse(
            scenario,
            trace.path(),
            read.stream().mapToDouble(PacketTrace::durationMs).toArray(),
            trace.randomStart(),
            trace.consecutive());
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
              Traces read = new LayoutReader(scenario, workingFolder, hashes, notes::add).read();
              notes.addAll(HallNotes.of(network, read));
              absorb(read.layoutNumbers());
              return read;
            });
  }

  /**
   * Returns lines on each file: its rows, what was filled, skipped or merged, and how much is
   * replayed.
   */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns a fingerprint of every value that was read. Call it once, after the last load. */
  public String fingerprint() {
    return notes.isEmpty() ? "" : HexFormat.of().formatHex(digest.digest());
  }

  /** Returns a fingerprint of the files' bytes, which no setting changes. */
  public String fileFingerprint() {
    return hashes.fingerprint();
  }

  private List<CqiTrace> readCqi(Channel.Trace settings, Grid grid, boolean uplink) {
    Location path = workingFolder.resolve(settings.path());
    CqiReader reader = new CqiReader(settings, grid, uplink);
    List<CqiTrace> traces = reader.read(path, hashes);
    note(path, reader.findings);
    traces.forEach(trace -> digest.update(trace.digest().getBytes(UTF_8)));
    return traces;
  }

  private List<PacketTrace> readPackets(TrafficClass traffic, Scenario scenario) {
    Location path = workingFolder.resolve(requireNonNull(traffic.trace()).path());
    PacketReader reader =
        new PacketReader(traffic, scenario.carrier().slotMs(), scenario.isUplink());
    List<PacketTrace> traces = reader.read(path, hashes);
    note(path, reader.findings);
    for (PacketTrace trace : traces) {
      absorb(
          DoubleStream.concat(Arrays.stream(trace.timesMs()), DoubleStream.of(trace.durationMs())));
      absorb(Arrays.stream(trace.bits()).asDoubleStream());
    }
    return traces;
  }

  private void note(Location path, Findings findings) {
    Stream.concat(Stream.of(findings.facts().get("Rows")), findings.remarks().stream())
        .forEach(text -> notes.add(path.name() + ": " + text));
  }

  /** Says how much of a trace the study replays. */
  private void noteUse(
      Scenario scenario,
      String path,
      double[] durationsMs,
      boolean randomStart,
      boolean consecutive) {
    String name = workingFolder.resolve(path).name();
    double wholeS = Arrays.stream(durationsMs).max().orElseThrow() / 1000;
    double dropS = scenario.totalSlots() * scenario.carrier().slotMs() / 1000;
    String seconds =
        name
            + ": a drop replays "
            + Numbers.rounded(dropS)
            + " s of its "
            + Numbers.rounded(wholeS)
            + " s";
    long covering = (long) Math.ceil(wholeS / dropS - 1e-9);
    if (dropS >= wholeS) {
      notes.add(seconds + (dropS > wholeS ? ", in a loop" : ""));
    } else if (randomStart || consecutive) {
      notes.add(
          seconds
              + (randomStart
                  ? ", from a random start"
                  : ", each seed the next; " + covering + " seeds cover it"));
    } else {
      notes.add(
          seconds
              + ", and every seed the same part; with consecutive: true, "
              + covering
              + " seeds cover it");
    }
    int ues = Collections.max(scenario.ues());
    if (ues < durationsMs.length && scenario.network() == null) {
      notes.add(
          name
              + ": it has "
              + durationsMs.length
              + " UEs, of which the study replays at most the first "
              + ues);
    }
  }

  private void absorb(DoubleStream values) {
    values.forEach(
        value -> digest.update(ByteBuffer.allocate(Double.BYTES).putDouble(value).array()));
  }
}
