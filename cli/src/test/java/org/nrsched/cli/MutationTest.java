package org.nrsched.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import org.nrsched.core.testing.RandomSlots;
import org.nrsched.input.schema.YamlWriter;
import org.nrsched.input.testing.Captures;
import org.nrsched.input.testing.SampleLogs;
import org.nrsched.input.text.Numbers;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.slot.SlotJson;

/**
 * Damaged input ends in a result or in status 2: never in a crash or a hang. The heap is 256 MB.
 */
@SuppressWarnings("StringConcatToTextBlock") // The line ends are part of the input.
class MutationTest {
  private static final String RUN =
      "run s.yaml --out out --overwrite --ues 3 --seeds 1 --slots 6 --quiet --threads 1";
  private static final Pattern TOKEN = Pattern.compile("[\\w.-]+|\\s+|.");
  private static final List<String> SURPRISES =
      List.of(
          "",
          "0",
          "1",
          "-1",
          "2",
          "16",
          "275",
          "0.001",
          "1e9",
          "1e400",
          "1e-400",
          "99999999999999999999",
          "NaN",
          "null",
          "-",
          "true",
          "[",
          "]",
          "{",
          "}",
          "[]",
          "{}",
          ",",
          ";",
          ":",
          "\"",
          "'",
          "\n",
          "\t",
          " ",
          "#",
          "*a",
          "&a ",
          "!!binary ",
          "<<: ",
          "\0",
          "é",
          "\uFEFF",
          "12:00:00",
          "trace",
          "uplink",
          "harq",
          "xr",
          "full-buffer",
          "awgn");

  private final Path folder = Files.createTempDirectory("nrsched");

  MutationTest() throws IOException {}

  @AfterProperty
  void deleteFolder() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  @Property(tries = 80, seed = "1")
  void scenarios(@ForAll long seed) throws IOException {
    // The larger networks have the same settings, and take longer.
    List<String> presets =
        List.of("paper", "deployed", "factory", "xr", "uplink", "indoor-factory");
    String preset = presets.get(Math.floorMod(seed, presets.size()));
    Files.writeString(
        folder.resolve("s.yaml"),
        mutate(YamlWriter.write(Draft.preset(preset).bind()).replaceAll("(?m)^ *#.*\n", ""), seed));
    assertEndsWell(() -> Cli.run(folder, RUN));
  }

  @Property(tries = 50, seed = "5")
  void siteFiles(@ForAll long seed) throws IOException {
    Files.writeString(folder.resolve("sites.csv"), mutate(SampleLogs.SITES, seed));
    Files.writeString(
        folder.resolve("s.yaml"),
        "{network: {siteFile: {path: sites.csv}}, carrier: {bandwidthMhz: 5}}");
    assertEndsWell(() -> Cli.run(folder, RUN));
  }

  @Property(tries = 200, seed = "2")
  void slots(@ForAll long seed) {
    String slot =
        seed % 2 == 0
            ? ScheduleTest.SLOT
            : SlotJson.slot(RandomSlots.withHarq(seed, 30, 3)).toString();
    assertEndsWell(
        () ->
            Cli.feed(
                folder,
                mutate(slot, seed).getBytes(UTF_8),
                "schedule --scheduler packer:deadline:link=risk"));
  }

  @Property(tries = 80, seed = "3")
  void traces(@ForAll long seed) throws IOException {
    Files.writeString(
        folder.resolve("s.yaml"),
        seed % 2 == 0 ? SampleLogs.CQI_SCENARIO : SampleLogs.PACKET_SCENARIO);
    Files.writeString(
        folder.resolve("t.csv"), mutate(seed % 2 == 0 ? SampleLogs.CQI : SampleLogs.PACKETS, seed));
    assertEndsWell(() -> Cli.run(folder, RUN + " --schedulers dase"));
  }

  @Property(tries = 120, seed = "6")
  void logs(@ForAll long seed) throws IOException {
    List<String> logs =
        List.of(
            "sfn,slot,dir,pci,rnti,sinr_db,ri\n"
                + "1023,19,DL,1,7,2.5,0\n"
                + "0,1,UL,1,7,9,1\n"
                + "0,3,DL,2,7,4,2\n",
            "{\"ts\": 1900000000.5, \"ues\": [{\"rnti\": 1, \"cqi\": [7, 8, 9]}]}\n"
                + "{\"ts\": 1900000001, \"ues\": []}\n",
            "-DL-|-UL-\nrnti cqi | snr\n4a01 11 | 2.5\n4a01 12 | 2.5\n",
            "No.,Time,Source,Destination,Length\n"
                + "1,0.000,a,b,1000\n"
                + "2,0.004,b,a,60\n"
                + "3,0.010,a,b,1000\n");
    int kind = Math.floorMod(seed, logs.size());
    replay(mutate(logs.get(kind), seed).getBytes(UTF_8), kind == 3);
  }

  @Property(tries = 160, seed = "7")
  void captures(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    ByteOrder order = random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    byte[] file =
        random.nextBoolean()
            ? Captures.pcapng(order, Captures.PACKETS)
            : Captures.pcap(order, false, Captures.PACKETS);
    file = random.nextInt(8) == 0 ? Captures.gzip(file) : file;
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      file[random.nextInt(file.length)] =
          (byte) (random.nextBoolean() ? random.nextInt(256) : 0x7F + random.nextInt(2) * 0x80);
    }
    replay(random.nextInt(4) == 0 ? Arrays.copyOf(file, random.nextInt(file.length)) : file, true);
  }

  private void replay(byte[] log, boolean isOfPackets) throws IOException {
    Files.write(folder.resolve("t.csv"), log);
    Files.writeString(
        folder.resolve("s.yaml"),
        isOfPackets ? SampleLogs.PACKET_SCENARIO : SampleLogs.CQI_SCENARIO);
    assertEndsWell(() -> Cli.run(folder, "inspect t.csv"));
    assertEndsWell(() -> Cli.run(folder, RUN + " --schedulers dase --dry-run"));
  }

  private static void assertEndsWell(Supplier<Cli> command) {
    Cli result = assertTimeoutPreemptively(Duration.ofMinutes(1), command::get);
    if (result.status() != 0) {
      result.assertRejected("nrsched: ");
    }
  }

  private static String mutate(String text, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(text).results().map(match -> match.group()).toList());
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int at = random.nextInt(tokens.size());
      // Half of the changes go to a number, where they get past the parser.
      for (int tries = random.nextBoolean() ? 50 : 0;
          tries > 0 && !Numbers.isNumber(tokens.get(at));
          tries--) {
        at = random.nextInt(tokens.size());
      }
      tokens.set(
          at,
          random.nextInt(5) == 0
              ? tokens.get(random.nextInt(tokens.size()))
              : SURPRISES.get(random.nextInt(SURPRISES.size())));
    }
    return String.join(
        "", random.nextInt(20) == 0 ? tokens.subList(0, random.nextInt(tokens.size())) : tokens);
  }
}
