package org.nrsched.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import org.nrsched.study.folder.FolderLock;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.testing.StudyFixture;

/** The base of tests of what a study says. Each study gets its page, as on the command line. */
abstract class ReportFixture extends StudyFixture {
  @Override
  public void finished(StudyFolder study, StoredStudy results) throws IOException {
    StudyReport.writeReport(results, study);
  }

  /** Returns the tables and the answer, on one line. */
  static String console(StoredStudy results) {
    return StudyReport.console(results).replace('\n', ' ');
  }

  /** Writes the page of a stored study again, and returns the study. */
  StoredStudy rebuild(String study) throws IOException {
    try (FolderLock lock = FolderLock.of(location(study))) {
      StoredStudy results = StoredStudy.readSoFar(lock.folder());
      finished(lock.folder(), results);
      return results;
    }
  }

  String html(String study) throws IOException {
    return Files.readString(file(study + "/report.html"));
  }

  /** Returns the data in a study's page. */
  JsonNode page(String study) throws IOException {
    String html = html(study);
    return new ObjectMapper().readTree(html.substring(html.indexOf("application/json\">") + 18));
  }
}
