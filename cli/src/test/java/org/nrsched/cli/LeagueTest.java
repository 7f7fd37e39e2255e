package org.nrsched.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nrsched.core.testing.Program;
import org.nrsched.input.LocalLocation;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.league.BundledLeague;

class LeagueTest {
  private static final String SHORT =
      "league --seeds 2 --set slots=60 --set warmupSlots=0 --quiet --out a";
  private static final String SMALL_CELL =
      "ues: 6, carrier: {bandwidthMhz: 5}, link: {model: harq}";

  @TempDir Path folder;

  @Test
  void itRanksByPairedGainsAndKeepsEachCellAsAStudy() throws IOException {
    String line =
        SHORT
            + " --cells fast-ues,uplink,full-buffer --schedulers"
            + " dase,type0,packer:deadline:link=risk";
    Cli league = Cli.run(folder, line).ok();
    assertThat(league.out())
        .contains(
            "gains over first-fit:deadline:link=olla, in 2 scenarios with packets",
            "Full buffers in full-buffer",
            "packer:pf:link=risk",
            ". dase:mlwdf:link=olla ",
            "us a slot");
    List<Map<String, String>> rows = Cli.csv(folder.resolve("a/league.csv"));
    assertThat(
            rows.stream()
                .filter(row -> row.get("scheduler").equals("type0"))
                .map(row -> row.get("cell")))
        .containsExactly("all", "fast-ues", "full-buffer");
    assertThat(
            rows.stream()
                .filter(row -> row.get("cell").equals("all"))
                .mapToDouble(row -> -number(row, "satisfied_gain"))
                .toArray())
        .hasSize(4)
        .isSorted();
    double gain = 0;
    for (String cell : List.of("fast-ues", "uplink")) {
      gain += (goodput(cell, "dase") / goodput(cell, "first-fit:deadline") - 1) / 2;
    }
    Map<String, String> dase =
        rows.stream().filter(row -> row.get("scheduler").equals("dase")).findFirst().orElseThrow();
    assertThat(number(dase, "goodput_gain"))
        .isNotZero()
        .isCloseTo(gain, within(1e-4))
        .isBetween(number(dase, "goodput_gain_low"), number(dase, "goodput_gain_high"));

    Map<String, String> before = Cli.snapshot(folder);
    Cli.run(folder, line).assertRejected("--resume");
    Cli.run(folder, line + " --resume").ok();
    assertThat(Cli.snapshot(folder)).isEqualTo(before);
  }

  @Test
  void usersEnterTheirOwnSchedulersAndCells() throws IOException {
    Program.require("sh");
    Files.writeString(folder.resolve("mine.yaml"), "{" + SMALL_CELL + "}");
    Cli league =
        Cli.run(
                folder,
                SHORT + " --cells mine.yaml --enter leap:pf",
                "--external",
                "idle=while read -r slot; do echo '{\"grants\": []}'; done")
            .ok();
    assertThat(league.out())
        .contains(
            "leap:pf",
            (BundledLeague.bundled().schedulers().size() + 3) + ". idle:mlwdf:link=olla");
  }

