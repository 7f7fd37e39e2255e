package org.nrsched.core.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real process for a test, with both of its outputs in a log. Closing it kills what is left. */
public record Program(Process process, Path logFile) implements AutoCloseable {
  public static final Path ROOT =
      Path.of(System.getProperty("nrsched.root", "..")).toAbsolutePath();
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static final long PATIENCE_SECONDS = 300;

  public static Program start(Path folder, Map<String, String> environment, List<String> command)
      throws IOException {
    Path log = Files.createTempFile(folder, "program", ".out");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    return new Program(builder.start(), log);
  }

  /** Runs a command to its end, checks its status and returns what it printed. */
  public static String run(Path folder, int status, List<String> command)
      throws IOException, InterruptedException {
    try (Program program = start(folder, Map.of(), command)) {
      return program.finish(status);
    }
  }

  /** Joins arguments: a list stands for its items as they are, and a string for its words. */
  public static List<String> command(Object... parts) {
    return Arrays.stream(parts)
        .flatMap(
            part ->
                part instanceof List<?> list
                    ? list.stream()
                    : part instanceof String words
                        ? Arrays.stream(words.split(" "))
                        : Stream.of(part))
        .map(Object::toString)
        .toList();
  }

  /** Finds an executable on the PATH, or else skips the test. */
  public static Path require(String... names) {
    Optional<Path> found =
        Arrays.stream(names)
            .flatMap(
                name ->
                    Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    Shared.require(found.isPresent(), names[0]);
    return found.orElseThrow();
  }

  public String finish(int status) throws IOException, InterruptedException {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as(log()).isTrue();
    assertThat(process.exitValue()).as(log()).isEqualTo(status);
    return log();
  }

  /** Waits, while the program runs, until a study's folder has a finished drop. */
  public void awaitDrop(Path study) throws IOException, InterruptedException {
    for (int waits = 0; finishedDrops(study) == 0; waits++) {
      assertThat(process.isAlive() && waits < 50 * PATIENCE_SECONDS).as(log()).isTrue();
      Thread.sleep(20);
    }
  }

  public static long finishedDrops(Path study) {
    return Arrays.stream(
            Objects.requireNonNullElse(study.resolve("drops").toFile().list(), new String[0]))
        .filter(name -> name.endsWith(".json.gz"))
        .count();
  }

  public String log() throws IOException {
    return new String(Files.readAllBytes(logFile), UTF_8);
  }

  @Override
  public void close() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
