package org.nrsched.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nrsched.core.testing.Program.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.testing.Program;
import org.nrsched.core.testing.Slow;

/** The JVM that the launcher starts. */
class LauncherIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "NRSCHED_OPTS, -Dnothing, -XX:MaxNewSize=67108864",
    "NRSCHED_OPTS, -XX:+UseG1GC, -XX:+UseG1GC",
    "NRSCHED_OPTS, -Xmx100m, -XX:MaxHeapSize=104857600",
    "NRSCHED_OPTS, -Xmx48m, -XX:+UseParallelGC",
    "NRSCHED_OPTS, @mine.options, -XX:+UseG1GC",
    "JAVA_TOOL_OPTIONS, -XX:+UseSerialGC, -XX:+UseSerialGC",
    "JAVA_TOOL_OPTIONS, -Xms16m, -XX:InitialHeapSize=16777216",
    "JDK_JAVA_OPTIONS, -Xmn20m, -XX:MaxNewSize=20971520",
    "JDK_JAVA_OPTIONS, -XX:VMOptionsFile=mine.options, -XX:MaxHeapSize=104857600",
    "_JAVA_OPTIONS, -XX:MaxHeapSize=100m, -XX:MaxHeapSize=104857600"
  })
  void theUsersCollectorAndHeapWin(String variable, String options, String flag) throws Exception {
    Files.writeString(folder.resolve("mine.options"), "-XX:+UseG1GC -Xmx100m");
    String log =
        launch(
            variable,
            options + " -XX:+PrintCommandLineFlags",
            "run --ues 4 --seeds 1 --slots 10 --schedulers jade --quiet");
    assertThat(log.lines().filter(line -> line.startsWith("-XX:")))
        .singleElement()
        .asString()
        .contains(flag);
    assertThat(log).contains("jade").doesNotContain("warning");
  }

  /**
   * A vector that strays within an array passes the bounds checks, but changes the result. Type 0
   * puts pieces all over the band.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"urban-macro", "dense-urban", "indoor-factory --set carrier.direction=uplink"})
  @Slow
  void aNetworkDropOnVectorsHasTheBytesOfOneOnScalars(String scenario) throws Exception {
    String run =
        "run "
            + scenario
            + " --ues 3 --seeds 1 --slots 120 --set warmupSlots=0 --quiet"
            + " --schedulers type0,packer:deadline:link=risk --out ";
    for (boolean vectors : new boolean[] {true, false}) {
      launch(
          "NRSCHED_OPTS",
          "-Dnrsched.vectors=" + vectors + " -Xlog:jit+compilation=debug:file=jit-" + vectors,
          run + vectors);
      assertThat(Files.readString(folder.resolve("jit-" + vectors)).contains("VectorMmseKernels::"))
          .as("whether the vector kernels have run often enough to be compiled")
          .isEqualTo(vectors);
    }
    assertThat(Program.run(folder, 0, command(Program.require("diff"), "-r true false"))).isEmpty();
  }

  private String launch(String variable, String options, String line) throws Exception {
    String jar = Program.ROOT.resolve("cli/target/nrsched.jar").toString();
    try (Program program =
        Program.start(
            folder,
            Map.of("NRSCHED_JAR", jar, variable, options),
            command(Program.require("sh"), Program.ROOT.resolve("dist/src/bin/nrsched"), line))) {
      return program.finish(0);
    }
  }
}
