package org.nrsched.cli.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.nrsched.cli.input.Lines;
import org.nrsched.cli.input.Numbers;

/** A command that answers each line with a line. It does not outlive this process's normal end. */
final class ChildProcess {
  private static final Set<ChildProcess> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(ChildProcess::kill)));
  }

  private final Process process;
  private final double timeoutSeconds;
  private @Nullable Lines answers;

  /** Writing can block as well as reading, so both happen on a thread that can be given up on. */
  private final ExecutorService talker =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "external scheduler");
            thread.setDaemon(true);
            return thread;
          });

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
      throw new IllegalStateException("its command cannot start: " + e.getMessage(), e);
    }
    RUNNING.add(this);
  }

  String ask(String line) {
    try {
      return talker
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
      throw new IllegalStateException(requireNonNull(e.getCause()).getMessage(), e);
    } catch (InterruptedException e) {
      kill();
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  /** Closes the command's input, and gives it a moment to finish by itself. */
  void close() {
    List<ProcessHandle> descendants = process.descendants().toList();
    try {
      if (process.isAlive()) {
        process.getOutputStream().close();
        process.waitFor(2, TimeUnit.SECONDS);
      }
    } catch (IOException e) {
      // It has stopped reading, and is killed below.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    kill();
    descendants.forEach(ProcessHandle::destroyForcibly);
    talker.shutdownNow();
    RUNNING.remove(this);
  }

  private String exchange(String line) throws InterruptedException {
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw ended();
    }
    if (answers == null) {
      answers = new Lines("its output", process.getInputStream());
    }
    String answer = answers.next();
    if (answer == null) {
      throw ended();
    }
    return answer;
  }

  private IllegalStateException ended() throws InterruptedException {
    boolean exited = process.waitFor(1, TimeUnit.SECONDS);
    return new IllegalStateException(
        exited
            ? "its command ended with status " + process.exitValue() + " and no answer"
            : "its command closed its input or output");
  }

  /** Through handles, because closing the pipes would wait for a blocked write. */
  private void kill() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
