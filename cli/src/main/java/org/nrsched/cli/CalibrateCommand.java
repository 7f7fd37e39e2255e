package org.nrsched.cli;

import java.util.List;
import org.nrsched.report.CalibrationTables;
import org.nrsched.study.calibration.LinkCalibration;
import picocli.CommandLine.Command;

@Command(
    name = "calibrate",
    description = "Rerun the outside references, and show our figures beside each.")
final class CalibrateCommand extends Subcommand {
  @Override
  public Integer call() {
    LinkCalibration link = new LinkCalibration();
    List<LinkCalibration.Point> alignment = link.alignment();
    main.out.println(CalibrationTables.alignment(alignment));
    List<LinkCalibration.Point> requirements = link.requirements();
    main.out.println(CalibrationTables.requirements(requirements));
    main.out.print(CalibrationTables.peer(link.peer()));
    return alignment.stream().allMatch(LinkCalibration.Point::isAligned)
            && requirements.stream().allMatch(LinkCalibration.Point::meetsRequirement)
        ? 0
        : main.fail(Main.FAILED, "a figure is outside its tolerance");
  }
}
