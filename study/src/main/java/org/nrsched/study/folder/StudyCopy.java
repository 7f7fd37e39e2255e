package org.nrsched.study.folder;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nrsched.input.Location;

/**
 * Copies a study into a subfolder of its own. It deletes nothing, so a crash at any point leaves
 * the study whole, and the next attempt completes the same copy.
 */
final class StudyCopy {
  private StudyCopy() {}

  /** Returns the copy's folder: {@code name}, with a number if something else has that name. */
  static Location keep(StudyFolder study, String name) throws IOException {
    Location copy = study.file(name);
    for (int n = 2; !isFreeOrBegun(copy, study); n++) {
      copy = study.file(name + "-" + n);
    }
    // The manifest goes first: it is what marks a copy as begun.
    List<String> names = new ArrayList<>(List.of(StudyFolder.MANIFEST, StudyFolder.SCENARIO));
    names.addAll(StudyFolder.OUTPUTS);
    names.addAll(study.dropNames());
    for (String file : names) {
      if (study.file(file).exists()) {
        try (InputStream in = study.file(file).open()) {
          copy.resolve(file).write(in::transferTo);
        }
      }
    }
    new StudyFolder(copy).deletePartials();
    return copy;
  }

  private static boolean isFreeOrBegun(Location copy, StudyFolder study) throws IOException {
    Location manifest = copy.resolve(StudyFolder.MANIFEST);
    if (!copy.isFolder()) {
      return !copy.exists();
    }
    return manifest.exists()
        ? Arrays.equals(bytes(manifest), bytes(study.file(StudyFolder.MANIFEST)))
        : copy.list().stream().allMatch(StudyFolder::isPartial);
  }

  private static byte[] bytes(Location file) throws IOException {
    try (InputStream in = file.open()) {
      return in.readAllBytes();
    }
  }
}
