package org.nrsched.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nrsched.core.Catalog;
import org.nrsched.core.Metric;
import org.nrsched.core.internal.DataFile;
import org.nrsched.core.internal.Names;
import org.nrsched.core.internal.SchedulerName;
import org.nrsched.core.internal.Seeds;
import org.nrsched.sim.scenario.Scenario;

/** A scheduler's colour, which follows from its parts and so is the same in every report. */
final class Colours {
  private static final Map<String, String> FIXED =
      DataFile.text(Colours.class, "colours.txt")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" +"))
          .collect(Collectors.toUnmodifiableMap(cells -> Names.fold(cells[0]), cells -> cells[1]));

  private static final List<String> METRICS =
      Catalog.installed().metrics().stream().map(Metric::name).toList();

  private Colours() {}

  /** Returns a colour for each of the scenario's schedulers. */
  static List<String> of(Scenario scenario) {
    return scenario.schedulers().stream().map(name -> of(name, scenario.metric())).toList();
  }

  static String of(String scheduler, String defaultMetric) {
    boolean isMetric = Names.match(scheduler.split(":", -1)[0], METRICS).isPresent();
    SchedulerName parts =
        SchedulerName.parse(
            Names.fold(isMetric ? "first-fit:" + scheduler : scheduler), Names.fold(defaultMetric));
    List<String> options =
        parts.options().stream().filter(option -> !option.equals("link=olla")).toList();
    String name = new SchedulerName(parts.allocator(), parts.metric(), options).toString();
    return FIXED.getOrDefault(name, drawn(Seeds.mix(name.hashCode(), 0)));
  }

  /** Takes any hue, at one of three depths that all show on white. */
  private static String drawn(long hash) {
    double hue = 2 * Math.PI * Math.floorMod(hash, 360) / 360;
    double middle = 75 + 25 * Math.floorMod(hash >> 20, 3);
    return IntStream.range(0, 3)
        .mapToObj(
            part ->
                "%02x"
                    .formatted(
                        Math.round(middle * (1 + 0.9 * Math.cos(hue - 2 * Math.PI * part / 3)))))
        .collect(Collectors.joining("", "#", ""));
  }
}
