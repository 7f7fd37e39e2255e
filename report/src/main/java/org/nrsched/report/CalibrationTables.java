package org.nrsched.report;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nrsched.study.calibration.LinkCalibration;
import org.nrsched.study.calibration.ReferenceChannel;
import org.nrsched.study.input.Numbers;

/** Our link beside the outside references, as tables for the console. */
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
            + Numbers.exact(LinkCalibration.MOST_MARGIN_DB)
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

  private static String table(String title, List<String> header, Stream<List<String>> rows) {
    return new TextTable(title, "", Stream.concat(Stream.of(header), rows).toList()).aligned();
  }
}
