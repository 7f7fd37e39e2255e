package org.nrsched.study.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.nrsched.sim.check.SchedulerFailure;

/** Finds a plug-in in a thread's stack, whichever class loader it came from. */
final class PluginFrames {
  private static final Pattern JDK = Pattern.compile("(java|jdk|sun)\\..*");
  private static final Pattern BUILT_IN =
      Pattern.compile("org\\.nrsched\\.(core|optimal|radio|sim|input|study|report|cli)\\..*");

  /** These classes use no library, so any foreign code that they call is a plug-in. */
  private static final Pattern CALLERS =
      Pattern.compile(
          "org\\.nrsched\\.core\\..*|" + Pattern.quote(SchedulerFailure.class.getName()));

  private PluginFrames() {}

  /** Returns the innermost method that nrsched has called in a plug-in. */
  static Optional<StackTraceElement> find(StackTraceElement[] stack) {
    List<StackTraceElement> frames = outsideJdk(stack);
    for (int i = 0; i + 1 < frames.size(); i++) {
      if (!isIn(BUILT_IN, frames.get(i)) && isIn(CALLERS, frames.get(i + 1))) {
        return Optional.of(frames.get(i));
      }
    }
    return Optional.empty();
  }

  static List<StackTraceElement> outsideJdk(StackTraceElement[] stack) {
    return Arrays.stream(stack).filter(frame -> !isIn(JDK, frame)).toList();
  }

  private static boolean isIn(Pattern classes, StackTraceElement frame) {
    return classes.matcher(frame.getClassName()).matches();
  }
}
