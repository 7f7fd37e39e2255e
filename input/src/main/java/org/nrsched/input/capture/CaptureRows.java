package org.nrsched.input.capture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Place;
import org.nrsched.input.text.RowSource;
import org.nrsched.input.text.SkippedRows;

/**
 * The packets of a pcap or pcapng file, with their length on the wire. A row's line is its packet's
 * number.
 */
public final class CaptureRows implements RowSource {
  private static final int MICROSECONDS = 0xA1B2C3D4;
  private static final int NANOSECONDS = 0xA1B23C4D;
  private static final int SECTION = 0x0A0D0D0A;
  private static final int BYTE_ORDER = 0x1A2B3C4D;
  private static final int INTERFACE = 1;
  private static final int OLD_PACKET = 2;
  private static final int SIMPLE_PACKET = 3;
  private static final int PACKET = 6;
  private static final int RESOLUTION = 9;
  private static final int MAX_BLOCK_BYTES = 16 << 20;
  private static final int MAX_INTERFACES = 1000;

  private record Interface(int linkType, BigDecimal ticksPerSecond) {}

  private final String source;
  private final InputStream in;
  private final List<Interface> interfaces = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final SkippedRows untimed = new SkippedRows("packets without a time");
  private final boolean hasBlocks;
  private ByteOrder order = ByteOrder.BIG_ENDIAN;
  private int packets;

  public CaptureRows(String source, InputStream in, int magic) {
    this.source = source;
    this.in = in;
    hasBlocks = magic == SECTION;
  }

  public static boolean recognises(int magic) {
    return magic == SECTION || isClassic(magic) || isClassic(Integer.reverseBytes(magic));
  }

  @Override
  public Cells header() {
    return new Cells(
        Stream.concat(
                Stream.of("time_s", "length_bytes", "interface"), PacketHeaders.NAMES.stream())
            .toList(),
        Place.of(source));
  }

  @Override
  public @Nullable Cells next() {
    try {
      Cells row = null;
      while (row == null && hasMore()) {
        row = hasBlocks ? block() : record();
      }
      return row;
    } catch (EOFException e) {
      remarks.add("the capture is cut short after packet " + packets);
      return null;
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw damaged("a block is shorter than its fields");
    } catch (IOException e) {
      throw BadInputException.unreadable(source, e);
    }
  }

  @Override
  public String format() {
    return hasBlocks ? "a pcapng capture" : "a pcap capture";
  }

  @Override
  public List<String> remarks() {
    return Stream.concat(remarks.stream(), untimed.remark()).toList();
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw BadInputException.unreadable(source, e);
    }
  }

  private static boolean isClassic(int magic) {
    return magic == MICROSECONDS || magic == NANOSECONDS;
  }

  private @Nullable Cells record() throws IOException {
    if (interfaces.isEmpty()) {
      ByteBuffer header = read(24);
      order = isClassic(header.getInt(0)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      header.order(order);
      interfaces.add(
          new Interface(
              header.getInt(20) & 0xFFFF,
              BigDecimal.TEN.pow(header.getInt(0) == NANOSECONDS ? 9 : 6)));
      return null;
    }
    ByteBuffer header = read(16);
    long ticks =
        Integer.toUnsignedLong(header.getInt(0)) * interfaces.get(0).ticksPerSecond().longValue()
            + Integer.toUnsignedLong(header.getInt(4));
    return packet(0, ticks, header.getInt(12), read(header.getInt(8)));
  }

  private @Nullable Cells block() throws IOException {
    ByteBuffer header = read(12);
    if (header.getInt(0) == SECTION) {
      order =
          header.order(ByteOrder.BIG_ENDIAN).getInt(8) == BYTE_ORDER
              ? ByteOrder.BIG_ENDIAN
              : ByteOrder.LITTLE_ENDIAN;
      interfaces.clear();
    }
    int length = header.order(order).getInt(4);
    ByteBuffer rest = read(length - 12);
    ByteBuffer block = ByteBuffer.allocate(length).order(order).put(header).put(rest);
    if (block.getInt(length - 4) != length) {
      throw damaged("a block's two lengths differ");
    }
    int type = block.getInt(0);
    if (type == INTERFACE && interfaces.size() < MAX_INTERFACES) {
      interfaces.add(new Interface(block.getShort(8) & 0xFFFF, ticksPerSecond(block)));
    } else if (type == SIMPLE_PACKET) {
      untimed.add(Place.of(source));
    } else if (type == PACKET || type == OLD_PACKET) {
      long ticks = ((long) block.getInt(12) << 32) | Integer.toUnsignedLong(block.getInt(16));
      return packet(
          type == PACKET ? block.getInt(8) : block.getShort(8),
          ticks,
          block.getInt(24),
          block.slice(28, block.getInt(20)));
    }
    return null;
  }

  private static BigDecimal ticksPerSecond(ByteBuffer block) {
    for (int at = 16;
        at + 8 < block.capacity();
        at += 4 + (((block.getShort(at + 2) & 0xFFFF) + 3) & ~3)) {
      if (block.getShort(at) == RESOLUTION) {
        int power = block.get(at + 4);
        return BigDecimal.valueOf(power < 0 ? 2 : 10).pow(power & 0x7F);
      }
    }
    return BigDecimal.TEN.pow(6);
  }

  private Cells packet(int index, long ticks, int wireBytes, ByteBuffer data) {
    if (index < 0 || index >= interfaces.size()) {
      throw damaged("a packet names an interface that is not described");
    }
    Interface link = interfaces.get(index);
    BigDecimal seconds =
        new BigDecimal(Long.toUnsignedString(ticks))
            .divide(link.ticksPerSecond(), 9, RoundingMode.HALF_EVEN);
    List<String> values =
        new ArrayList<>(
            List.of(
                seconds.toPlainString(),
                Integer.toUnsignedString(wireBytes),
                Integer.toString(index)));
    values.addAll(PacketHeaders.read(link.linkType(), data.order(ByteOrder.BIG_ENDIAN)));
    return new Cells(values, new Place(source, ++packets, 0));
  }

  private boolean hasMore() throws IOException {
    in.mark(1);
    boolean more = in.read() >= 0;
    in.reset();
    return more;
  }

  private ByteBuffer read(int count) throws IOException {
    if (count < 0 || count > MAX_BLOCK_BYTES) {
      throw damaged("a length is negative or above " + MAX_BLOCK_BYTES + " bytes");
    }
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  private BadInputException damaged(String cause) {
    return new BadInputException(
        source, "the capture is damaged after packet " + packets + ": " + cause);
  }
}
