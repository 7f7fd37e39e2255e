package org.nrsched.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.report.CalibrationTables;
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
      paramLabel = "link|network",
      description = "One of the two parts (default: both).")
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
                () -> Names.resolve("part", requireNonNull(part), List.of("link", "network")));
    List<NetworkReferences.Case> all = NetworkReferences.bundled().cases();
    List<NetworkReferences.Case> deployments =
        all.stream().filter(each -> Names.fold(each.name()).contains(Names.fold(text))).toList();
    if (deployments.isEmpty()) {
      List<String> names = all.stream().map(NetworkReferences.Case::name).toList();
      throw new BadInputException("--only", Names.unknown("deployment", text, names));
    }
    folder.checkFree(main.platform, List.of(PAGE));
    boolean passes = only.equals("network") || link();
    passes &= only.equals("link") || network(deployments);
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
