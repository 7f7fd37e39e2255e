package org.nrsched.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Check;
import org.nrsched.input.BadInputException;
import org.nrsched.study.run.StudyRequest;
import picocli.CommandLine.Option;

/** The flags of every command that simulates studies: where they go, and how they run. */
final class RunOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the results (default: a new one under results/).")
  @Nullable String out;

  @Option(
      names = "--resume",
      description =
          "Continue what that folder holds, or add seeds, UE counts, schedulers or a league's"
              + " scenarios. What is not given is as stored.")
  private boolean resume;

  @Option(names = "--overwrite", description = "Replace the study in that folder.")
  private boolean overwrite;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use, for drops or within them (default: one for each core).")
  private @Nullable Integer threads;

  @Option(names = "--quiet", description = "Show no progress.")
  boolean quiet;

  StudyRequest.Mode mode() {
    if (resume && overwrite) {
      throw new BadInputException("--resume", "cannot go with --overwrite");
    }
    return resume
        ? StudyRequest.Mode.RESUME
        : overwrite ? StudyRequest.Mode.OVERWRITE : StudyRequest.Mode.NEW;
  }

  @Nullable Integer threads() {
    BadInputException.at(
        "--threads",
        () ->
            Check.range(
                "the number", Objects.requireNonNullElse(threads, 1), 1, StudyRequest.MAX_THREADS));
    return threads;
  }
}
