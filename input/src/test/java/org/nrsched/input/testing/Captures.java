package org.nrsched.input.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.GZIPOutputStream;

/**
 * Writes captures of UDP packets, each given as its time in µs, its length, and the last bytes of
 * its source and destination.
 */
public final class Captures {
  /** Three packets to one host, and one back. */
  @SuppressWarnings("MutablePublicArray") // No test changes it.
  public static final int[][] PACKETS = {
    {0, 1000, 1, 2}, {4000, 60, 2, 1}, {10_000, 1000, 1, 2}, {20_000, 1000, 1, 2}
  };

  private Captures() {}

  public static byte[] pcap(ByteOrder order, boolean nanoseconds, int[]... packets) {
    ByteBuffer file = ByteBuffer.allocate(24 + 60 * packets.length).order(order);
    file.putInt(nanoseconds ? 0xA1B23C4D : 0xA1B2C3D4)
        .putShort((short) 2)
        .putShort((short) 4)
        .putLong(0)
        .putInt(44)
        .putInt(1);
    for (int[] packet : packets) {
      file.putInt(1_800_000_000 + packet[0] / 1_000_000)
          .putInt(packet[0] % 1_000_000 * (nanoseconds ? 1000 : 1))
          .putInt(44)
          .putInt(packet[1])
          .put(frame(packet));
    }
    return file.array();
  }

  public static byte[] pcapng(ByteOrder order, int[]... packets) {
    ByteBuffer file = ByteBuffer.allocate(28 + 32 + 12 + 76 * packets.length).order(order);
    file.putInt(0x0A0D0D0A)
        .putInt(28)
        .putInt(0x1A2B3C4D)
        .putShort((short) 1)
        .putShort((short) 0)
        .putLong(-1)
        .putInt(28);
    file.putInt(1).putInt(32).putShort((short) 1).putShort((short) 0).putInt(44);
    file.putShort((short) 9)
        .putShort((short) 1)
        .put(new byte[] {9, 0, 0, 0})
        .putInt(0)
        .putInt(32); // Nanoseconds
    file.putInt(77).putInt(12).putInt(12); // A block of no known type
    for (int[] packet : packets) {
      long ticks = 1_800_000_000_000_000_000L + 1000L * packet[0];
      file.putInt(6)
          .putInt(76)
          .putInt(0)
          .putInt((int) (ticks >> 32))
          .putInt((int) ticks)
          .putInt(44)
          .putInt(packet[1])
          .put(frame(packet))
          .putInt(76);
    }
    return file.array();
  }

  public static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }

  private static byte[] frame(int[] packet) {
    return ByteBuffer.allocate(44)
        .putShort(12, (short) 0x0800)
        .put(14, (byte) 0x45)
        .put(23, (byte) 17)
        .putInt(26, 0xC0000200 + packet[2])
        .putInt(30, 0xC0000200 + packet[3])
        .putShort(34, (short) 5004)
        .putShort(36, (short) 40_000)
        .array();
  }
}
