package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.testing.Program;

class ProgressMeterTest {
  @ParameterizedTest
  @CsvSource({"3, 2", "40, 5", "36000, 11"})
  void aRunOfAnyLengthTakesAFewLines(long seconds, int lines) {
    StringWriter log = new StringWriter();
    AtomicLong done = new AtomicLong();
    try (ProgressMeter.Lines meter =
        new ProgressMeter.Lines(new PrintWriter(log), () -> seconds * done.get() / 100_000)) {
      meter.expect(100_000);
      while (done.get() < 100_000) {
        done.addAndGet(100);
        meter.advance(100);
      }
    }
    assertThat(log.toString().lines())
        .hasSize(lines)
        .startsWith("Simulating 100000 slots")
        .endsWith("100000 of 100000 slots (100%) after " + seconds + " s");
  }

  @Test
  void aLogGetsNoBar(@TempDir Path folder) throws Exception {
    try (Program run =
        Processes.start(folder, "run --ues 2 --seeds 2 --slots 10 --schedulers pf", "--out a")) {
      assertThat(run.finish(0)).contains("20 of 20 slots (100%)").doesNotContain("Slots");
    }
  }
}
