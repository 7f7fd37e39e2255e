package org.nrsched.cli.study;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.nrsched.cli.input.BadInputException;
import org.nrsched.cli.input.Location;
import org.nrsched.core.internal.Names;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;

/** A drop's stored form: gzipped JSON, whose checksum shows damage. */
public final class DropFile {
  static final ObjectMapper JSON = new ObjectMapper();

  private DropFile() {}

  public static byte[] encode(DropResult result) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      JSON.writeValue(out, result);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static DropResult read(Location file, Scenario scenario, int ues, int seed) {
    DropResult drop;
    try (InputStream raw = file.open();
        InputStream in = new GZIPInputStream(raw, 1 << 14)) {
      drop = JSON.readValue(in.readAllBytes(), DropResult.class);
    } catch (IOException e) {
      throw damaged(file, Names.shorten(BadInputException.reason(e)));
    }
    boolean fits =
        drop.formatVersion() == DropResult.FORMAT_VERSION
            && drop.seed() == seed
            && drop.ues().size() == ues
            && drop.runs().size() == scenario.schedulers().size()
            && IntStream.range(0, ues)
                .allMatch(ue -> drop.ues().get(ue).trafficClass() == scenario.classOf(ue));
    if (!fits) {
      throw damaged(file, "it belongs to another study");
    }
    return drop;
  }

  private static BadInputException damaged(Location file, String cause) {
    return new BadInputException(
        file, "this drop cannot be used (" + cause + "); delete it, and --resume makes it again");
  }
}
