package org.nrsched.radio.antenna;

import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.nrsched.core.internal.DataFile;

/**
 * The uplink's codebook, TS 38.211 6.3.1.5. A precoder that leaves ports silent does not use their
 * power.
 */
final class Tpmi {
  private static final Map<String, List<double[]>> TABLE = DataFile.read(Tpmi.class, "tpmi.txt");

  private Tpmi() {}

  /** Returns, by TPMI and layer, the real and imaginary parts of each port's weight. */
  static List<double[][]> precoders(CodebookType type, int ports, int rank) {
    List<String> subsets =
        switch (type) {
          case NON_COHERENT -> List.of("non");
          case PARTIAL_COHERENT -> List.of("non", "partial");
          default -> List.of("non", "partial", "full");
        };
    return subsets.stream()
        .flatMap(
            subset -> TABLE.getOrDefault(ports + "-" + subset + "-" + rank, List.of()).stream())
        .map(entry -> weights(entry, ports, rank))
        .toList();
  }

  private static double[][] weights(double[] entry, int ports, int rank) {
    double scale =
        1 / sqrt((double) Math.max(ports, Arrays.stream(entry).filter(code -> code > 0).count()));
    double[][] weights = new double[rank][2 * ports];
    for (int i = 0; i < entry.length; i++) {
      int quarterTurns = (int) entry[i] - 1;
      if (quarterTurns >= 0) {
        weights[i / ports][2 * (i % ports) + quarterTurns % 2] = quarterTurns < 2 ? scale : -scale;
      }
    }
    return weights;
  }
}
