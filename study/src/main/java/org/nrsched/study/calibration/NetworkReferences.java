package org.nrsched.study.calibration;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.input.schema.Binder;
import org.nrsched.input.text.Node;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.Setting;
import org.nrsched.study.scenario.Draft;

/** The results of 3GPP's companies that the network is held against. */
public record NetworkReferences(@Setting(doc = "The deployments.") List<Case> cases) {
  /** One deployment. */
  public record Case(
      @Setting(doc = "Its name.") String name,
      @Setting(doc = "The 3GPP document of its results.") String source,
      @Setting(doc = "The scenario that it starts from.") String preset,
      @Setting(doc = "Settings by path, in place of the preset's.", or = "{}") Node changes,
      @Setting(doc = "The percentiles of its curves.", or = "[5, 50, 95]")
          List<Integer> percentiles,
      @Setting(doc = "What is compared.") List<Curve> curves) {

    public Scenario scenario() {
      return Draft.preset(preset).withAll(changes).bind();
    }
  }

  /** A few points of one CDF over UEs, and how near ours must be. */
  public record Curve(
      @Setting(doc = "What is distributed.") Quantity quantity,
      @Setting(doc = "The companies' mean or median.") List<Double> theirs,
      @Setting(
              doc =
                  "In dB, or for a spread as a share. If not set, ours must be in the companies'"
                      + " range.")
          @Nullable Double tolerance,
      @Setting(doc = "The least of any company.", or = "[]") List<Double> least,
      @Setting(doc = "The greatest.", or = "[]") List<Double> greatest) {

    public double low(int point) {
      return tolerance == null ? least.get(point) : theirs.get(point) - margin(theirs.get(point));
    }

    public double high(int point) {
      return tolerance == null
          ? greatest.get(point)
          : theirs.get(point) + margin(theirs.get(point));
    }

    /** Returns how far our value may be from the companies' {@code value}. */
    public double margin(double value) {
      return requireNonNull(tolerance) * (quantity.unit().equals("dB") ? 1 : value);
    }
  }

  public static NetworkReferences bundled() {
    return Binder.bindResource(NetworkReferences.class, "network.yaml");
  }
}
