package org.nrsched.study.scenario;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nrsched.core.Grid;
import org.nrsched.core.internal.Names;
import org.nrsched.core.nr.Bwp;
import org.nrsched.input.BadInputException;
import org.nrsched.input.FileHashes;
import org.nrsched.input.Location;
import org.nrsched.input.cqi.CqiColumns;
import org.nrsched.input.cqi.CqiReader;
import org.nrsched.input.packets.PacketReader;
import org.nrsched.input.schema.Field;
import org.nrsched.input.schema.Paths;
import org.nrsched.input.table.Findings;
import org.nrsched.input.table.LogFiles;
import org.nrsched.input.table.Table;
import org.nrsched.input.text.Node;
import org.nrsched.radio.channel.CqiTrace;
import org.nrsched.sim.scenario.Channel;
import org.nrsched.sim.scenario.TrafficClass;

/**
 * What a log holds, read as one kind of trace.
 *
 * @param kind that kind, in words
 * @param findings what was understood
 * @param yaml the lines that replay it
 */
public record Inspection(String kind, Findings findings, String yaml) {
  private static final String CHANNEL = "{channel: {model: trace, trace: {path: x}}}";
  private static final String TRAFFIC =
      "{traffic: [{name: measured, model: trace, fiveQi: 9, trace: {path: x}}]}";
  private static final List<String> OF_THE_CLASS = List.of("packetBits", "packetsPerSecond");

  /**
   * Reads it as a channel and as packets, and returns the readings that work. {@code settings} are
   * keys of a trace.
   *
   * @throws BadInputException with the cause of each, if neither does
   */
  public static List<Inspection> of(
      Location path, Map<String, Node> settings, int numerology, boolean uplink) {
    List<String> known =
        Stream.of(
                Field.of(Channel.Trace.class).keySet(),
                Field.of(TrafficClass.Trace.class).keySet(),
                OF_THE_CLASS)
            .flatMap(Collection::stream)
            .distinct()
            .toList();
    Map<String, Node> given = new LinkedHashMap<>();
    settings.forEach(
        (key, value) ->
            given.put(
                BadInputException.at(
                    value.place(), () -> Names.resolve("key of a trace", key, known)),
                value));
    double slotMs = 1.0 / (1 << numerology);
    List<Inspection> readings = new ArrayList<>();
    Set<String> causes = new LinkedHashSet<>();
    List<Supplier<Inspection>> attempts =
        List.of(
            () -> channel(path, given, slotMs, uplink), () -> packets(path, given, slotMs, uplink));
    for (Supplier<Inspection> attempt : attempts.subList(0, path.isFolder() ? 1 : 2)) {
      try {
        readings.add(attempt.get());
      } catch (BadInputException e) {
        causes.add(BadInputException.reason(e));
      }
    }
    if (readings.isEmpty()) {
      throw new BadInputException(
          path,
          "is neither a channel nor packets as it stands; give a key of a trace as --set"
              + " KEY=VALUE.\n"
              + "  "
              + String.join("\n  ", causes));
    }
    return readings;
  }

  private static Inspection channel(
      Location path, Map<String, Node> given, double slotMs, boolean uplink) {
    Map<String, Node> own = only(given, Field.of(Channel.Trace.class).keySet());
    Channel.Trace settings =
        requireNonNull(
            apply(Draft.parse("inspect", CHANNEL), "channel.trace.", own).bind().channel().trace());
    int columns;
    Location first = path.isFolder() ? LogFiles.in(path, new Findings()).get(0) : path;
    try (Table table =
        Table.openLog(first, name -> CqiColumns.isWanted(name, settings), new FileHashes())) {
      columns =
          CqiColumns.find(
                  table,
                  settings,
                  uplink,
                  Stream.of(settings.timeColumn(), settings.ueColumn())
                      .filter(Objects::nonNull)
                      .map(table.header()::indexOf)
                      .toList())
              .size();
    } catch (BadInputException e) {
      columns = 1; // The reader names the cause, or skips this file.
    }
    CqiReader reader =
        new CqiReader(
            settings,
            Grid.on(new Bwp(0, Math.min(columns, Bwp.MAX_RBS)))
                .subbandRbs(1)
                .slotMs(slotMs)
                .build(),
            uplink);
    List<CqiTrace> traces = reader.read(path, new FileHashes());
    String hint =
        columns > 1 && settings.columnRbs() == null
            ? "  # Add columnRbs unless each column is one RB, or one of the scenario's subbands.\n"
            : "";
    return new Inspection(
        "a channel",
        reader.findings,
        "ues: "
            + traces.size()
            + "\nchannel:\n  model: trace\n"
            + hint
            + "  trace: "
            + inline(path, own, Paths.flatten(settings))
            + "\n");
  }

  private static Inspection packets(
      Location path, Map<String, Node> given, double slotMs, boolean uplink) {
    Map<String, Node> own = only(given, Field.of(TrafficClass.Trace.class).keySet());
    Map<String, Node> ofClass = only(given, OF_THE_CLASS);
    TrafficClass traffic =
        apply(
                apply(Draft.parse("inspect", TRAFFIC), "traffic.0.trace.", own),
                "traffic.0.",
                ofClass)
            .bind()
            .traffic()
            .get(0);
    PacketReader reader = new PacketReader(traffic, slotMs, uplink);
    reader.read(path, new FileHashes());
    String more =
        ofClass.keySet().stream()
            .map(key -> key + ": " + Paths.flatten(traffic).get(key) + ", ")
            .collect(Collectors.joining());
    return new Inspection(
        "packets",
        reader.findings,
        "traffic:\n  - {name: measured, model: trace, fiveQi: 9, "
            + more
            + "trace: "
            + inline(path, own, Paths.flatten(requireNonNull(traffic.trace())))
            + "}\n");
  }

  private static Map<String, Node> only(Map<String, Node> given, Collection<String> keys) {
    Map<String, Node> own = new LinkedHashMap<>(given);
    own.keySet().retainAll(keys);
    return own;
  }

  private static Draft apply(Draft draft, String prefix, Map<String, Node> settings) {
    Draft changed = draft;
    for (Map.Entry<String, Node> setting : settings.entrySet()) {
      changed = changed.with(prefix + setting.getKey(), setting.getValue());
    }
    return changed;
  }

  private static String inline(
      Location path, Map<String, Node> given, Map<String, String> written) {
    return given.keySet().stream()
        .filter(written::containsKey)
        .map(key -> ", " + key + ": " + written.get(key))
        .collect(
            Collectors.joining("", "{path: '" + path.absolute().replace("'", "''") + "'", "}"));
  }
}
