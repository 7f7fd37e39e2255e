package org.nrsched.study.folder;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;

/** The right to write a study's folder, which one command has at a time. */
public final class FolderLock implements Closeable {
  private final StudyFolder folder;
  private final Location.Lock lock;

  private FolderLock(Location place, Location.Lock lock) {
    this.lock = lock;
    folder = new StudyFolder(place, lock);
  }

  /** Locks a folder, and makes it if need be. A folder that is in use is refused. */
  public static FolderLock of(Location place) throws IOException {
    checkIsNoFile(place);
    return new FolderLock(
        place,
        place
            .tryLock()
            .orElseThrow(
                () ->
                    new BadInputException(
                        place,
                        "is in use by another nrsched; wait for it to end, or use another"
                            + " folder")));
  }

  public static void checkIsNoFile(Location place) {
    if (place.exists() && !place.isFolder()) {
      throw new BadInputException(place, "is a file, not a folder");
    }
  }

  /** Takes the first free one of {@code results/NAME}, {@code results/NAME-2}… */
  public static FolderLock ofNew(Location workingFolder, String name) throws IOException {
    for (int n = 1; ; n++) {
      Location place = numbered(workingFolder, name, n);
      Optional<Location.Lock> lock = isFree(place) ? place.tryLock() : Optional.empty();
      if (lock.isPresent()) {
        FolderLock taken = new FolderLock(place, lock.get());
        if (!taken.folder.holdsStudy()) { // Another run may have just finished here.
          return taken;
        }
        taken.close();
      }
    }
  }

  /**
   * Returns the last used one of {@code results/NAME}, {@code results/NAME-2}…, or else the first.
   */
  public static Location lastUsed(Location workingFolder, String name) throws IOException {
    int n = 1;
    while (!isFree(numbered(workingFolder, name, n))) {
      n++;
    }
    return numbered(workingFolder, name, n - 1);
  }

  public StudyFolder folder() {
    return folder;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private static boolean isFree(Location place) throws IOException {
    return !place.exists() || (place.isFolder() && place.list().isEmpty());
  }

  private static Location numbered(Location workingFolder, String name, int n) {
    String suffix = n <= 1 ? "" : "-" + n;
    try {
      return workingFolder.resolve("results/" + FolderName.of(name) + suffix);
    } catch (BadInputException notInThisLocale) {
      String ascii = name.replaceAll("\\P{ASCII}", " ");
      return workingFolder.resolve("results/" + FolderName.of(ascii) + suffix);
    }
  }
}
