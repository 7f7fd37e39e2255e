package org.nrsched.input.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nrsched.input.testing.SampleLogs.PACKETS;
import static org.nrsched.input.testing.SampleLogs.PACKET_SCENARIO;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.core.testing.Shared;
import org.nrsched.input.testing.Captures;
import org.nrsched.sim.traffic.PacketTrace;

@SuppressWarnings("StringConcatToTextBlock") // Line ends and tabs are what is tested.
class PacketLogTest extends LoaderFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Frames;\nFrame size (bits);Arrival time (ms)\n800;10\n1600;11,5\n-;12\n2400;14\n",
        "My frames\n# Rate: 10 Mbps\n"
            + "# CSV Format: burstSizeBytes, timeToNextFrameSeconds\n"
            + "100,0.0015\n"
            + "200,0.0025\n"
            + "300,0.002\n"
      })
  void aPacketTraceAsPeopleSaveItGivesTheCleanOne(String text) throws IOException {
    PacketTrace clean = load(PACKET_SCENARIO, PACKETS).packets().get("a").get(0);
    assertThat(clean.bits()).containsExactly(800, 1600, 2400);
    assertThat(load(PACKET_SCENARIO, text).packets().get("a").get(0))
        .usingRecursiveComparison()
        .isEqualTo(clean);
  }

  @Test
  void everyFormOfACaptureGivesTheBusiestHostsPackets() throws IOException {
    String wireshark =
        "No.,Time,Source,Destination,Length\n"
            + "1,0.000,a,b,1000\n"
            + "2,0.004,b,a,60\n"
            + "3,0.010,a,b,1000\n"
            + "4,0.020,a,b,1000";
    byte[] pcap = Captures.pcap(ByteOrder.LITTLE_ENDIAN, false, Captures.PACKETS);
    for (byte[] file :
        List.of(
            pcap,
            Captures.gzip(pcap),
            Captures.pcap(ByteOrder.BIG_ENDIAN, true, Captures.PACKETS),
            Captures.pcapng(ByteOrder.LITTLE_ENDIAN, Captures.PACKETS),
            Captures.pcapng(ByteOrder.BIG_ENDIAN, Captures.PACKETS),
            wireshark.getBytes(UTF_8))) {
      Files.write(folder.resolve("t"), file);
      assertThat(packets("", ""))
          .singleElement()
          .usingRecursiveComparison()
          .isEqualTo(new PacketTrace(new double[] {0, 10, 20}, 30, new int[] {8000, 8000, 8000}));
      assertThat(notes).contains("1 rows of 1 other hosts are skipped");
    }
    Files.write(folder.resolve("t"), Arrays.copyOf(pcap, pcap.length - 5));
    assertThat(packets("", ", where: [source=192.0.2.1|192.0.2.2, source_port=5004]").get(0).bits())
        .containsExactly(8000, 480, 8000);
    assertThat(notes).contains("cut short after packet 3");
  }

  @Test
  void eachUeOfAPacketLogIsATraceAndTheClassSuppliesWhatALogLacks() throws IOException {
    Files.writeString(folder.resolve("t"), "time_ms,rnti,bits\n0,1,10\n1,2,20\n10,1,30");
    assertThat(packets("", ""))
        .map(trace -> Arrays.toString(trace.bits()) + trace.durationMs())
        .containsExactly("[10, 30]20.0", "[20]10.0");
    Files.writeString(folder.resolve("t"), "700\n100\n");
    assertThatThrownBy(() -> packets("", ""))
        .hasMessageContainingAll("bytes or bits", "Also, none is known as the time");
    assertThat(packets("packetsPerSecond: 25, ", ", sizeUnit: bytes").get(0).timesMs())
        .containsExactly(0, 40);
    assertThat(packets("packetBits: 12000, ", ", timeColumn: '1', timeUnit: ms").get(0).bits())
        .containsExactly(12_000, 12_000);
  }

  @Test
  void sizesWithoutAUnitOrWithThousandsAreNotGuessed() {
    assertRefused(() -> load(PACKET_SCENARIO, "time_ms,size\n0,1\n1,1"), "bytes or bits");
    assertRefused(
        () -> load(PACKET_SCENARIO, "time_ms;bytes\n0;1.000\n1;1"), "could be a decimal or 1000");
  }

  @Test
  void thePublicFrameTraceWorksAsItIs() throws IOException {
    String log = Files.readString(Shared.path("traces/vr-frames.csv"));
    PacketTrace frames = load(PACKET_SCENARIO, log).packets().get("a").get(0);
    assertThat(frames.bits()).hasSize(1200).startsWith(8 * 17_892);
    assertThat(frames.durationMs()).isCloseTo(20_000, withinPercentage(2));
  }

  private List<PacketTrace> packets(String ofClass, String settings) {
    return load("{traffic: [{name: a, model: trace, fiveQi: 9, "
            + ofClass
            + "trace: {path: t"
            + settings
            + "}}]}")
        .packets()
        .get("a");
  }
}
