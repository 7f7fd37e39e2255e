package org.nrsched.radio.antenna;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.nrsched.radio.kernels.Matrix;

/**
 * The rows of all of a small codebook's {@link Precoders#projection projections}, each once.
 * Precoders share their columns, so for four ports a quarter of the rows are enough; the others are
 * multiples. Immutable.
 */
public final class Forms {
  /** For each row of a projection, the form that it is a multiple of, and by how much. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Recipe(int[] rows, float[] scales) {}

  private final IdentityHashMap<Precoders, Recipe> recipes = new IdentityHashMap<>();
  private final List<Integer> rowsByRank = new ArrayList<>();
  private final Matrix weights;

  Forms(List<List<Beam>> beamsByRank) {
    Map<List<Long>, Integer> known = new HashMap<>();
    List<Matrix> rows = new ArrayList<>();
    for (List<Beam> beams : beamsByRank) {
      for (Beam beam : beams) {
        Matrix projection = beam.precoders().projection();
        Recipe recipe = new Recipe(new int[projection.rows()], new float[projection.rows()]);
        for (int i = 0; i < projection.rows(); i++) {
          Matrix row = projection.row(i);
          recipe.rows[i] = known.computeIfAbsent(shape(row), key -> rows.size());
          if (recipe.rows[i] == rows.size()) {
            rows.add(row);
          }
          recipe.scales[i] = leading(row) / leading(rows.get(recipe.rows[i]));
        }
        recipes.put(beam.precoders(), recipe);
      }
      rowsByRank.add(rows.size());
    }
    weights = Matrix.real(rows.size(), rows.get(0).columns());
    for (int i = 0; i < rows.size(); i++) {
      System.arraycopy(
          rows.get(i).values(),
          rows.get(i).offset(),
          weights.values(),
          weights.at(i, 0),
          weights.columns());
    }
  }

  /** Returns the forms that the ranks up to this one need. */
  public Matrix upTo(int rank) {
    return weights.rows(0, rowsByRank.get(rank - 1));
  }

  public Recipe recipe(Beam beam) {
    return requireNonNull(recipes.get(beam.precoders()));
  }

  private static List<Long> shape(Matrix row) {
    List<Long> shape = new ArrayList<>();
    float leading = leading(row);
    for (int column = 0; column < row.columns(); column++) {
      shape.add(Math.round(1e4 * row.re(0, column) / leading));
    }
    return shape;
  }

  /** Returns its first weight that is not 0, or else 1. */
  private static float leading(Matrix row) {
    for (int column = 0; column < row.columns(); column++) {
      if (row.re(0, column) != 0) {
        return row.re(0, column);
      }
    }
    return 1;
  }
}
