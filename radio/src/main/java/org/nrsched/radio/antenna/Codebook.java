package org.nrsched.radio.antenna;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nrsched.core.nr.Tbs;

/**
 * The Type-I single-panel codebook, mode 1, of TS 38.214 5.2.2.2.1. Every precoder is a choice
 * among a few columns, the rank-1 precoders, so work on a column or a pair of them can be shared.
 */
public final class Codebook {
  /**
   * The wideband part of a report.
   *
   * @param rank the number of layers
   * @param precoders for each value of the subband index i2, the column of each layer
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Beam(int rank, int[][] precoders) {}

  private static final int CO_PHASES = 4;
  private static final int DIRECTIONS = 8;

  private final int ports;
  private final boolean eachAlone;
  private final double[][] columns;
  private final int[][] beamsOfRank = new int[Tbs.MAX_LAYERS + 1][];
  private final List<Beam> beams = new ArrayList<>();

  /**
   * With {@code eachAlone}, every precoder is a beam of its own, and no co-phase is left to choose.
   */
  public Codebook(int ports, int minRank, int maxRank, boolean eachAlone) {
    this.ports = ports;
    this.eachAlone = eachAlone;
    int directions = ports == 4 ? DIRECTIONS : 1;
    columns = new double[ports == 1 ? 1 : directions * CO_PHASES][];
    Arrays.setAll(columns, this::newColumn);
    for (int rank = minRank; rank <= Math.min(ports, maxRank); rank++) {
      for (int u = 0; u < directions; u++) {
        addBeams(rank, u, (u + DIRECTIONS / 2) % DIRECTIONS);
      }
    }
    Arrays.setAll(
        beamsOfRank,
        rank ->
            IntStream.range(0, beams.size())
                .filter(beam -> beams.get(beam).rank() == rank)
                .toArray());
  }

  /** Returns the beams by rising rank. */
  public List<Beam> beams() {
    return beams;
  }

  /** Returns the indices of the beams of one rank. */
  public int[] beamsOfRank(int rank) {
    return beamsOfRank[rank];
  }

  /** Returns the beam of a rank that a random number picks. */
  public int randomBeam(int rank, long random) {
    return beamsOfRank[rank][Math.floorMod(random, beamsOfRank[rank].length)];
  }

  /**
   * Returns each column's real and imaginary part for each port, of unit norm. Do not change them.
   */
  public double[][] columns() {
    return columns;
  }

  /** A column is a direction and a co-phase j^n; n + 2 turns its sign. */
  private void addBeams(int rank, int u, int w) {
    int plusU = u * CO_PHASES;
    int plusW = w * CO_PHASES;
    if (rank == 1) {
      add(Math.min(columns.length, CO_PHASES), plusU);
    } else if (rank == 2) {
      add(2, plusU, plusU + 2);
      if (ports == 4) {
        add(2, plusU, plusW + 2);
      }
    } else if (rank == 3) {
      add(2, plusU, plusW, plusU + 2);
    } else if (u < w) { // Swapping u and w only reorders four layers.
      add(2, plusU, plusW, plusU + 2, plusW + 2);
    }
  }

  private void add(int coPhases, int... firstColumns) {
    int[][] precoders = new int[coPhases][];
    Arrays.setAll(precoders, n -> Arrays.stream(firstColumns).map(column -> column + n).toArray());
    if (eachAlone) {
      Arrays.stream(precoders).forEach(one -> beams.add(new Beam(one.length, new int[][] {one})));
    } else {
      beams.add(new Beam(firstColumns.length, precoders));
    }
  }

  private double[] newColumn(int index) {
    int direction = index / CO_PHASES;
    int perPolarisation = Math.max(1, ports / 2);
    double[] column = new double[2 * ports];
    for (int port = 0; port < ports; port++) {
      int eighths =
          direction * (port % perPolarisation) + 2 * (index % CO_PHASES) * (port / perPolarisation);
      column[2 * port] = Math.cos(eighths * Math.PI / 4) / Math.sqrt(ports);
      column[2 * port + 1] = Math.sin(eighths * Math.PI / 4) / Math.sqrt(ports);
    }
    return column;
  }
}
