package org.nrsched.study.plugin;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;

/** Turns a plug-in's {@code System.exit} into a failure that names it. Signals pass unchanged. */
public final class ExitGuard {
  private ExitGuard() {}

  /** Runs a process's command. {@code fail} shows a message, and returns the status to end with. */
  public static int run(IntSupplier command, ToIntFunction<String> fail) {
    ShutdownHook hook = new ShutdownHook(() -> onShutdown(fail));
    try (hook) {
      return command.getAsInt();
    }
  }

  private static void onShutdown(ToIntFunction<String> fail) {
    Map<Thread, StackTraceElement[]> stacks = Thread.getAllStackTraces();
    if (stacks.values().stream().anyMatch(stack -> has(stack, "java.lang.Terminator", "handle"))) {
      return;
    }
    int status =
        fail.applyAsInt(
            stacks.entrySet().stream()
                .filter(thread -> has(thread.getValue(), "java.lang.Runtime", "exit"))
                .map(thread -> blame(thread.getKey(), thread.getValue()))
                .findFirst()
                .orElse("a plug-in called System.exit before the work was done"));
    ChildProcess.killAll();
    Runtime.getRuntime().halt(status); // The only way to change the status of an exit under way.
  }

  private static String blame(Thread thread, StackTraceElement[] stack) {
    Optional<StackTraceElement> caller =
        PluginFrames.find(stack).or(() -> PluginFrames.outsideJdk(stack).stream().findFirst());
    String cause =
        caller.map(String::valueOf).orElse("a plug-in")
            + " called System.exit before the work was done";
    return thread instanceof WatchedThread watched
        ? watched.call().map(call -> call.message(cause)).orElse(cause)
        : cause;
  }

  private static boolean has(StackTraceElement[] stack, String type, String method) {
    return Arrays.stream(stack)
        .anyMatch(
            frame -> frame.getClassName().startsWith(type) && frame.getMethodName().equals(method));
  }
}
