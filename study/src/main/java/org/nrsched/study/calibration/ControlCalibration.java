package org.nrsched.study.calibration;

import java.util.List;
import org.nrsched.core.internal.Decibels;
import org.nrsched.input.schema.Binder;
import org.nrsched.radio.control.PolarCurve;
import org.nrsched.sim.scenario.Setting;

/** The references of the control channel, rerun through the classes that every study uses. */
public record ControlCalibration(
    @Setting(doc = "Samples of exact results.") ControlVectors vectors,
    @Setting(doc = "What toolkit5G blocks.") List<BlockingCase> blockingCases,
    @Setting(doc = "What Maunder's decoder needs.") List<PolarCase> polarCases,
    @Setting(doc = "What a full link simulation needs.") List<FadingCase> fadingCases) {
  public static final Tolerance BLOCKING = new Tolerance(-0.015, 0.015);
  public static final Tolerance POLAR_DB = new Tolerance(-0.6, 0.6);

  /** The receiver's fit is good to −0.3 to +0.7 dB, and the reference itself to ±0.3 dB. */
  public static final Tolerance FADING_DB = new Tolerance(-0.6, 1);

  /** How far our figure may lie from the reference's. */
  public record Tolerance(double low, double high) {}

  /** Our figure beside that of a reference. */
  public record Point<T>(T reference, double theirs, double ours, Tolerance tolerance) {
    public boolean passes() {
      return ours - theirs >= tolerance.low && ours - theirs <= tolerance.high;
    }
  }

  /** How many samples of one kind we match. */
  public record Matches(String kind, String source, int samples, int matched) {
    public boolean passes() {
      return matched == samples;
    }
  }

  /** A DCI on white noise, and the SNR at which one in a thousand is missed. */
  public record PolarCase(
      @Setting(doc = "The DCI's payload.") int bits,
      @Setting(doc = "The aggregation level.") int level,
      @Setting(doc = "The reference's SNR.") double snrDb) {
    double neededSnrDb() {
      return Decibels.of(new PolarCurve(bits, level).neededSnr(1e-3));
    }
  }

  public static ControlCalibration bundled() {
    return Binder.bindResource(ControlCalibration.class, "control.yaml");
  }

  public List<Matches> matches() {
    return List.of(
        matches("PDCCH candidates", "MATLAB, in srsRAN's tests", vectors.hashes()),
        matches("CCEs to RBs", "srsRAN", vectors.mappings()),
        matches("DCI sizes", "srsRAN", vectors.sizes()),
        matches("SLIV", "srsRAN", vectors.slivs()));
  }

  public List<Point<BlockingCase>> blocking() {
    return blockingCases.parallelStream()
        .map(each -> new Point<>(each, each.blocking(), each.simulate(), BLOCKING))
        .toList();
  }

  public List<Point<PolarCase>> polar() {
    return polarCases.stream()
        .map(each -> new Point<>(each, each.snrDb(), each.neededSnrDb(), POLAR_DB))
        .toList();
  }

  public List<Point<FadingCase>> fading() {
    return fadingCases.parallelStream()
        .map(each -> new Point<>(each, each.snrDb(), each.neededSnrDb(), FADING_DB))
        .toList();
  }

  private static Matches matches(
      String kind, String source, List<? extends ControlVectors.Vector> samples) {
    long matched = samples.stream().filter(ControlVectors.Vector::matches).count();
    return new Matches(kind, source, samples.size(), (int) matched);
  }
}
