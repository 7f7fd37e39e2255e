package org.nrsched.study.folder;

import java.text.Normalizer;

/** Turns a user's text into the name of a folder. */
public final class FolderName {
  private FolderName() {}

  /**
   * Keeps the letters and digits of every script. Sixty characters fit in a file name, at up to
   * four bytes each.
   */
  public static String of(String text) {
    String safe =
        Normalizer.normalize(text, Normalizer.Form.NFC)
            .replaceAll("[^\\p{L}\\p{M}\\p{N}_-]+", "-")
            .replaceFirst("^-", "")
            .replaceFirst("^(.{60}).+", "$1");
    return safe.isEmpty() ? "study" : safe;
  }
}
