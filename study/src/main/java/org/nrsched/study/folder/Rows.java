package org.nrsched.study.folder;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nrsched.input.text.Numbers;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Estimate;

/** Builds rows with each value beside its column, so that the two cannot drift apart. */
public final class Rows {
  private final Consumer<Map<String, String>> out;
  private Map<String, String> values = new LinkedHashMap<>();

  public Rows(Consumer<Map<String, String>> out) {
    this.out = out;
  }

  public Rows text(String column, String text) {
    values.put(column, text);
    return this;
  }

  public Rows count(String column, long value) {
    values.put(column, Long.toString(value));
    return this;
  }

  public Rows number(String column, double value) {
    values.put(column, Numbers.rounded(value));
    return this;
  }

  /** Adds a coordinate to the centimetre, however far the origin is. */
  public Rows coordinate(String column, double metres) {
    return text(column, Double.isNaN(metres) ? "" : Numbers.exact(Math.rint(100 * metres) / 100));
  }

  /** Adds where a UE is in a network, or empty values for a single cell. */
  public Rows location(DropResult.@Nullable Location at) {
    return text("cell", at == null ? "" : Integer.toString(at.cell()))
        .coordinate("x_m", at == null ? Double.NaN : at.xM())
        .coordinate("y_m", at == null ? Double.NaN : at.yM())
        .number("height_m", at == null ? Double.NaN : at.heightM())
        .text("shelter", at == null ? "" : at.shelter())
        .number("coupling_gain_db", at == null ? Double.NaN : at.couplingGainDb());
  }

  /** Adds a value of either sign, and its interval. */
  public Rows estimate(String column, Estimate estimate) {
    return number(column, estimate.value())
        .number(column + "_low", estimate.low())
        .number(column + "_high", estimate.high());
  }

  Rows interval(String column, Estimate estimate) {
    return number(column + "_low", Math.max(0, estimate.low()))
        .number(column + "_high", estimate.high());
  }

  void end(Point point) {
    for (int i = 0; i < point.variant().values().size(); i++) {
      text(point.scenario().sweep().get(i).setting(), point.variant().values().get(i));
    }
    end();
  }

  public void end() {
    out.accept(values);
    values = new LinkedHashMap<>();
  }
}
