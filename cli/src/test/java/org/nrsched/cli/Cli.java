package org.nrsched.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.nrsched.study.testing.StudyFixture;

/** The result of running a command line in this process, from a folder. */
record Cli(int status, String out, String err) {
  /** Flags for a study that takes a moment. */
  static final String SMALL =
      " --ues 4,8 --seeds 2 --slots 60 --quiet --set carrier.bandwidthMhz=10";

  static Cli run(Path folder, String line, String... more) {
    return feed(folder, new byte[0], line, more);
  }

  static Cli feed(Path folder, byte[] input, String line, String... more) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new Main(StudyFixture.platformIn(folder), new ByteArrayInputStream(input), out, err)
            .execute(
                Stream.concat(Arrays.stream(line.split(" ")), Arrays.stream(more))
                    .toArray(String[]::new));
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  Cli ok() {
    assertThat(status).as(err).isZero();
    return this;
  }

  void assertRejected(String... parts) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(parts).doesNotContain("Exception", "\tat ");
  }
}
