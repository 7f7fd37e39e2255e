package org.nrsched.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.input.Place;
import org.nrsched.input.text.Node;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.scenario.SweepValues;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario that a command names, and the flags that change it. */
final class ScenarioOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "PRESET|FILE.yaml",
      description = "The scenario (default: the preset paper).")
  private @Nullable String scenario;

  @Option(
      names = "--schedulers",
      paramLabel = "A,B",
      description =
          "Schedulers, each ALLOCATOR[:METRIC][:OPTION=VALUE]. A metric alone, such as pf, runs on"
              + " first-fit.")
  private @Nullable String schedulers;

  @Option(
      names = "--ues",
      paramLabel = "N,M",
      description = "UE counts, or a range such as 10:50:10.")
  private @Nullable String ues;

  @Option(names = "--seeds", paramLabel = "N", description = "Drops for each point.")
  private @Nullable String seeds;

  @Option(names = "--first-seed", paramLabel = "N", description = "The seed of the first drop.")
  private @Nullable String firstSeed;

  @Option(
      names = "--max-seeds",
      paramLabel = "N",
      description = "Double the seeds, up to N, until each loss target is confirmed or refuted.")
  private @Nullable String maxSeeds;

  @Option(names = "--slots", paramLabel = "N", description = "Slots that count in each drop.")
  private @Nullable String slots;

  @Option(
      names = "--optimum-every",
      paramLabel = "N",
      description = "Compare each scheduler with the optimum of its type once in N slots.")
  private @Nullable String optimumEverySlots;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Change any setting, as in radio.antennaGainDb=8 or traffic.eMBB.packetBits=8000. The"
              + " value null unsets it. May be repeated.")
  private List<String> changes = new ArrayList<>();

  @Option(
      names = "--sweep",
      paramLabel = "KEY=A,B",
      description = "Range over a setting, in place of the scenario's sweep. May be repeated.")
  private List<String> sweeps = new ArrayList<>();

  @Nullable Draft named(Location workingFolder) {
    return scenario == null ? null : Draft.find(scenario, workingFolder);
  }

  boolean namesSchedulers() {
    return schedulers != null;
  }

  List<UnaryOperator<Draft>> changes() {
    List<UnaryOperator<Draft>> all = new ArrayList<>();
    changes.forEach(change -> all.add(change(change)));
    add(all, "schedulers", "--schedulers", schedulers);
    add(all, "ues", "--ues", ues);
    add(all, "seeds", "--seeds", seeds);
    add(all, "firstSeed", "--first-seed", firstSeed);
    add(all, "maxSeeds", "--max-seeds", maxSeeds);
    add(all, "slots", "--slots", slots);
    add(all, "optimumEverySlots", "--optimum-every", optimumEverySlots);
    if (!sweeps.isEmpty()) {
      Node axes =
          new Node.Items(sweeps.stream().map(ScenarioOptions::axis).toList(), Place.of("--sweep"));
      all.add(draft -> draft.with("sweep", axes));
    }
    return all;
  }

  /** Reads the value of one {@code --set}. */
  static UnaryOperator<Draft> change(String text) {
    String[] pair = pair("--set", text);
    Node value = Draft.valueOf("--set " + Names.shorten(text), pair[0], pair[1]);
    return draft -> draft.with(pair[0], value);
  }

  private static void add(
      List<UnaryOperator<Draft>> all, String key, String flag, @Nullable String value) {
    if (value != null) {
      all.add(draft -> draft.with(key, new Node.Scalar(value, false, Place.of(flag))));
    }
  }

  private static Node axis(String flag) {
    String[] pair = pair("--sweep", flag);
    Place place = Place.of("--sweep " + Names.shorten(flag));
    return Draft.axis(pair[0], new Node.Items(SweepValues.split(pair[1], place), place));
  }

  static String[] pair(String flag, String text) {
    String[] pair = text.split("=", 2);
    if (pair.length < 2) {
      throw new BadInputException(flag + " " + Names.shorten(text), "expected KEY=VALUE");
    }
    return pair;
  }
}
