package org.nrsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;

class UnfinishedStudyTest extends ReportFixture {
  private static final String STUDY =
      "ues=2,4 slots=20 schedulers=pf,jade carrier.bandwidthMhz=5 seeds=";

  @Test
  void theReportIsThatOfAStudyOfTheFinishedSeeds() throws IOException {
    run("a", paper(STUDY + 4));
    stopBefore("*seed3*");
    StoredStudy part = rebuild("a");
    assertThat(json(part).get("summary"))
        .isEqualTo(json(run("b", paper(STUDY + 2))).get("summary"));
    assertThat(json(part)).containsEntry("finished", false);
    assertThat(Answer.of(part).get(0)).contains("not finished", "2 of its 4 seeds, at every point");
    assertThat(html("a")).contains("2 of its 4 seeds");
    assertThat(json(resume("a", ""))).containsEntry("finished", true);
  }

  @Test
  void aSweepShowsTheValuesThatCanBeCompared() throws IOException {
    run("a", swept(paper(STUDY + 2), "radio.antennaGainDb=1,4,7"));
    stopBefore("{v2-ues4-*,v1-*seed2*}");
    StoredStudy part = rebuild("a");
    assertThat(console(part))
        .contains("from 1 of its 2 seeds, at 4 of its 6 points", "Over 2 values");
    StoredStudy whole = run("b", swept(paper(STUDY + 1), "radio.antennaGainDb=1,4"));
    assertThat(json(part).get("summary")).isEqualTo(json(whole).get("summary"));
  }

  @Test
  void aSearchSaysThatItsCapacityMayChange() throws IOException {
    capacity("a", paper(STUDY + 3), 0.95, 5);
    stopBefore("*ues4-seed2*");
    StoredStudy part = rebuild("a");
    assertThat(Answer.of(part).get(0)).contains("a capacity may still change");
    assertThat(part.points()).map(Point::ues).contains(2).doesNotContain(4);
  }

  @Test
  void withNoSeedThereIsNothingToShow() throws IOException {
    run("a", paper(STUDY + 1));
    stopBefore("*");
    assertRefused(() -> read("a"), "neither is its first seed", "--resume");
  }

  /** Leaves the study as a run would that was stopped before these drops. */
  private void stopBefore(String drops) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder.resolve("a/drops"), drops)) {
      for (Path file : files) {
        Files.delete(file);
      }
    }
    Path manifest = folder.resolve("a/study.json");
    Files.writeString(
        manifest, Files.readString(manifest).replaceAll("(?s)\"points\" : .*", "\"points\" : []}"));
  }

  private Map<String, Object> json(StoredStudy results) {
    return JsonAnswer.of(results, new StudyFolder(location("a")));
  }
}
