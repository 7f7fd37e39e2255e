package org.nrsched.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nrsched.core.Catalog;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.ScenarioRules;
import org.nrsched.sim.scenario.Setting;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Figures;

/** Builds scenarios from the settings' defaults and some changes, without a YAML parser. */
public final class Scenarios {
  public static final Catalog CATALOG = Catalog.installed();

  public static final List<TrafficClass> MIXED =
      List.of(packets("bulk", 12_000, 1000, 100, 0.1), packets("urgent", 2000, 1200, 6, 1e-5));
  public static final List<TrafficClass> FULL_BUFFER =
      List.of(traffic("name", "full", "model", "full-buffer"));

  private Scenarios() {}

  /** Takes pairs of a path and a value; the value of an enum is its keyword. */
  public static Scenario of(Object... changes) {
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "schedulers",
                List.of("jade"),
                "ues",
                List.of(1),
                "traffic",
                MIXED,
                "sweep",
                List.of(),
                "limits.reservedRbs",
                List.of(),
                "radio.snrDb",
                List.of(),
                "cell.distancesM",
                List.of()));
    Scenario scenario = build(Scenario.class, values, changes);
    ScenarioRules.validate(scenario);
    return scenario;
  }

  /** One antenna on a flat, still channel, with every UE at this SNR. */
  public static Scenario atSnr(double snrDb, Object... changes) {
    Object[] still = {
      "channel.model",
      "awgn",
      "radio.gnbAntennas",
      1,
      "radio.ueAntennas",
      1,
      "radio.snrDb",
      List.of(snrDb),
      "traffic",
      FULL_BUFFER
    };
    return of(concat(still, changes));
  }

  public static TrafficClass traffic(Object... changes) {
    return build(TrafficClass.class, new HashMap<>(), changes);
  }

  public static TrafficClass packets(
      String name, int bits, double perSecond, double budgetMs, double lossTarget) {
    return traffic(
        "name",
        name,
        "packetBits",
        bits,
        "packetsPerSecond",
        perSecond,
        "delayBudgetMs",
        budgetMs,
        "dropProbability",
        lossTarget);
  }

  public static DropResult run(Scenario scenario, int ues, int seed) {
    return new Drop(scenario, Traces.NONE, ues, seed).run(CATALOG, DropListener.NONE);
  }

  /** Returns the figures of all UEs under the first scheduler. */
  public static Figures figures(Scenario scenario, int ues) {
    return Figures.of(scenario, run(scenario, ues, 1), 0, IntStream.range(0, ues).toArray());
  }

  @SafeVarargs
  public static <T> T pick(SplittableRandom random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  public static Object[] concat(Object[] first, Object... rest) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(rest)).toArray();
  }

  private static <T> T build(Class<T> type, Map<String, Object> values, Object[] changes) {
    for (int i = 0; i < changes.length; i += 2) {
      values.put((String) changes[i], changes[i + 1]);
    }
    T record = type.cast(record(type, "", values));
    assertThat(values).as("unknown settings").isEmpty();
    return record;
  }

  private static Object record(Class<?> type, String prefix, Map<String, Object> values) {
    try {
      return type.getDeclaredConstructors()[0].newInstance(
          Arrays.stream(type.getRecordComponents())
              .map(component -> value(component, prefix, values))
              .toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private static Object value(
      RecordComponent component, String prefix, Map<String, Object> values) {
    String path = prefix + component.getName();
    String fallback = component.getAnnotation(Setting.class).or();
    Class<?> type = component.getType();
    Object value =
        values.containsKey(path)
            ? values.remove(path)
            : values.keySet().stream().anyMatch(key -> key.startsWith(path + "."))
                ? "{}"
                : fallback.isEmpty() ? null : fallback;
    if (!(value instanceof String text) || type == String.class) {
      return value;
    }
    if (text.equals("[]")) {
      return List.of();
    }
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(constant -> constant.toString().equals(text))
          .findFirst()
          .orElseThrow();
    }
    return type.isRecord()
        ? record(type, path + ".", values)
        : type == int.class
            ? (Object) Integer.valueOf(text)
            : type == double.class ? (Object) Double.valueOf(text) : Boolean.valueOf(text);
  }
}
