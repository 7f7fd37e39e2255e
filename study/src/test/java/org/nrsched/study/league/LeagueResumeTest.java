package org.nrsched.study.league;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.study.run.StudyRequest;
import org.nrsched.study.run.StudyRequest.Mode;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.testing.StudyFixture;

/** A league in a folder that holds one already. */
class LeagueResumeTest extends StudyFixture {
  private static final String SHORT = "slots=40 warmupSlots=0 ues=4 seeds=1 ";
  private static final Draft OTHER = paper("ues=4 seeds=1 slots=20 schedulers=pf");

  @BeforeEach
  void writeAScenario() throws IOException {
    write("mine.yaml", "{ues: [4, 8], carrier: {bandwidthMhz: 5}}");
  }

  @Test
  void itKeepsWhatIsStoredAndAddsWhatIsNamed() throws IOException {
    start("a", Mode.NEW, "mine.yaml", "dase", "");
    start("b", Mode.NEW, "mine.yaml,full-buffer", "dase,leap", "seeds=2");
    Files.delete(file("mine.yaml"));
    league(
        new LeagueRequest(
            list("full-buffer"),
            null,
            null,
            list("leap"),
            null,
            changes("seeds=2"),
            resuming(),
            null));
    assertThat(file("a/league.csv")).hasSameTextualContentAs(file("b/league.csv"));
    Map<String, String> before = snapshot("");
    resumeLeague("a", "");
    league("a", Mode.RESUME, "full-buffer", "dase", "");
    assertThat(snapshot("")).isEqualTo(before);
  }

  @Test
  void aStudyThatSharesTheFolderIsLeftAlone() throws IOException {
    run("a/other", OTHER);
    Map<String, String> before = snapshot("a/other");
    start("a", Mode.RESUME, "mine.yaml", "dase", "");
    assertThat(snapshot("a/other")).isEqualTo(before);
    assertThat(file("a/league.csv")).content().doesNotContain("other");
  }

  @Test
  void aRefusedResumeChangesNothing() throws IOException {
    start("a", Mode.NEW, "mine.yaml", "dase", "");
    Map<String, String> before = snapshot("");
    assertRefused(() -> resumeLeague("a", "slots=41"), "slots was 40");
    assertRefused(
        () ->
            league(new LeagueRequest(null, null, null, List.of(), 8, List.of(), resuming(), null)),
        "firstSeed was");
    assertRefused(() -> resumeLeague("a", "ues=5"), "one UE count", "[4, 5]");
    assertRefused(() -> resumeLeague("a/mine", ""), "not a league");
    assertThat(snapshot("")).isEqualTo(before);
  }

  @Test
  void aLeagueWithoutAPlanIsKnownByItsStudies() throws IOException {
    start("a", Mode.NEW, "full-buffer,mine.yaml", "dase", "");
    String table = Files.readString(file("a/league.csv"));
    Files.delete(file("a/league-plan.yaml"));
    run("a/other", OTHER);
    resumeLeague("a", "");
    assertThat(file("a/league.csv")).hasContent(table);
  }

  static Stream<String> typedChanges() {
    return Stream.of(
        "maxSeeds=",
        "csi=cqi: wideband\nperiodSlots: 5",
        "csi={cqi:" + " ".repeat(5000) + "wideband}");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("typedChanges")
  void aChangeReachesALaterScenarioAsItWasTyped(String change) throws IOException {
    String changes = "slots=20 warmupSlots=0 ues=2 seeds=1 " + change;
    league("a", Mode.NEW, "deployed", "jade", changes);
    league("a", Mode.RESUME, "fast-ues", null, "");
    league("b", Mode.NEW, "deployed,fast-ues", "jade", changes);
    assertThat(snapshot("a")).isEqualTo(snapshot("b"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void overwritingDeletesTheStudiesOfDroppedScenariosAndNothingElse(boolean hasPlan)
      throws IOException {
    write("noted.yaml", "carrier: {bandwidthMhz: 5}");
    start("a", Mode.NEW, "mine.yaml,noted.yaml,full-buffer", "dase", "");
    start("b", Mode.NEW, "mine.yaml", "leap", "");
    for (String league : List.of("a", "b")) {
      run(league + "/other", OTHER);
      write(league + "/noted/notes.txt", "mine");
    }
    if (!hasPlan) {
      Files.delete(file("a/league-plan.yaml"));
    }
    start("a", Mode.OVERWRITE, "mine.yaml", "leap", "");
    assertThat(snapshot("a")).isEqualTo(snapshot("b"));
    assertThat(file("a/full-buffer")).doesNotExist();
  }

  @Test
  void overwritingADamagedPlanSaysThatOldStudiesStay() throws IOException {
    start("a", Mode.NEW, "mine.yaml,full-buffer", "dase", "");
    write("a/league-plan.yaml", "cells: [");
    start("a", Mode.OVERWRITE, "mine.yaml", "dase", "");
    assertThat(takeNotes()).contains("league-plan.yaml", "the studies of other scenarios stay");
    assertThat(read("a/full-buffer").isFinished()).isTrue();
  }

  private void start(String out, Mode mode, String scenarios, String entrants, String more)
      throws IOException {
    league(
        new LeagueRequest(
            list(scenarios),
            "pf",
            list(entrants),
            List.of(),
            7,
            changes(SHORT + more),
            new StudyRequest.Output(out, mode, false),
            null));
  }

  private void resumeLeague(String out, String changes) throws IOException {
    league(out, Mode.RESUME, null, null, changes);
  }

  private static StudyRequest.Output resuming() {
    return new StudyRequest.Output("a", Mode.RESUME, false);
  }
}
