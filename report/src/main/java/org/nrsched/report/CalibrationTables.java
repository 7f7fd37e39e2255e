package org.nrsched.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nrsched.input.Location;
import org.nrsched.input.text.Numbers;
import org.nrsched.sim.stats.Distribution;
import org.nrsched.study.calibration.LinkCalibration;
import org.nrsched.study.calibration.NetworkCalibration;
import org.nrsched.study.calibration.NetworkReferences;
import org.nrsched.study.calibration.ReferenceChannel;

/** Our link and network beside the outside references, for the console and as a page. */
public final class CalibrationTables {
  private CalibrationTables() {}

  public static String alignment(List<LinkCalibration.Point> points) {
    return snrs(
        "SNR in dB against the mean of 3GPP's companies; ours must be within "
            + Numbers.exact(LinkCalibration.ALIGNMENT_TOLERANCE_DB)
            + " dB",
        points,
        LinkCalibration.Point::isAligned);
  }

  public static String requirements(List<LinkCalibration.Point> points) {
    return snrs(
        "SNR in dB against the requirements of TS 38.101-4 and 38.104; the margin must be 0 to "
            + Numbers.exact(LinkCalibration.MAX_MARGIN_DB)
            + " dB",
        points,
        LinkCalibration.Point::meetsRequirement);
  }

  public static String peer(List<LinkCalibration.PeerPoint> points) {
    return table(
        "Goodput in Mb/s against 5G-LENA 4.1.1, a peer that nothing is fitted to",
        List.of(
            "channel",
            "antennas",
            "SNR dB",
            "5G-LENA",
            "ideal",
            "realistic",
            "realistic / 5G-LENA"),
        points.stream()
            .map(
                point ->
                    List.of(
                        point.link().channel().toString(),
                        point.link().antennas() + "x" + point.link().antennas(),
                        Integer.toString(point.snrDb()),
                        Words.fixed(point.theirsMbps(), 1),
                        Words.fixed(point.idealMbps(), 1),
                        Words.fixed(point.realisticMbps(), 1),
                        Words.fixed(point.realisticMbps() / point.theirsMbps(), 2))));
  }

  public static String network(List<NetworkCalibration.Result> results) {
    return table(
        "Percentiles over "
            + NetworkCalibration.SAMPLES
            + " UEs, ours (3GPP's companies'); nothing is fitted to them",
        List.of("deployment", "of", "5% (InF 10%)", "50%", "95% (InF 90%)", "allowed", "check"),
        results.stream().map(CalibrationTables::row));
  }

  /** Returns a page with our CDFs through their points. */
  public static Location.Content page(List<NetworkCalibration.Result> results) {
    ObjectNode data = Page.JSON.objectNode().put("title", "calibration");
    for (NetworkCalibration.Result result : results) {
      NetworkReferences.Curve curve = result.curve();
      ObjectNode item =
          data.withArrayProperty("curves")
              .addObject()
              .put("deployment", result.deployment().name())
              .put("source", result.deployment().source())
              .put("quantity", curve.quantity().label())
              .put("unit", curve.quantity().unit());
      item.set("ours", Page.percentiles(share -> Distribution.quantile(result.ours(), share)));
      for (int i = 0; i < curve.theirs().size(); i++) {
        item.withArrayProperty("theirs")
            .add(
                Page.numbers(
                    curve.theirs().get(i),
                    result.deployment().percentiles().get(i),
                    curve.low(i),
                    curve.high(i)));
      }
    }
    return Page.of("calibration.html", "calibration.js", data);
  }

  private static List<String> row(NetworkCalibration.Result result) {
    NetworkReferences.Curve curve = result.curve();
    List<String> row =
        new ArrayList<>(
            List.of(
                result.deployment().name(),
                curve.quantity().label() + ", " + curve.quantity().unit()));
    for (int i = 0; i < curve.theirs().size(); i++) {
      int decimals =
          Math.abs(curve.theirs().get(i)) < 1 && !curve.quantity().unit().equals("dB") ? 2 : 1;
      row.add(
          Words.fixed(result.at(result.deployment().percentiles().get(i)), decimals)
              + " ("
              + Words.fixed(curve.theirs().get(i), decimals)
              + ")");
    }
    Double tolerance = curve.tolerance();
    row.add(
        tolerance == null
            ? "their range"
            : curve.quantity().unit().equals("dB")
                ? Numbers.exact(tolerance) + " dB"
                : Words.fixed(100 * tolerance, 0) + "%");
    row.add(result.passes() ? "pass" : "FAIL");
    return row;
  }

  private static String snrs(
      String title, List<LinkCalibration.Point> points, Predicate<LinkCalibration.Point> passes) {
    return table(
        title,
        List.of(
            "reference",
            "channel",
            "antennas",
            "MCS",
            "layers",
            "aim",
            "theirs",
            "ours",
            "margin",
            "check"),
        points.stream().map(point -> row(point, passes.test(point))));
  }

  private static List<String> row(LinkCalibration.Point point, boolean passes) {
    ReferenceChannel channel = point.channel();
    Double bler = channel.bler();
    return List.of(
        channel.name(),
        channel.channel().toString(),
        channel.tx() + "x" + point.reference().rx(),
        Integer.toString(channel.mcs()),
        Integer.toString(channel.layers()),
        bler == null
            ? Words.fixed(100 * channel.share(), 0) + "%"
            : "BLER " + Words.scientific(bler),
        Words.fixed(point.reference().db(), 1),
        Words.fixed(point.oursDb(), 1),
        Words.fixed(point.marginDb(), 1),
        passes ? "pass" : "FAIL");
  }

  static String table(String title, List<String> header, Stream<List<String>> rows) {
    return new TextTable(title, "", Stream.concat(Stream.of(header), rows).toList()).aligned();
  }
}
