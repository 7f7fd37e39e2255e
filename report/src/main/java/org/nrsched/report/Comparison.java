package org.nrsched.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nrsched.input.schema.Paths;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.Estimate;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.Rows;
import org.nrsched.study.folder.StoredStudy;

/**
 * Two studies side by side: how their settings differ, and what that does at the points and
 * schedulers that both have.
 */
public record Comparison(StoredStudy a, StoredStudy b) {
  private record Pair(
      Point point, String scheduler, ClassSummary first, ClassSummary second, boolean isPaired) {
    Estimate goodput() {
      return isPaired ? second.goodputOver(first) : second.goodput().minus(first.goodput());
    }

    Estimate satisfied() {
      return isPaired
          ? second.satisfiedOver(first)
          : Estimate.mean(second.satisfiedShareBySeed())
              .minus(Estimate.mean(first.satisfiedShareBySeed()));
    }
  }

  public boolean isEmpty() {
    return pairs().isEmpty();
  }

  /** Returns each setting that differs, in words. */
  public List<String> changes() {
    Map<String, String> first = Paths.flatten(a.scenario());
    Map<String, String> second = Paths.flatten(b.scenario());
    first.put("the model's version", Integer.toString(a.modelVersion()));
    second.put("the model's version", Integer.toString(b.modelVersion()));
    List<String> settings =
        Stream.concat(first.keySet().stream(), second.keySet().stream())
            .distinct()
            .filter(key -> !Objects.equals(first.get(key), second.get(key)))
            .map(
                key ->
                    key
                        + ": "
                        + first.getOrDefault(key, "not set")
                        + " in A, "
                        + second.getOrDefault(key, "not set")
                        + " in B")
            .toList();
    return Stream.concat(settings.stream(), traceChange(settings.isEmpty()).stream()).toList();
  }

  /**
   * Settings change the values that are read from a file, so the files' own hashes are compared
   * too.
   */
  private Optional<String> traceChange(boolean haveSameSettings) {
    String first = a.manifest().fileFingerprint();
    String second = b.manifest().fileFingerprint();
    if (a.manifest().traceFingerprint().equals(b.manifest().traceFingerprint())
        || (!haveSameSettings && first != null && first.equals(second))) {
      return Optional.empty();
    }
    return Optional.of(
        haveSameSettings || (first != null && second != null)
            ? "the content of their traces"
            : "perhaps the content of their traces; an earlier release stored too little to tell");
  }

  public String text() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "point and scheduler",
            "A Mb/s",
            "B Mb/s",
            "B - A",
            "A satisfied",
            "B satisfied",
            "B - A, points",
            "seeds"));
    for (Pair pair : pairs()) {
      rows.add(
          List.of(
              pair.point().label() + ", " + pair.scheduler(),
              Words.amount(pair.first().goodputMbps()),
              Words.amount(pair.second().goodputMbps()),
              marked(pair.goodput()),
              Words.percent(pair.first().satisfiedShare()),
              Words.percent(pair.second().satisfiedShare()),
              marked(pair.satisfied().times(100)),
              pair.isPaired() ? "paired" : "unpaired"));
    }
    return (changes().isEmpty()
            ? "Their settings are the same.\n"
            : changes().stream().collect(Collectors.joining("\n  ", "They differ in\n  ", "\n")))
        + "\n"
        + new TextTable("Goodput and satisfied UEs; * is significant at 95%", "", rows).aligned();
  }

  public Map<String, Object> json() {
    return new TreeMap<>(
        Map.of(
            "changes",
            changes(),
            "differences",
            JsonAnswer.rows(out -> pairs().forEach(pair -> write(pair, new Rows(out))))));
  }

  private static void write(Pair pair, Rows rows) {
    rows.text("scheduler", pair.scheduler())
        .count("ues", pair.point().ues())
        .text("sweep", pair.point().variant().label())
        .text("paired", Boolean.toString(pair.isPaired()))
        .estimate("goodput_mbps", pair.goodput())
        .estimate("satisfied_share", pair.satisfied())
        .end();
  }

  private static String marked(Estimate difference) {
    return (difference.excludesZero() ? "*" : "") + Words.plusMinus(difference);
  }

  /** Pairs schedulers by name. Two studies of one scheduler each are paired whatever the names. */
  private List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (Point first : a.points()) {
      for (Point second :
          b.points().stream().filter(other -> other.label().equals(first.label())).toList()) {
        boolean isPaired =
            first.seeds() == second.seeds()
                && first.scenario().firstSeed() == second.scenario().firstSeed();
        for (SchedulerSummary own : first.schedulers()) {
          for (SchedulerSummary other : second.schedulers()) {
            boolean isSame = own.name().equals(other.name());
            if (isSame || (first.schedulers().size() == 1 && second.schedulers().size() == 1)) {
              pairs.add(
                  new Pair(
                      first,
                      isSame ? own.name() : own.name() + " to " + other.name(),
                      own.all(),
                      other.all(),
                      isPaired));
            }
          }
        }
      }
    }
    return pairs;
  }
}