  @Test
  void aCellKeepsItsNameAndItsSeedsWhereverItIsListed() throws IOException {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "needs a UTF-8 locale");
    for (String name : List.of("Zürich", "東京", "大阪")) {
      Files.writeString(folder.resolve(name + ".yaml"), "{name: " + name + ", " + SMALL_CELL + "}");
    }
    String line = SHORT + " --schedulers dase --cells ";
    Cli.run(folder, line + "Zürich.yaml,東京.yaml,大阪.yaml").ok();
    Cli.run(folder, line.replace("--out a", "--out b") + "東京.yaml").ok();
    assertThat(Cli.snapshot(folder.resolve("b/東京")))
        .isEqualTo(Cli.snapshot(folder.resolve("a/東京")));
    assertThat(goodput("東京", "dase")).isNotEqualTo(goodput("大阪", "dase"));
    assertThat(Cli.csv(folder.resolve("a/league.csv")).stream().map(row -> row.get("cell")))
        .containsOnly("all", "Zürich", "東京", "大阪");
    Cli.run(folder, "run Zürich.yaml" + Cli.SMALL).ok();
    assertThat(folder.resolve("results/Zürich/summary.csv")).exists();
  }

  @Test
  void bundledCellsHaveSeedsOfTheirOwnInAnyOrder() {
    BundledLeague bundled = BundledLeague.bundled();
    List<BundledLeague.Entry> reversed = new ArrayList<>(bundled.scenarios());
    Collections.reverse(reversed);
    Function<BundledLeague, List<Integer>> offsets =
        from ->
            from.find(bundled.scenarioNames(), LocalLocation.WORKING_FOLDER).stream()
                .map(BundledLeague.NamedScenario::seedOffset)
                .toList();
    assertThat(offsets.apply(new BundledLeague(bundled.baseline(), bundled.schedulers(), reversed)))
        .doesNotHaveDuplicates()
        .isEqualTo(offsets.apply(bundled));
  }

  @Test
  void aCellWithTooFewPacketsForItsTargetIsMarked() throws IOException {
    // In 60 slots of 0.5 ms, a UE has 30 packets.
    Map<String, Double> targets = Map.of("strict", 0.01, "loose", 0.05);
    for (String name : targets.keySet()) {
      Files.writeString(
          folder.resolve(name + ".yaml"),
          "{%s, metric: pf, traffic: [{name: t, model: periodic, packetsPerSecond: 1000, packetBits: 100, delayBudgetMs: 5, dropProbability: %s}]}"
              .formatted(SMALL_CELL, targets.get(name)));
    }
    String out =
        Cli.run(
                folder,
                SHORT
                    + " --set carrier.numerology=1 --cells strict.yaml,loose.yaml --schedulers"
                    + " jade")
            .ok()
            .out();
    assertThat(out)
        .contains("~strict", "strict: t has 30, and its target of 0.01 needs 100")
        .doesNotContain("~loose", "loose:");
    assertThat(Cli.csv(folder.resolve("a/league.csv")))
        .filteredOn(row -> row.get("scheduler").equals("jade"))
        .extracting(
            row -> row.get("cell") + " " + row.get("enough_packets") + " " + row.get("full_name"))
        .containsExactly(
            "all false jade:pf:link=olla",
            "strict false jade:pf:link=olla",
            "loose true jade:pf:link=olla");
  }

  @Test
  void everyBundledCellIsSoundAndOnTheRealisticLink() {
    BundledLeague bundled = BundledLeague.bundled();
    assertThat(bundled.scenarioNames()).contains("urban-macro", "dense-urban", "indoor-factory");
    for (BundledLeague.NamedScenario cell :
        bundled.find(bundled.scenarioNames(), LocalLocation.WORKING_FOLDER)) {
      Scenario scenario = cell.draft().variants().get(0).scenario();
      assertThat(scenario.ues()).hasSize(1);
      assertThat(scenario.link().harq()).isNotNull();
      assertThat(scenario.link().receiver()).hasToString("realistic");
    }
  }

  @Test
  void badInputIsRefusedBeforeAnythingIsWritten() {
    Cli.run(folder, SHORT + " --cells deplyed")
        .assertRejected("--cells", "did you mean 'deployed'?");
    Cli.run(folder, SHORT + " --cells paper").assertRejected("one UE count");
    Cli.run(folder, SHORT + " --cells xr --set ues=4,8")
        .assertRejected("--set ues", "one UE count");
    Cli.run(folder, SHORT + " --cells xr --set", "sweep=[{setting: slots, values: [5, 6]}]")
        .assertRejected("--set sweep", "no sweep");
    Cli.run(folder, SHORT + " --cells xr,XR").assertRejected("two scenarios");
    Cli.run(folder, SHORT + " --enter jade:link=rsik").assertRejected("did you mean 'risk'?");
    Cli.run(folder, SHORT + " --baseline type0").assertRejected("--baseline", "uplink");
    assertThat(folder).isEmptyDirectory();
  }

  private double goodput(String cell, String scheduler) throws IOException {
    return number(
        Cli.csv(folder.resolve("a/" + cell + "/summary.csv")).stream()
            .filter(row -> row.get("scheduler").equals(scheduler) && row.get("class").equals("all"))
            .findFirst()
            .orElseThrow(),
        "goodput_mbps");
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
