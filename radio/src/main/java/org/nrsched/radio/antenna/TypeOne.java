package org.nrsched.radio.antenna;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nrsched.radio.kernels.Matrix;

/** The Type-I single-panel codebook, mode 1, of TS 38.214 5.2.2.2.1, for up to four layers. */
final class TypeOne {
  /** A wideband choice, with the indices of the directions that its layers take in turn. */
  record Choice(int rank, int first, int second) {}

  private static final int OVERSAMPLING = 4;
  private static final int HALVED_FROM_PORTS = 16;

  private final int n1;
  private final int n2;
  private final int across;
  private final int down;

  TypeOne(int n1, int n2) {
    this.n1 = n1;
    this.n2 = n2;
    across = n1 == 1 ? 1 : OVERSAMPLING * n1;
    down = n2 == 1 ? 1 : OVERSAMPLING * n2;
  }

  /**
   * Returns a rank's choices by i11, i12 and i13, without those that only reorder another's layers.
   */
  List<Choice> choices(int rank) {
    Map<List<Integer>, Choice> choices = new LinkedHashMap<>();
    for (int i11 = 0; i11 < (isHalved(rank) ? across / 2 : across); i11++) {
      for (int i12 = 0; i12 < down; i12++) {
        for (int i13 = 0; i13 < (isHalved(rank) ? 4 : offsets(rank).length); i13++) {
          Choice choice = choice(rank, i11, i12, i13);
          if (rank < 4 || !choices.containsKey(List.of(choice.second(), choice.first()))) {
            choices.putIfAbsent(List.of(choice.first(), choice.second()), choice);
          }
        }
      }
    }
    return List.copyOf(choices.values());
  }

  Choice choice(int rank, int i11, int i12, int i13) {
    if (isHalved(rank)) {
      int first = across * down + 8 * (i11 * down + i12) + i13;
      return new Choice(rank, first, first + 4);
    }
    int[] k = offsets(rank)[i13];
    return new Choice(
        rank,
        i11 * down + i12,
        (i11 + OVERSAMPLING * k[0]) % across * down + (i12 + OVERSAMPLING * k[1]) % down);
  }

  /**
   * Returns unit rows: every v(l, m), and then for a large array every [ṽ; t·ṽ] with t = e^(jπn/4).
   */
  Matrix directions() {
    int whole = across * down;
    Matrix directions = Matrix.complex(isHalved(4) ? 5 * whole : whole, n1 * n2);
    for (int row = 0; row < directions.rows(); row++) {
      for (int position = 0; position < n1 * n2; position++) {
        int x = position / n2;
        int beam = row < whole ? row : (row - whole) / 8;
        int l = beam / down;
        int half = 2 * x / n1;
        double cycles =
            (double) (beam % down) * (position % n2) / down
                + (row < whole
                    ? (double) l * x / across
                    : 2.0 * l * (x - half * n1 / 2.0) / across + half * (row - whole) / 8.0);
        directions.set(
            row,
            position,
            cos(2 * Math.PI * cycles) / sqrt(n1 * n2),
            sin(2 * Math.PI * cycles) / sqrt(n1 * n2));
      }
    }
    return directions;
  }

  /**
   * Returns [a, b, a, b; φa, φb, −φa, −φb] or the like for a lower rank, by i2 and layer, as
   * weights on a {@link Beam}'s ports.
   */
  static double[][][] coPhased(int rank, int directions) {
    double[][][] weights = new double[rank == 1 ? 4 : 2][rank][4 * directions];
    for (int i2 = 0; i2 < weights.length; i2++) {
      for (int layer = 0; layer < rank; layer++) {
        int port = layer % directions;
        int quarterTurns = i2 + (layer >= (rank + 1) / 2 && rank > 1 ? 2 : 0);
        weights[i2][layer][2 * port] = 1 / sqrt(2 * rank);
        weights[i2][layer][2 * (directions + port) + quarterTurns % 2] =
            (quarterTurns < 2 ? 1 : -1) / sqrt(2 * rank);
      }
    }
    return weights;
  }

  private boolean isHalved(int rank) {
    return rank > 2 && 2 * n1 * n2 >= HALVED_FROM_PORTS;
  }

  /** Tables 5.2.2.2.1-3 and -4: k1 and k2 for each i13, in units of the oversampling. */
  private int[][] offsets(int rank) {
    if (rank == 1 || n1 == 1) {
      return new int[][] {{0, 0}};
    }
    if (n2 == 1) {
      int first = rank == 2 ? 0 : 1;
      return IntStream.range(first, Math.min(n1, first + 4))
          .mapToObj(k1 -> new int[] {k1, 0})
          .toArray(int[][]::new);
    }
    if (rank == 2) {
      return new int[][] {{0, 0}, {1, 0}, {0, 1}, n1 == n2 ? new int[] {1, 1} : new int[] {2, 0}};
    }
    return Arrays.copyOf(new int[][] {{1, 0}, {0, 1}, {1, 1}, {2, 0}}, n1 == n2 ? 3 : 4);
  }
}
