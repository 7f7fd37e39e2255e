package org.nrsched.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.report.CalibrationTables;
import org.nrsched.report.ControlCalibrationTables;
import org.nrsched.study.calibration.ControlCalibration;
import org.nrsched.study.calibration.LinkCalibration;
import org.nrsched.study.calibration.NetworkCalibration;
import org.nrsched.study.calibration.NetworkReferences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "calibrate",
    description = "Rerun the outside references, and show our figures beside each.")
final class CalibrateCommand extends Subcommand {
  private static final String PAGE = "calibration.html";

  @Parameters(
      arity = "0..1",
      paramLabel = "link|control|network",
      description = "One of the three parts (default: all).")
  private @Nullable String part;

  @Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Of the network's deployments, those with this in their names.")
  private String text = "";

  @Mixin private OutputOptions folder = new OutputOptions();

  @Override
  public Integer call() throws IOException {
    String only =
        part == null
            ? ""
            : BadInputException.at(
                "calibrate",
                () ->
                    Names.resolve(
                        "part", requireNonNull(part), List.of("link", "control", "network")));
    List<NetworkReferences.Case> all = NetworkReferences.bundled().cases();
    List<NetworkReferences.Case> deployments =
        all.stream().filter(each -> Names.fold(each.name()).contains(Names.fold(text))).toList();
    if (deployments.isEmpty()) {
      List<String> names = all.stream().map(NetworkReferences.Case::name).toList();
      throw new BadInputException("--only", Names.unknown("deployment", text, names));
    }
    folder.checkFree(main.platform, List.of(PAGE));
    Predicate<String> skips = name -> !only.isEmpty() && !only.equals(name);
    boolean passes = skips.test("link") || link();
    passes &= skips.test("control") || control();
    passes &= skips.test("network") || network(deployments);
    return passes ? 0 : main.fail(Main.FAILED, "a figure is outside its tolerance");
  }

  private boolean link() {
    LinkCalibration link = new LinkCalibration();
    List<LinkCalibration.Point> alignment = link.alignment();
    main.out.println(CalibrationTables.alignment(alignment));
    List<LinkCalibration.Point> requirements = link.requirements();
    main.out.println(CalibrationTables.requirements(requirements));
    main.out.println(CalibrationTables.peer(link.peer()));
    return alignment.stream().allMatch(LinkCalibration.Point::isAligned)
        && requirements.stream().allMatch(LinkCalibration.Point::meetsRequirement);
  }

  private boolean control() {
    ControlCalibration control = ControlCalibration.bundled();
    List<ControlCalibration.Matches> matches = control.matches();
    main.out.println(ControlCalibrationTables.matches(matches));
    return Stream.of(
            matches.stream().allMatch(ControlCalibration.Matches::passes),
            show(control.blocking(), ControlCalibrationTables::blocking),
            show(control.polar(), ControlCalibrationTables::polar),
            show(control.fading(), ControlCalibrationTables::fading))
        .allMatch(passes -> passes);
  }

  /** Prints the points' table, and returns whether they all pass. */
  private <T> boolean show(
      List<ControlCalibration.Point<T>> points,
      Function<List<ControlCalibration.Point<T>>, String> table) {
    main.out.println(table.apply(points));
    return points.stream().allMatch(ControlCalibration.Point::passes);
  }

  private boolean network(List<NetworkReferences.Case> deployments) throws IOException {
    List<NetworkCalibration.Result> results =
        deployments.stream()
            .flatMap(deployment -> NetworkCalibration.of(deployment).stream())
            .toList();
    main.out.print(CalibrationTables.network(results));
    main.out.flush();
    Location place =
        folder.write(main.platform, "calibration", Map.of(PAGE, CalibrationTables.page(results)));
    main.err.println("The curves are in " + place.resolve(PAGE));
    return results.stream().allMatch(NetworkCalibration.Result::passes);
  }
}
