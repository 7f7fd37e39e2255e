package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.input.testing.FolderFixture;

class NewcomerTest extends FolderFixture {
  private static final String RUN =
      "run --seeds 2 --slots 40 --quiet --set carrier.bandwidthMhz=10 ";

  @Test
  void metricsRangesAndJsonWorkAsTyped() throws IOException {
    JsonNode json = json(RUN + "--schedulers pf,round-robin --ues 2:6:2 --json --out a");
    assertThat(json.get("summary").findValuesAsText("ues").stream().distinct())
        .containsExactly("2", "4", "6");
    assertThat(json.at("/summary/0/scheduler").asText()).isEqualTo("pf");
    assertThat(json.at("/summary/4/goodput_mbps").doubleValue())
        .isEqualTo(
            json(RUN + "--schedulers first-fit:pf --ues 2 --json")
                .at("/summary/4/goodput_mbps")
                .doubleValue())
        .isPositive();
    assertThat(json("report a --json")).isEqualTo(json);
    assertThat(json("list --json").get("adapters").has("risk")).isTrue();
    assertThat(Cli.run(folder, "help run").ok().out()).contains("--dry-run");
    assertThat(json(RUN + "--schedulers pf --ues 2:2:6 --json").get("summary")).hasSize(15);
    Cli.run(folder, RUN + "--sweep radio.txPowerDbm=-10:2:10")
        .assertRejected("--sweep", "could be -10,0 or -10,-8");
    Cli.run(folder, RUN + "--ues 50:10:10").assertRejected("--ues", "no range");
  }

  @Test
  void ratesSpeedsAndSpacingsInAUsersUnitsEqualOurOwn() throws IOException {
    Cli.run(
            folder,
            RUN
                + "--ues 2 --out a --set carrier.subcarrierSpacingKhz=15 --set"
                + " traffic.eMBB.rateMbps=6")
        .ok();
    Cli.run(
            folder,
            RUN
                + "--ues 2 --out b --set carrier.numerology=0 --set"
                + " traffic.eMBB.packetsPerSecond=500")
        .ok();
    Cli.run(folder, "run a/scenario.yaml --quiet --out c").ok();
    assertThat(folder.resolve("a/summary.csv"))
        .hasSameTextualContentAs(folder.resolve("b/summary.csv"))
        .hasSameTextualContentAs(folder.resolve("c/summary.csv"));
  }

  @Test
  void aDryRunChecksAndEstimatesButWritesNothing() throws IOException {
    JsonNode trial = json(RUN + "--ues 2,4 --dry-run --json --threads 1");
    assertThat(
            List.of(
                trial.get("points").asInt(),
                trial.get("drops").asInt(),
                trial.get("slots").asInt()))
        .containsExactly(2, 4, 160);
    assertThat(trial.get("seconds").doubleValue()).isPositive();
    assertThat(Cli.run(folder, RUN + "--ues 2 --dry-run").ok().out())
        .contains("The scenario is sound", "MB of heap");
    Cli.run(folder, RUN + "--dry-run --schedulers jaed").assertRejected("did you mean 'jade'?");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--set link.model=harq", "--trace-slots"})
  void aFinishedStudyGainsUeCountsAndSchedulersAsIfItHadHadThem(String flags) throws IOException {
    Cli.run(folder, RUN + "--ues 4 --schedulers jade --out a " + flags).ok();
    Cli.run(folder, "run --resume --out a --ues 2 --quiet").ok();
    Cli added =
        Cli.run(folder, "run --resume --out a --schedulers packer:deadline:link=risk,jade").ok();
    Cli.run(folder, RUN + "--ues 4,2 --schedulers jade,packer:deadline:link=risk --out b " + flags)
        .ok();
    assertThat(snapshot("a")).isEqualTo(snapshot("b"));
    assertThat(added.err().contains("included: jade")).isEqualTo(flags.equals("--trace-slots"));
  }

  @Test
  void twoStudiesAreComparedBySeed() throws IOException {
    double a =
        json(RUN + "--ues 8 --schedulers jade,leap --json --out a")
            .at("/summary/4/goodput_mbps")
            .doubleValue();
    double b =
        json(RUN + "--ues 4,8 --schedulers jade --json --out b --set radio.txPowerDbm=13")
            .at("/summary/9/goodput_mbps")
            .doubleValue();
    assertThat(Cli.run(folder, "compare a b").ok().out())
        .contains("radio.txPowerDbm: 23 in A, 13 in B", "8 UEs, jade", " paired");
    assertThat(json("compare a b --json").get("differences"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row.get("goodput_mbps").doubleValue())
                    .isNegative()
                    .isCloseTo(b - a, within(1e-3)));
    Cli.run(folder, RUN + "--ues 8 --schedulers leap --first-seed 9 --out c").ok();
    assertThat(Cli.run(folder, "compare b c").ok().out()).contains("jade to leap", "unpaired");
    Cli.run(folder, RUN + "--ues 3 --schedulers leap --out d").ok();
    Cli.run(folder, "compare a d").assertRejected("in common");
  }

  @Test
  void eachFlowHasItsOwnRowsAndAUeNeedsThemAll() throws IOException {
    Files.writeString(
        folder.resolve("s.yaml"),
        "{radio: {snrDb: 20}, traffic: [{name: video, fiveQi: 2, rateMbps: 2}, {name: huge, flowOf:"
            + " video, fiveQi: 80, rateMbps: 500}]}");
    Cli.run(folder, RUN + "s.yaml --ues 2 --schedulers qos --trace-slots --out a").ok();
    assertThat(csv("a/summary.csv"))
        .map(
            row ->
                row.get("class")
                    + " "
                    + row.get("satisfied_share")
                    + " "
                    + row.get("guarantee_met_share"))
        .containsExactly("video 1 1", "huge 0 ", "all 0 1");
    assertThat(csv("a/ues.csv").subList(0, 3))
        .map(row -> row.get("ue") + " " + row.get("class"))
        .containsExactly("ue0 video", "ue0 huge", "ue1 video");
    List<String> traced =
        Files.readAllLines(folder.resolve("a/slots.jsonl")).stream()
            .map(line -> line.replaceAll(".*(\"grants\":\\[.*]).*", "$1"))
            .toList();
    assertThat(Cli.run(folder, "schedule a/slots.jsonl --scheduler qos").ok().out().lines())
        .map(line -> line.replaceAll(".*(\"grants\":\\[.*]).*", "$1"))
        .isEqualTo(traced);
  }

  private JsonNode json(String line) throws IOException {
    return new ObjectMapper().readTree(Cli.run(folder, line).ok().out());
  }
}
