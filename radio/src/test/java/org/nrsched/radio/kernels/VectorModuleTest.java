package org.nrsched.radio.kernels;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A JVM loads a module only once, so each case has its own. */
class VectorModuleTest {
  /** What the runnable jar's manifest asks for. */
  private static final String EXPORT = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

  @Test
  void theRunnableJarLoadsTheVectorKernelsSilently() throws Exception {
    assertThat(outputWith(EXPORT)).containsExactly("VectorKernels");
  }

  @Test
  void aLibraryUserIsToldOnceWhatToPass() throws Exception {
    List<String> lines = outputWith();
    assertThat(lines).hasSize(2).endsWith("Kernels");
    assertThat(lines.get(0))
        .contains("did not load", "--add-modules=jdk.incubator.vector")
        .contains("does not export jdk.internal.module");
  }

  private static List<String> outputWith(String... options) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-Dnrsched.vectors=true", "-cp", System.getProperty("java.class.path")));
    command.add(TwoDrops.class.getName());
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    return new String(builder.start().getInputStream().readAllBytes(), UTF_8).lines().toList();
  }

  /** Announces work twice, and prints which kernels would do it. */
  static final class TwoDrops {
    private TwoDrops() {}

    public static void main(String[] args) {
      Kernels.expect(1);
      Kernels.expect(1);
      System.out.println(Kernels.fastest().getClass().getSimpleName());
    }
  }
}
