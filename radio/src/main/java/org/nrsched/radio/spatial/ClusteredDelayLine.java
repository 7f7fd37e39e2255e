package org.nrsched.radio.spatial;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.nrsched.core.internal.DataFile;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.antenna.Direction;
import org.nrsched.radio.fading.ChannelModel;
import org.nrsched.radio.propagation.SeedTree;

/** CDL-A to E of TR 38.901 7.7.1. */
public final class ClusteredDelayLine {
  private static final Map<String, List<double[]>> TABLE =
      DataFile.read(ClusteredDelayLine.class, "cdl.txt");

  private ClusteredDelayLine() {}

  /**
   * Returns the table's clusters, rotated about the vertical so that the table's azimuth 0 is
   * {@code azimuthDeg}.
   */
  public static Scattering of(
      ChannelModel model, double delaySpreadS, double azimuthDeg, SeedTree seeds) {
    List<double[]> rows = requireNonNull(TABLE.get(model.toString()));
    double[] direct =
        TABLE
            .getOrDefault(
                model + "-direct", List.of(new double[] {0, Double.NEGATIVE_INFINITY, 0, 0, 0, 0}))
            .get(0);
    double[] spreads = requireNonNull(TABLE.get(model + "-spreads")).get(0);
    double total =
        Decibels.toLinear(direct[1])
            + rows.stream().mapToDouble(row -> Decibels.toLinear(row[1])).sum();
    BiFunction<double[], Boolean, Ray> ray =
        (row, isDirect) ->
            new Ray(
                row[0] * delaySpreadS,
                Decibels.toLinear(row[1]) / total,
                new Direction(row[4], row[2] + azimuthDeg),
                new Direction(row[5], row[3] + azimuthDeg),
                isDirect);
    return new Scattering(
        rows.stream().map(row -> ray.apply(row, false)).toList(),
        ray.apply(direct, true),
        new Spreads(0, spreads[0], spreads[1], spreads[2], spreads[3]),
        spreads[4],
        0,
        seeds);
  }
}
