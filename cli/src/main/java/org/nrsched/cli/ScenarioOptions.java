package org.nrsched.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.cli.input.BadInputException;
import org.nrsched.cli.input.Location;
import org.nrsched.cli.input.Node;
import org.nrsched.cli.input.Place;
import org.nrsched.cli.scenario.Draft;
import org.nrsched.cli.scenario.Presets;
import org.nrsched.cli.schema.Binder;
import org.nrsched.core.internal.Names;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario that a command names, and the flags that change it. */
final class ScenarioOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "PRESET|FILE.yaml",
      description = "The scenario (default: the preset paper).")
  @Nullable String scenario;

  @Option(
      names = "--schedulers",
      paramLabel = "A,B",
      description = "Schedulers, each ALLOCATOR[:METRIC][:OPTION=VALUE].")
  @Nullable String schedulers;

  @Option(names = "--ues", paramLabel = "N,M", description = "UE counts.")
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
      description = "Compare each contiguous scheduler with the optimum once in N slots.")
  private @Nullable String optimumEverySlots;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Change any setting, as in radio.antennaGainDb=8 or traffic.eMBB.packetBits=8000. May be"
              + " repeated.")
  private List<String> changes = new ArrayList<>();

  @Option(
      names = "--sweep",
      paramLabel = "KEY=A,B",
      description = "Range over a setting, in place of the scenario's sweep. May be repeated.")
  private List<String> sweeps = new ArrayList<>();

  Draft named(Location workingFolder) {
    return scenario == null ? Draft.preset(Presets.DEFAULT) : Draft.find(scenario, workingFolder);
  }

  boolean changesAnything() {
    return Stream.of(schedulers, ues, seeds, firstSeed, maxSeeds, slots, optimumEverySlots)
            .anyMatch(Objects::nonNull)
        || !changes.isEmpty()
        || !sweeps.isEmpty();
  }

  Draft applyTo(Draft original, Location workingFolder) {
    Draft draft = original;
    for (String change : changes) {
      String[] pair = pair("--set", change);
      draft =
          draft.with(pair[0], Draft.valueOf("--set " + Names.shorten(change), pair[0], pair[1]));
    }
    draft = with(draft, "schedulers", "--schedulers", schedulers);
    draft = with(draft, "ues", "--ues", ues);
    draft = with(draft, "seeds", "--seeds", seeds);
    draft = with(draft, "firstSeed", "--first-seed", firstSeed);
    draft = with(draft, "maxSeeds", "--max-seeds", maxSeeds);
    draft = with(draft, "slots", "--slots", slots);
    draft = with(draft, "optimumEverySlots", "--optimum-every", optimumEverySlots);
    if (!sweeps.isEmpty()) {
      draft =
          draft.with(
              "sweep",
              new Node.Items(
                  sweeps.stream().map(ScenarioOptions::axis).toList(), Place.of("--sweep")));
    }
    return draft.anchored(workingFolder);
  }

  private static Draft with(Draft draft, String key, String flag, @Nullable String value) {
    return value == null ? draft : draft.with(key, new Node.Scalar(value, false, Place.of(flag)));
  }

  private static Node axis(String flag) {
    String[] pair = pair("--sweep", flag);
    Place place = Place.of("--sweep " + Names.shorten(flag));
    Node values = new Node.Items(Binder.items(new Node.Scalar(pair[1], false, place)), place);
    return new Node.Fields(List.of(), place)
        .with("setting", new Node.Scalar(pair[0], true, place))
        .with("values", values);
  }

  private static String[] pair(String flag, String text) {
    String[] pair = text.split("=", 2);
    if (pair.length < 2) {
      throw new BadInputException(flag + " " + Names.shorten(text), "expected KEY=VALUE");
    }
    return pair;
  }
}
