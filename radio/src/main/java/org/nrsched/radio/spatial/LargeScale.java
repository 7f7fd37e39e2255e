package org.nrsched.radio.spatial;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.nrsched.radio.layout.Position;

/**
 * The large-scale parameters around one site, for one floor and condition (TR 38.901 7.5, step 4).
 * Immutable.
 */
public final class LargeScale {
  private final ParameterTable table;
  private final List<GaussianField> fields;

  /** Without {@code spreads}, only the shadow fading is drawn. */
  public LargeScale(ParameterTable table, boolean spreads, UniformRandomProvider random) {
    this.table = table;
    fields =
        Arrays.stream(table.decorrelationM, 0, spreads ? ParameterTable.PARAMETERS : 1)
            .mapToObj(distanceM -> new GaussianField(distanceM, random))
            .toList();
  }

  /** Returns each parameter in units of its sigma. Positive shadowing means more power. */
  public double[] gaussiansAt(Position offset) {
    double[] mixed = new double[fields.size()];
    for (int source = 0; source < mixed.length; source++) {
      double value = fields.get(source).at(offset);
      for (int i = source; i < mixed.length; i++) {
        mixed[i] += table.mixing[i][source] * value;
      }
    }
    return mixed;
  }
}
