package org.nrsched.study.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nrsched.input.BadInputException;
import org.nrsched.study.folder.Point;
import org.nrsched.study.run.StudyRequest.Mode;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.testing.StudyFixture;

class DryRunTest extends StudyFixture {
  private static final Draft STUDY = paper(SMALL + "schedulers=jade");

  @BeforeEach
  void runAStudy() throws IOException {
    run("a", STUDY);
  }

  static Stream<Arguments> refusedRequests() {
    return Stream.of(
        arguments(resuming("a", "slots=61"), "slots was 60"),
        arguments(resuming("a", "seeds=1"), "may only gain more"),
        arguments(
            request(Draft.preset("deployed"), "", new SeedSearch(), "a", Mode.RESUME),
            "the scenario has changed"),
        arguments(
            request(null, "", new CapacitySearch(null, 500, true), "a", Mode.RESUME),
            "made by `run`"),
        arguments(resuming("nowhere", ""), "holds no study"),
        arguments(request(null, "", new SeedSearch(), "a", Mode.NEW), "holds earlier results"),
        arguments(request(null, "", new SeedSearch(), "a/summary.csv", Mode.NEW), "is a file"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refusedRequests")
  void itRefusesWhatTheRunRefuses(StudyRequest request, String cause) throws IOException {
    assertRefusedAlike(request, cause);
  }

  @Test
  void itRefusesADamagedDrop() throws IOException {
    write("a/drops/v0-ues4-seed2.json.gz", "damaged");
    assertRefusedAlike(resuming("a", ""), "this drop cannot be used");
  }

  @Test
  void itCountsOnlyTheDropsThatAreLeft() throws IOException {
    Map<String, String> before = snapshot("");
    assertCounts(resuming("a", ""), 2, 0, 0, 4);
    assertCounts(resuming("a", "seeds=3 ues=6"), 3, 5, 300, 4);
    assertCounts(request(STUDY, "", new SeedSearch(), "a", Mode.OVERWRITE), 2, 4, 240, 0);
    assertThat(snapshot("")).isEqualTo(before);
  }

  @Test
  void readingTheStoredDropsCountsTowardsTheTime() throws IOException {
    assertThat(engine().dryRun(resuming("a", "")).seconds()).isPositive();
  }

  @Test
  void itCountsTheSeedsThatARaisedCapIsSureToAdd() throws IOException {
    run("b", scenario(PointSearchTest.DOUBLING, "maxSeeds=16 mapSlots=0"));
    assertCounts(resuming("b", "maxSeeds=20"), 2, 4, 800, 32);
    assertThat(takeNotes()).contains("leaves out the seeds that maxSeeds may add");
    assertThat(resume("b", "maxSeeds=20").points()).map(Point::seeds).containsExactly(16, 20);
  }

  private static StudyRequest resuming(String out, String changes) {
    return request(null, changes, new SeedSearch(), out, Mode.RESUME);
  }

  private void assertCounts(StudyRequest request, int points, long drops, long slots, long stored)
      throws IOException {
    assertThat(engine().dryRun(request))
        .extracting(DryRun::points, DryRun::drops, DryRun::slots, DryRun::storedDrops)
        .containsExactly(points, drops, slots, stored);
  }

  private void assertRefusedAlike(StudyRequest request, String cause) throws IOException {
    Map<String, String> before = snapshot("");
    Throwable refusal = catchThrowable(() -> engine().dryRun(request));
    assertThat(refusal).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
    assertThat(snapshot("")).isEqualTo(before);
    assertThatThrownBy(() -> run(request))
        .isInstanceOf(BadInputException.class)
        .hasMessage(refusal.getMessage());
  }
}
