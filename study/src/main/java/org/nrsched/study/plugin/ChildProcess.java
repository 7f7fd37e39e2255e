package org.nrsched.study.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.text.Lines;
import org.nrsched.input.text.Numbers;

/** A command that answers each line with a line. It does not outlive this process's normal end. */
final class ChildProcess {
  private static final Set<ChildProcess> RUNNING = ConcurrentHashMap.newKeySet();
  private static final int GRACE_SECONDS = 2;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(ChildProcess::killAll));
    } catch (IllegalStateException e) {
      // The process is ending before any command has started.
    }
  }

  private final Process process;
  private final double timeoutSeconds;
  private @Nullable Lines answers;
  private boolean asked;

  /** Writing can block as well as reading, so both happen on threads that can be given up on. */
  private final ExecutorService pipeThreads =
      Executors.newFixedThreadPool(
          2,
          task -> {
            Thread thread = new Thread(task, "external scheduler");
            thread.setDaemon(true);
            return thread;
          });

  /** A read is always pending, so that an answer without a slot is noticed. */
  private volatile Future<Optional<String>> nextLine;

  ChildProcess(String command, double timeoutSeconds) {
    this.timeoutSeconds = timeoutSeconds;
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    try {
      process =
          new ProcessBuilder(
                  windows ? List.of("cmd", "/c", command) : List.of("/bin/sh", "-c", command))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
    } catch (IOException e) {
      throw new IllegalStateException(
          "its command cannot start: " + BadInputException.reason(e), e);
    }
    RUNNING.add(this);
    nextLine = pipeThreads.submit(this::read);
  }

  static void killAll() {
    RUNNING.forEach(ChildProcess::kill);
  }

  String ask(String line) {
    try {
      return pipeThreads
          .submit(() -> exchange(line))
          .get((long) (1000 * timeoutSeconds), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      kill();
      throw new IllegalStateException(
          "no answer within "
              + Numbers.exact(timeoutSeconds)
              + " s; flush each line, or raise --external-timeout",
          e);
    } catch (ExecutionException e) {
      kill();
      throw failure(e);
    } catch (InterruptedException e) {
      kill();
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  /**
   * Closes the command's input, and gives it a moment to finish by itself. An extra line can pass
   * for the next slot's answer, but then one is left over here, which is an error.
   */
  void close() {
    List<ProcessHandle> descendants = process.descendants().toList();
    try {
      pipeThreads.submit(this::finish).get(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      // The command is still running, and is killed below.
    } catch (ExecutionException e) {
      endsWithinASecond(); // A child that the command is just starting would escape the kill.
      throw failure(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      kill();
      descendants.forEach(ProcessHandle::destroyForcibly);
      pipeThreads.shutdownNow();
      RUNNING.remove(this);
    }
  }

  private String exchange(String line) throws InterruptedException, ExecutionException {
    // Before the first slot, a line is taken for its answer, and fails as one.
    if (asked && nextLine.isDone()) {
      throw extra(take().orElseThrow(this::ended));
    }
    asked = true;
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw ended();
    }
    return take().orElseThrow(this::ended);
  }

  private int finish() throws InterruptedException, ExecutionException {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      // The command has stopped reading, but may have written.
    }
    for (Optional<String> line = take(); line.isPresent(); line = take()) {
      if (!line.get().isBlank()) {
        throw extra(line.get());
      }
    }
    return process.waitFor();
  }

  private Optional<String> take() throws InterruptedException, ExecutionException {
    Optional<String> line = nextLine.get();
    nextLine = pipeThreads.submit(this::read);
    return line;
  }

  private Optional<String> read() {
    if (answers == null) {
      answers = new Lines("its output", process.getInputStream());
    }
    return Optional.ofNullable(answers.next());
  }

  private static IllegalStateException extra(String line) {
    return new IllegalStateException(
        "it gave more answers than it got slots; write one line for each slot, and log to stderr."
            + " The extra line: "
            + Names.shorten(line, 200));
  }

  private static IllegalStateException failure(ExecutionException e) {
    Throwable cause = requireNonNull(e.getCause());
    return cause instanceof ExecutionException ofReader
        ? failure(ofReader)
        : new IllegalStateException(BadInputException.reason(cause), cause);
  }

  private IllegalStateException ended() {
    return new IllegalStateException(
        endsWithinASecond()
            ? "its command ended with status " + process.exitValue() + " and no answer"
            : "its command closed its input or output");
  }

  private boolean endsWithinASecond() {
    try {
      return process.waitFor(1, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Kills through process handles, because closing the pipes would wait for a blocked write. */
  private void kill() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
