package org.nrsched.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.run.FrontEnd;

/** Prints nothing, and keeps the notes for the caller. */
final class SilentFrontEnd implements FrontEnd {
  private final List<String> notes = new ArrayList<>();

  List<String> notes() {
    return notes;
  }

  @Override
  public void note(String text) {
    notes.add(text);
  }

  /** The page of a study that has since gained seeds would contradict the CSV files. */
  @Override
  public void finished(StudyFolder folder, StoredStudy results) throws IOException {
    folder.file(StudyFolder.REPORT).delete();
  }
}
