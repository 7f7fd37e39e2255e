package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.example.faulty.Faulty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.Allocator;
import org.nrsched.core.Metric;
import org.nrsched.core.testing.Program;

class FaultyPluginTest {
  private static final String STUDY =
      " --ues 1 --seeds 1 --slots 20 --quiet --out a --set traffic.0.packetsPerSecond=90000";
  private static final String LIMIT = " --plugin-timeout 0.3 --plugin";

  @TempDir Path folder;

  @Test
  void anExitAtLoadIsAFailureThatNamesTheClass() throws Exception {
    try (Program run = Processes.start(folder, "list --plugin", plugin(Faulty.ExitsAtLoad.class))) {
      assertThat(run.finish(1)).contains("ExitsAtLoad.<init>", "called System.exit");
    }
  }

  @Test
  void anExitInASlotIsAFailureThatNamesTheSlot() throws Exception {
    try (Program run =
        Processes.start(folder, "run" + STUDY, "--plugin", plugin(Faulty.ExitsInASlot.class))) {
      assertThat(run.finish(1))
          .contains(
              "scheduler faulty failed in slot 3 of seed 1",
              "ExitsInASlot.allocate",
              "called System.exit")
          .doesNotContain("\tat ");
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no SIGTERM")
  void aSignalIsNotBlamedOnAPlugin() throws Exception {
    try (Program run = Processes.start(folder, "run --ues 2 --seeds 99999 --quiet --out a")) {
      run.awaitDrop(folder.resolve("a"));
      run.process().destroy();
      assertThat(run.finish(143)).contains("Stopped.").doesNotContain("System.exit");
    }
  }

  @Test
  void aLoopThatCannotBeInterruptedStillEndsTheProcess() throws Exception {
    try (Program run = Processes.start(folder, "run" + STUDY + LIMIT, plugin(Faulty.Spins.class))) {
      assertThat(run.finish(1)).contains("faulty failed in slot 0 of seed 1", "Spins.allocate");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "capacity"})
  void aHangingAllocatorIsNamedWithASlotThatReplays(String command) throws IOException {
    String plugin = plugin(Faulty.HangsInASlot.class).toString();
    assertStuck(
        Cli.run(folder, command + STUDY + LIMIT, plugin),
        "scheduler faulty failed in slot 0 of seed 1 at 1 UEs",
        "HangsInASlot.allocate");
    assertStuck(
        Cli.run(folder, "schedule a/failed-slot.json --scheduler faulty" + LIMIT, plugin),
        "scheduler faulty failed in the slot at",
        "failed-slot.json:1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jade:faulty", "optimal:faulty"})
  void aHangingMetricIsNamedUnderABuiltInAllocator(String scheduler) throws IOException {
    assertStuck(
        Cli.run(
            folder,
            "run --schedulers " + scheduler + STUDY + LIMIT,
            plugin(Faulty.HangingMetric.class).toString()),
        "scheduler " + scheduler + " failed in slot 0",
        "HangingMetric.weight");
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Faulty.HangsAtLoad.class,
        Faulty.HangsInConfigure.class,
        Faulty.HangsInClose.class
      })
  void aHangOutsideASlotIsNamedToo(Class<?> type) throws IOException {
    assertStuck(Cli.run(folder, "run" + STUDY + LIMIT, plugin(type).toString()), type.getName());
  }

  @Test
  void theLimitIsForEachSlotAndNotForTheDrop() throws IOException {
    String run = "run" + STUDY.replace("--slots 20", "--slots 150");
    Cli.run(folder, run + " --plugin-timeout 1 --plugin", plugin(Faulty.Dawdles.class).toString())
        .ok();
  }

  @Test
  void builtInSchedulersHaveNoLimit() {
    Cli.run(
            folder,
            "run --ues 12 --seeds 1 --slots 4 --quiet --schedulers optimal --plugin-timeout 0.001")
        .ok();
  }

  @Test
  void aLimitOfZeroIsRefused() {
    Cli.run(folder, "run --plugin-timeout 0").assertRejected("--plugin-timeout");
  }

  private static void assertStuck(Cli result, String... parts) {
    assertThat(result.status()).as(result.err()).isEqualTo(1);
    assertThat(result.err())
        .contains("did not return within 0.3 s", "--plugin-timeout")
        .contains(parts)
        .doesNotContain("\tat ");
  }

  /** Returns a folder that lists a class, which is itself on the tests' class path. */
  private Path plugin(Class<?> type) throws IOException {
    Path services = Files.createDirectories(folder.resolve("plugin/META-INF/services"));
    Class<?> service = Metric.class.isAssignableFrom(type) ? Metric.class : Allocator.class;
    Files.writeString(services.resolve(service.getName()), type.getName());
    return folder.resolve("plugin");
  }
}
