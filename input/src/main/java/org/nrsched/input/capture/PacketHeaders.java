package org.nrsched.input.capture;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Reads who sent a captured packet to whom. */
final class PacketHeaders {
  static final List<String> NAMES =
      List.of("source", "destination", "protocol", "source_port", "destination_port");

  private static final List<String> UNKNOWN = Collections.nCopies(NAMES.size(), "");
  private static final Map<Integer, String> PROTOCOLS =
      Map.of(1, "ICMP", 6, "TCP", 17, "UDP", 58, "ICMPv6", 132, "SCTP");

  private PacketHeaders() {}

  /** Returns a value for each of {@link #NAMES}; all are empty unless the packet is IP. */
  static List<String> read(int linkType, ByteBuffer packet) {
    int start = ipStart(linkType, packet);
    int version = start < 0 || packet.limit() < start + 20 ? 0 : (packet.get(start) >> 4) & 0xF;
    if (version == 4) {
      boolean isFirstFragment = (packet.getShort(start + 6) & 0x1FFF) == 0;
      return values(
          packet,
          start + 12,
          4,
          packet.get(start + 9),
          isFirstFragment ? start + 4 * (packet.get(start) & 0xF) : packet.limit());
    }
    return version == 6 && packet.limit() >= start + 40
        ? values(packet, start + 8, 16, packet.get(start + 6), start + 40)
        : UNKNOWN;
  }

  /** The link types are tcpdump's. */
  private static int ipStart(int linkType, ByteBuffer packet) {
    return switch (linkType) {
      case 0, 108 -> 4; // Loopback
      case 12, 101, 228, 229 -> 0; // Raw IP
      case 113 -> 16; // Linux "cooked"
      case 276 -> 20; // Its second version
      case 1 -> afterEthernet(packet);
      default -> -1;
    };
  }

  private static int afterEthernet(ByteBuffer packet) {
    for (int at = 12; at + 2 <= packet.limit(); at += 4) {
      int type = packet.getShort(at) & 0xFFFF;
      if (type != 0x8100 && type != 0x88A8) { // Not a VLAN tag
        return type == 0x0800 || type == 0x86DD ? at + 2 : -1;
      }
    }
    return -1;
  }

  private static List<String> values(
      ByteBuffer packet, int addresses, int addressBytes, byte number, int ports) {
    String protocol = PROTOCOLS.getOrDefault(number & 0xFF, Integer.toString(number & 0xFF));
    boolean hasPorts =
        protocol.endsWith("P") && !protocol.equals("ICMP") && ports + 4 <= packet.limit();
    return List.of(
        address(packet, addresses, addressBytes),
        address(packet, addresses + addressBytes, addressBytes),
        protocol,
        hasPorts ? Integer.toString(packet.getShort(ports) & 0xFFFF) : "",
        hasPorts ? Integer.toString(packet.getShort(ports + 2) & 0xFFFF) : "");
  }

  private static String address(ByteBuffer packet, int at, int count) {
    byte[] bytes = new byte[count];
    packet.get(at, bytes);
    try {
      return InetAddress.getByAddress(bytes).getHostAddress();
    } catch (UnknownHostException e) {
      throw new IllegalStateException(e);
    }
  }
}
