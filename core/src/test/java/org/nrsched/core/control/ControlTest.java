package org.nrsched.core.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nrsched.core.testing.Shared;

class ControlTest {
  @Test
  void theHashGivesTheOutsideVectors() {
    for (Shared.Row row : Shared.csv("control/vectors/search_space.csv")) {
      int y =
          SearchSpace.y(
              row.integer("rnti"),
              SearchSpace.slotFactor(row.integer("coreset_id"), row.integer("slot")));
      int[] firstCces = new int[row.integer("candidates")];
      SearchSpace.firstCces(
          y, row.integer("cces"), row.integer("aggregation_level"), firstCces.length, firstCces);
      assertThat(y).as("%s", row).isEqualTo(row.integer("y"));
      assertThat(firstCces).as("%s", row).containsExactly(numbers(row.text("first_cces")));
    }
  }

  @Test
  void ccesLieOnTheOutsideVectorsRbs() {
    for (Shared.Row row : Shared.csv("control/vectors/cce_to_rb.csv")) {
      boolean isInterleaved = !row.text("interleaver_size").isEmpty();
      Coreset coreset =
          new Coreset(
              row.integer("coreset_rbs"),
              row.integer("symbols"),
              row.integer("bundle_size"),
              isInterleaved ? row.integer("interleaver_size") : 1,
              isInterleaved ? row.integer("shift") : 0);
      int first = row.integer("first_cce") * coreset.bundlesPerCce();
      int[] rbs =
          IntStream.range(first, first + row.integer("aggregation_level") * coreset.bundlesPerCce())
              .map(x -> coreset.bundle(x) * coreset.bundleRbs())
              .flatMap(rb -> IntStream.range(rb, rb + coreset.bundleRbs()))
              .sorted()
              .toArray();
      assertThat(rbs).as("%s", row).containsExactly(numbers(row.text("rbs")));
    }
  }

  private static int[] numbers(String text) {
    return Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray();
  }
}
