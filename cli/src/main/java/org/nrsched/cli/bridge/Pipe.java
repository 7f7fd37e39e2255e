package org.nrsched.cli.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Carries messages. Each is little-endian: the bytes of its words and the count of its arrays, each
 * array's length, then the verb, a line feed and the text in UTF-8, and then the arrays as doubles.
 * Any thread may send, and one at a time may receive.
 */
public final class Pipe {
  private static final long POLL_NANOS = 300_000;

  private final InputStream in;
  private final OutputStream out;
  private final Runnable onClosed;

  /** {@code onClosed} runs when Python has closed the pipe, and need not return. */
  public Pipe(InputStream in, OutputStream out, Runnable onClosed) {
    this.in = in;
    this.out = out;
    this.onClosed = onClosed;
  }

  /** Says how a command has ended, with what it printed. */
  public void sendEnd(int status, String printed) {
    send(new Message("end", printed, List.of(new double[] {status})));
  }

  synchronized void send(Message message) {
    byte[] words = (message.verb() + "\n" + message.text()).getBytes(UTF_8);
    int size = 2 * Integer.BYTES + words.length;
    for (double[] array : message.arrays()) {
      size += Integer.BYTES + Double.BYTES * array.length;
    }
    ByteBuffer bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(words.length).putInt(message.arrays().size());
    message.arrays().forEach(array -> bytes.putInt(array.length));
    message.arrays().forEach(bytes.put(words).asDoubleBuffer()::put);
    try {
      out.write(bytes.array());
      out.flush();
    } catch (IOException e) {
      throw closedByPython();
    }
  }

  Message receive() {
    pollBriefly();
    ByteBuffer head = read(2 * Integer.BYTES);
    int wordBytes = head.getInt();
    ByteBuffer lengths = read(Integer.BYTES * head.getInt());
    String[] words = new String(read(wordBytes).array(), UTF_8).split("\n", 2);
    List<double[]> arrays = new ArrayList<>();
    while (lengths.hasRemaining()) {
      double[] array = new double[lengths.getInt()];
      read(Double.BYTES * array.length).asDoubleBuffer().get(array);
      arrays.add(array);
    }
    return new Message(words[0], words[1], arrays);
  }

  Message ask(Message request) {
    send(request);
    return receive();
  }

  /** Waking a sleeping core can cost more than a slot does, so a quick answer is polled for. */
  @SuppressWarnings("ThreadPriorityCheck") // Yielding is for when Python shares the core.
  private void pollBriefly() {
    long until = System.nanoTime() + POLL_NANOS;
    try {
      while (in.available() == 0 && System.nanoTime() < until) {
        Thread.yield();
      }
    } catch (IOException e) {
      throw closedByPython();
    }
  }

  private ByteBuffer read(int count) {
    byte[] bytes = new byte[count];
    try {
      if (in.readNBytes(bytes, 0, count) < count) {
        throw closedByPython();
      }
    } catch (IOException e) {
      throw closedByPython();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private IllegalStateException closedByPython() {
    onClosed.run();
    return new IllegalStateException("Python has closed the pipe");
  }
}
