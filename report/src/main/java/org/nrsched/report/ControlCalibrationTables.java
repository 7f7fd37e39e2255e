package org.nrsched.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nrsched.core.internal.Names;
import org.nrsched.input.text.Numbers;
import org.nrsched.study.calibration.BlockingCase;
import org.nrsched.study.calibration.ControlCalibration;
import org.nrsched.study.calibration.ControlCalibration.Point;
import org.nrsched.study.calibration.FadingCase;

/** Our control channel beside its references, for the console. */
public final class ControlCalibrationTables {
  private ControlCalibrationTables() {}

  public static String matches(List<ControlCalibration.Matches> kinds) {
    return CalibrationTables.table(
        "Samples of other programs' results; ours must be equal",
        List.of("of", "from", "samples", "equal", "check"),
        kinds.stream()
            .map(
                kind ->
                    texts(
                        kind.kind(),
                        kind.source(),
                        kind.samples(),
                        kind.matched(),
                        check(kind.passes()))));
  }

  public static String blocking(List<Point<BlockingCase>> points) {
    return table(
        "Share of UEs blocked in " + BlockingCase.DRAWS + " draws, against toolkit5G's plots",
        List.of("% of UEs at levels 1 to 16", "candidates", "order", "UEs", "CCEs"),
        each ->
            texts(
                spaced(each.shares().stream().map(share -> Math.round(100 * share))),
                spaced(each.candidates().stream()),
                Names.keyword(each.order()),
                each.ues(),
                each.cces()),
        points,
        3);
  }

  public static String polar(List<Point<ControlCalibration.PolarCase>> points) {
    return table(
        "SNR in dB for 0.1% of missed DCIs on white noise, against Maunder's decoder",
        List.of("level", "payload bits"), each -> texts(each.level(), each.bits()), points, 2);
  }

  public static String fading(List<Point<FadingCase>> points) {
    return table(
        "SNR in dB for 1% of missed DCIs, against our full link simulation, to which one constant"
            + " is fitted",
        List.of("channel", "antennas", "payload bits", "level", "symbols"),
        each ->
            texts(
                each.channel(),
                each.tx() + "x" + each.rx(),
                each.bits(),
                each.level(),
                each.symbols()),
        points,
        2);
  }

  private static <T> String table(
      String title,
      List<String> header,
      Function<T, List<String>> cells,
      List<Point<T>> points,
      int decimals) {
    ControlCalibration.Tolerance tolerance = points.get(0).tolerance();
    return CalibrationTables.table(
        "%s; the gap must be %s to %s"
            .formatted(title, Numbers.exact(tolerance.low()), Numbers.exact(tolerance.high())),
        Stream.concat(header.stream(), Stream.of("reference", "ours", "gap", "check")).toList(),
        points.stream()
            .map(
                point ->
                    Stream.concat(
                            cells.apply(point.reference()).stream(),
                            Stream.of(
                                Words.fixed(point.theirs(), decimals),
                                Words.fixed(point.ours(), decimals),
                                Words.fixed(point.ours() - point.theirs(), decimals),
                                check(point.passes())))
                        .toList()));
  }

  private static String check(boolean passes) {
    return passes ? "pass" : "FAIL";
  }

  private static String spaced(Stream<?> values) {
    return values.map(String::valueOf).collect(Collectors.joining(" "));
  }

  private static List<String> texts(Object... cells) {
    return Stream.of(cells).map(String::valueOf).toList();
  }
}
