package org.nrsched.study.folder;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nrsched.input.schema.Paths;

/** The settings that must not change while a study is extended. */
final class FixedSettings {
  private static final List<String> MAY_GROW = List.of("seeds", "maxSeeds");
  private static final String UNSET = "not set";

  private FixedSettings() {}

  static Map<String, String> of(Record scenario) {
    Map<String, String> settings = Paths.flatten(scenario);
    settings.keySet().removeAll(MAY_GROW);
    return settings;
  }

  /** Names the first change. A setting that is newer than the study may be at its default. */
  static Optional<String> change(Map<String, String> before, Record scenario, List<String> except) {
    Map<String, String> now = of(scenario);
    Stream<String> altered =
        before.entrySet().stream()
            .filter(setting -> !except.contains(setting.getKey()))
            .filter(setting -> !setting.getValue().equals(now.get(setting.getKey())))
            .map(
                setting ->
                    words(
                        setting.getKey(),
                        setting.getValue(),
                        now.getOrDefault(setting.getKey(), UNSET)));
    Stream<String> added =
        Paths.nonDefault(scenario).entrySet().stream()
            .filter(
                setting ->
                    !MAY_GROW.contains(setting.getKey()) && !except.contains(setting.getKey()))
            .filter(setting -> !mentions(before, setting.getKey()))
            .map(setting -> words(setting.getKey(), UNSET, setting.getValue()));
    return Stream.concat(altered, added).findFirst();
  }

  private static boolean mentions(Map<String, String> settings, String path) {
    return settings.keySet().stream().anyMatch(key -> (key + ".").startsWith(path + "."));
  }

  private static String words(String path, String before, String now) {
    return path + " was " + before + " and is now " + now;
  }
}
