package org.nrsched.cli;

import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.study.folder.FolderLock;
import org.nrsched.study.run.Platform;
import picocli.CommandLine.Option;

/**
 * Where a command that makes no study writes its few files. No file is replaced without {@code
 * --overwrite}.
 */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results (default: a new one under results/).")
  private @Nullable String out;

  @Option(names = "--overwrite", description = "Replace earlier ones in that folder.")
  private boolean overwrite;

  /** Refuses files that exist. Call this before the work, so that a refusal is quick. */
  void checkFree(Platform platform, Collection<String> names) {
    if (out == null) {
      return;
    }
    Location folder = platform.workingFolder().resolve(out);
    for (String name : names) {
      if (!overwrite && folder.resolve(name).exists()) {
        throw new BadInputException(
            folder.resolve(name), "exists; pass --overwrite to replace it, or another --out");
      }
    }
  }

  /** Writes the files and returns their folder, whose default is named after {@code name}. */
  Location write(Platform platform, String name, Map<String, Location.Content> files) {
    Location here = platform.workingFolder();
    try (FolderLock lock =
        out == null ? FolderLock.ofNew(here, name) : FolderLock.of(here.resolve(out))) {
      checkFree(platform, files.keySet());
      lock.folder().writeAll(files);
      return lock.folder().folder();
    } catch (IOException e) {
      throw BadInputException.unwritable(
          here.resolve(Objects.requireNonNullElse(out, "results")), e);
    }
  }
}
