package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags that turn on the control channel, and its part of the answer. */
class ControlRunTest {
  private static final String RUN =
      "run --ues 4 --seeds 1 --slots 20 --schedulers jade --quiet --json --set"
          + " carrier.bandwidthMhz=10";

  @TempDir Path folder;

  @Test
  void oneOfItsKeysTurnsItOn() throws IOException {
    assertThat(run("").has("control")).isFalse();
    JsonNode rows = run(" --set control.symbols=1").get("control");
    assertThat(rows).hasSize(1);
    assertThat(rows.get(0).fieldNames())
        .toIterable()
        .contains(
            "scheduler", "ues", "cce_use", "blocking_rate", "missed_dci_rate", "level_16_share")
        .doesNotContain("goodput_mbps");
  }

  @Test
  void aSweptValueMayBeAListOrAGroup() throws IOException {
    JsonNode lists = run(" --sweep control.candidates=[0,1,0,0,0],[0,0,1,0,0]").get("control");
    assertThat(lists.findValuesAsText("level_4_share")).containsExactly("0", "1");
    JsonNode groups =
        run(" --sweep", "control=null,{symbols: 1, aggregationLevel: 2}").get("control");
    assertThat(groups.findValuesAsText("level_2_share")).containsExactly("1");
  }

  private JsonNode run(String flags, String... more) throws IOException {
    return new ObjectMapper().readTree(Cli.run(folder, RUN + flags, more).ok().out());
  }
}
