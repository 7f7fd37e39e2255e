package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.nrsched.input.testing.FolderFixture;

@SuppressWarnings("StringConcatToTextBlock") // Line ends and tabs are what is tested.
class InspectTest extends FolderFixture {
  @Test
  void inspectShowsWhatItUnderstoodAndItsLinesRun() throws IOException {
    Files.writeString(
        folder.resolve("it's.txt"),
        "Time\tdir\trnti\ttbSize\tCQI\n"
            + "0\tDL\t1\t1000\t12\n"
            + "0.005\tUL\t1\t500\t1\n"
            + "0.01\tDL\t1\t1000\t10\n");
    Cli.run(folder, "inspect it's.txt")
        .assertRejected("neither a channel nor packets", "names no unit", "bytes or bits");
    Cli.run(folder, "inspect it's.txt --set timeUnti=s").assertRejected("did you mean 'timeUnit'?");
    String line = "inspect it's.txt --set timeUnit=s --set sizeUnit=bytes";
    assertThat(Cli.run(folder, line).ok().out())
        .contains(
            "Mean CQI   11",
            "Duration   0.02 s",
            "0.8 Mb/s",
            "tbSize, bytes",
            "1 rows of the uplink are skipped");
    JsonNode readings = new ObjectMapper().readTree(Cli.run(folder, line + " --json").ok().out());
    Files.writeString(
        folder.resolve("s.yaml"),
        readings.at("/0/scenario").asText() + readings.at("/1/scenario").asText());
    Cli.run(folder, "run s.yaml --seeds 1 --slots 200 --schedulers pf --quiet --out a").ok();
    assertThat(csv("a/summary.csv").get(0)).containsEntry("goodput_mbps", "0.8");
  }
}
