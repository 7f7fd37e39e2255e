package org.nrsched.spark;

import java.io.IOException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.DistributedFileSystem;

/**
 * Puts a new file in the place of an old one, so that one of the two can be read whatever fails.
 * HDFS does that in one step. Other systems refuse to rename onto a file, so the old file is
 * renamed first, and is read under that name until the new one is there.
 */
record FileReplacement(FileSystem system, Path target) {
  private static final String ASIDE = ".nrsched-previous";

  /** Returns the name of the file that an entry of a folder stands for. */
  static String targetName(String name) {
    return name.endsWith(ASIDE) ? name.substring(0, name.length() - ASIDE.length()) : name;
  }

  /** Returns where the target's content is now. */
  Path current() throws IOException {
    return !system.exists(target) && system.exists(aside()) ? aside() : target;
  }

  void with(Path newer) throws IOException {
    if (system instanceof DistributedFileSystem hdfs) {
      hdfs.rename(newer, target, Options.Rename.OVERWRITE);
      return;
    }
    if (system.exists(target)) {
      system.delete(aside(), false);
      rename(target, aside());
    }
    try {
      rename(newer, target);
    } catch (IOException e) {
      restore(e);
      throw e;
    }
    system.delete(aside(), false);
  }

  /** The renamed old file goes first, or after a crash it would be read again. */
  void delete() throws IOException {
    system.delete(aside(), false);
    system.delete(target, false);
  }

  private void restore(IOException failure) {
    try {
      if (!current().equals(target)) {
        rename(aside(), target);
      }
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  private void rename(Path from, Path to) throws IOException {
    if (!system.rename(from, to)) {
      throw new IOException("cannot rename " + from + " to " + to.getName());
    }
  }

  private Path aside() {
    return target.suffix(ASIDE);
  }
}
