package org.nrsched.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nrsched.core.internal.Names;
import org.nrsched.input.schema.Paths;
import org.nrsched.input.text.Numbers;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.study.folder.Point;

/**
 * A swept setting, as a reader would name it.
 *
 * @param setting its path, which names its column
 * @param name in words, such as "antenna gain"
 * @param unit such as "dB", or empty
 * @param values as they were written
 * @param labels the values in words, each with its unit
 * @param numbers the values as numbers; empty unless all are
 */
record SweepAxis(
    String setting,
    String name,
    String unit,
    List<String> values,
    List<String> labels,
    List<Double> numbers) {
  /** The unit that the last word of a key names. */
  private static final Map<String, String> UNITS =
      words(
          "db=dB dbm=dBm ghz=GHz mhz=MHz khz=kHz hz=Hz s=s ms=ms ns=ns m=m kmh=km/h mbps=Mb/s"
              + " deg=degrees slots=slots rbs=RBs bits=bits percent=% wavelengths=wavelengths");

  private static final Map<String, String> SPELLINGS =
      words(
          "bler=BLER bwp=BWP cqi=CQI csi=CSI dmrs=DM-RS dci=DCI doppler=Doppler evm=EVM gnb=gNB"
              + " harq=HARQ mcs=MCS p0=P0 rb=RB rbg=RBG rbs=RBs regs=REGs res=REs snr=SNR tdd=TDD"
              + " tx=transmit ue=UE");

  /** The keys that would not explain themselves without their group. */
  private static final Set<String> VAGUE =
      Set.of(
          "model",
          "path",
          "periodSlots",
          "delaySlots",
          "radiusM",
          "alpha",
          "release",
          "symbols",
          "rbs",
          "candidates");

  static List<SweepAxis> of(Scenario scenario) {
    return scenario.sweep().stream().map(axis -> of(scenario, axis)).toList();
  }

  /** Returns a variant's values in words, or nothing without a sweep. */
  static String label(Point point) {
    List<SweepAxis> axes = of(point.scenario());
    return IntStream.range(0, axes.size())
        .mapToObj(i -> axes.get(i).with(point.variant().values().get(i)))
        .collect(Collectors.joining(", "));
  }

  /** Returns the point's UE count, and then its variant's values in words. */
  static String fullLabel(Point point) {
    return point.load() + (label(point).isEmpty() ? "" : ", " + label(point));
  }

  private String with(String value) {
    return name + " " + label(name, value, unit);
  }

  private static String label(String name, String value, String unit) {
    if (name.equals("control")) {
      return Map.of("null", "off", "{}", "on").getOrDefault(value, value);
    }
    return value + (unit.isEmpty() || !Numbers.isNumber(value) ? "" : " " + unit);
  }

  private static SweepAxis of(Scenario scenario, Scenario.Sweep axis) {
    List<String> steps = Paths.canonicalSteps(Scenario.class, axis.setting());
    String key = steps.get(steps.size() - 1);
    List<String> words =
        new ArrayList<>(
            List.of(key.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT).split(" ")));
    String unit = words.size() > 1 ? UNITS.getOrDefault(words.get(words.size() - 1), "") : "";
    if (!unit.isEmpty()) {
      words.remove(words.size() - 1);
    }
    if (VAGUE.contains(key) && steps.size() > 1 && !steps.get(0).equals("traffic")) {
      words.add(0, steps.get(steps.size() - 2));
    }
    String name =
        words.stream()
            .map(word -> SPELLINGS.getOrDefault(word, word))
            .collect(Collectors.joining(" "))
            .replace("five qi", "5QI");
    boolean isNumeric = axis.values().stream().allMatch(Numbers::isNumber);
    return new SweepAxis(
        axis.setting(),
        steps.size() > 2 && steps.get(0).equals("traffic")
            ? className(scenario, steps.get(1)) + " " + name
            : name,
        unit,
        axis.values(),
        axis.values().stream().map(value -> label(name, value, unit)).toList(),
        isNumeric
            ? axis.values().stream()
                .map(value -> Numbers.real(value, -Double.MAX_VALUE, Double.MAX_VALUE, true))
                .toList()
            : List.of());
  }

  private static String className(Scenario scenario, String step) {
    List<String> names = scenario.traffic().stream().map(TrafficClass::name).toList();
    return Names.match(step, names)
        .orElseGet(
            () ->
                step.matches("\\d{1,4}") && Integer.parseInt(step) < names.size()
                    ? names.get(Integer.parseInt(step))
                    : step);
  }

  private static Map<String, String> words(String pairs) {
    return Arrays.stream(pairs.split(" "))
        .map(pair -> pair.split("="))
        .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
  }
}
