package org.nrsched.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.nrsched.study.run.Progress;

/** Shows how many of a study's slots are done: as a bar on a terminal, and else as a few lines. */
final class ProgressMeter {
  private ProgressMeter() {}

  /** Returns whether this process's standard error is a terminal that can redraw a line. */
  static boolean errIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty|console).*");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return hasConsole();
    }
  }

  /** From Java 22 on there may be a console without a terminal, and {@code isTerminal} tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Object console = System.console();
    try {
      return console != null
          && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** A bar that redraws itself. */
  static final class Bar implements Progress {
    private static final int COLUMNS = 78;

    private final PrintWriter err;
    private final ProgressBar bar;
    private long expected;

    Bar(PrintWriter err) {
      this.err = err;
      bar =
          new ProgressBarBuilder()
              .setTaskName("Slots")
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(500)
              .setConsumer(
                  new DelegatingProgressBarConsumer(
                      line -> err.append('\r').append(line).flush(), COLUMNS))
              .build();
    }

    @Override
    public void expect(long slots) {
      expected += slots;
      bar.maxHint(expected);
    }

    @Override
    public void advance(long slots) {
      bar.stepBy(slots);
    }

    @Override
    public void close() {
      bar.close();
      err.println();
    }
  }

  /** A line for each tenth of the slots, but not more often than every ten seconds. */
  static final class Lines implements Progress {
    private static final long MIN_GAP_S = 10;

    private final PrintWriter err;
    private final LongSupplier elapsedS;
    private long expected;
    private long done;
    private long shown;
    private long shownAtS;

    Lines(PrintWriter err, LongSupplier elapsedS) {
      this.err = err;
      this.elapsedS = elapsedS;
    }

    @Override
    public synchronized void expect(long slots) {
      if (expected == 0 && slots > 0) {
        err.println("Simulating " + slots + " slots");
      }
      expected += slots;
    }

    @Override
    public synchronized void advance(long slots) {
      done += slots;
      if (10 * (done - shown) >= expected && elapsedS.getAsLong() - shownAtS >= MIN_GAP_S) {
        show();
      }
    }

    @Override
    public synchronized void close() {
      if (done > shown) {
        show();
      }
    }

    private void show() {
      shown = done;
      shownAtS = elapsedS.getAsLong();
      err.println(
          "%d of %d slots (%d%%) after %d s"
              .formatted(done, expected, 100 * done / expected, shownAtS));
    }
  }
}
