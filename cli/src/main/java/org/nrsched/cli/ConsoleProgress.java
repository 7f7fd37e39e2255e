package org.nrsched.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.nrsched.study.plugin.ShutdownHook;
import org.nrsched.study.run.Progress;
import org.nrsched.study.run.SchedulerTimes;

/** Shows a meter of the slots, and then each scheduler's time. Neither reaches a result file. */
final class ConsoleProgress extends SchedulerTimes {
  private final PrintWriter err;
  private final List<String> schedulers;
  private final ShutdownHook stopHint;

  ConsoleProgress(PrintWriter err, Progress meter, List<String> schedulers, ShutdownHook stopHint) {
    super(meter);
    this.err = err;
    this.schedulers = schedulers;
    this.stopHint = stopHint;
  }

  @Override
  public void close() {
    stopHint.close();
    super.close();
    List<String> times =
        IntStream.range(0, schedulers.size())
            .filter(i -> Double.isFinite(microsPerSlot(i)))
            .mapToObj(
                i -> String.format(Locale.ROOT, "%s %.1f", schedulers.get(i), microsPerSlot(i)))
            .toList();
    if (!times.isEmpty()) {
      err.println("Mean microseconds a slot, warm-up included: " + String.join(", ", times));
    }
  }
}
