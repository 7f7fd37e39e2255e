package org.nrsched.sim.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nrsched.core.testing.Slow;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.Diagnosis.Symptom;
import org.nrsched.sim.stats.Limit;

/**
 * Holds the diagnosis to an experiment: each limit of a random cell is relaxed in turn, and the one
 * that was named must help most. The rules were developed on seeds below 1000.
 */
class LimitExperimentTest {
  private static final double CLEAR_GAIN = 0.1;

  /** Gains that differ by less are equal, since a change also changes what is drawn by chance. */
  private static final double NOISE = 0.05;

  private record Trial(RandomCell cell, Symptom symptom, Optional<Limit> named, boolean isRight) {}

  /** So few cells can only show a gross fault. */
  @Test
  void relaxingTheNamedLimitHelpsMostInAFewCells() {
    assertRight(trials(1000, 40), 0.7);
  }

  @Test
  @Slow
  void relaxingTheNamedLimitHelpsMostInNineOfTenCells() {
    List<Trial> trials = trials(2000, 500);

    assertRight(trials, 0.9);
    assertThat(trials.stream().flatMap(trial -> trial.named().stream()))
        .containsAll(RandomCell.RELAXABLE);
  }

  private static void assertRight(List<Trial> trials, double leastShare) {
    List<Trial> naming = trials.stream().filter(trial -> trial.named().isPresent()).toList();
    List<Trial> missing =
        trials.stream().filter(trial -> trial.symptom() == Symptom.MISSED_TARGETS).toList();
    long namedMissing = missing.stream().filter(trial -> trial.named().isPresent()).count();
    long right = naming.stream().filter(Trial::isRight).count();
    String score =
        "%d of %d named limits are right; named %s, wrong seeds %s; %d of %d cells that miss a target name one"
            .formatted(
                right,
                naming.size(),
                naming.stream()
                    .collect(
                        Collectors.groupingBy(
                            trial -> trial.named().orElseThrow(),
                            TreeMap::new,
                            Collectors.counting())),
                naming.stream().filter(t -> !t.isRight()).map(t -> t.cell().seed()).toList(),
                namedMissing,
                missing.size());
    System.out.println(score);

    assertThat((double) right / naming.size()).as(score).isGreaterThanOrEqualTo(leastShare);
    assertThat((double) namedMissing / missing.size()).as(score).isGreaterThan(0.6);
  }

  /** A cell that carries all of its traffic has nothing to relax, and would flatter the score. */
  private static List<Trial> trials(int firstSeed, int cells) {
    return IntStream.range(firstSeed, firstSeed + cells)
        .mapToObj(seed -> trial(RandomCell.of(seed)))
        .filter(trial -> trial.symptom() != Symptom.NONE)
        .toList();
  }

  private static Trial trial(RandomCell cell) {
    ClassSummary before = cell.run();
    Symptom symptom = before.diagnosis().symptom();
    Optional<Limit> named = before.diagnosis().limit();
    if (symptom == Symptom.NONE || named.isEmpty()) {
      return new Trial(cell, symptom, named, false);
    }
    Map<Limit, Double> gains = new EnumMap<>(Limit.class);
    for (Limit limit : RandomCell.RELAXABLE) {
      gains.put(limit, gain(symptom, before, cell.relaxed(limit).run()));
    }
    double gain = gains.getOrDefault(named.orElseThrow(), 0.0);
    return new Trial(
        cell,
        symptom,
        named,
        gain >= Math.max(CLEAR_GAIN, Collections.max(gains.values()) - NOISE));
  }

  /** Returns the share of the shortfall that is gone, or else the share of goodput that is new. */
  private static double gain(Symptom symptom, ClassSummary before, ClassSummary after) {
    double gain =
        symptom == Symptom.MISSED_TARGETS
            ? 1 - shortfall(after) / shortfall(before)
            : 1 - before.goodputMbps() / after.goodputMbps();
    return Double.isFinite(gain) ? gain : 0;
  }

  /** Deep in overload no packet is on time, and only the decoded bits show what helps. */
  private static double shortfall(ClassSummary all) {
    double unsatisfied = 1 - all.satisfiedShare();
    double undecoded = Math.max(0, 1 - all.decodedMbps() / all.offeredMbps());
    return unsatisfied + all.lossRate() + undecoded;
  }
}
