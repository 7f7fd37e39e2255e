package org.nrsched.input.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nrsched.core.internal.DataFile;
import org.nrsched.core.internal.Names;
import org.nrsched.sim.scenario.GrantLimits;
import org.nrsched.sim.scenario.Scenario;

/** Finds the setting of a scenario that an unknown key probably stands for. */
final class Synonyms {
  private static final Map<String, String> PATHS = new HashMap<>();

  static {
    DataFile.text(Synonyms.class, "synonyms.txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split(" ")))
        .forEach(words -> words.stream().skip(1).forEach(word -> PATHS.put(word, words.get(0))));
    addOwnNames(Scenario.class, "");
  }

  private Synonyms() {}

  /** Returns the path of a setting with that name elsewhere, or with that meaning. */
  static Optional<String> of(String key, Class<?> group) {
    return group.getPackageName().equals(Scenario.class.getPackageName())
            && !group.equals(GrantLimits.class)
        ? Optional.ofNullable(PATHS.get(Names.fold(key)))
        : Optional.empty();
  }

  private static void addOwnNames(Class<?> type, String prefix) {
    Field.of(type).keySet().forEach(name -> PATHS.putIfAbsent(Names.fold(name), prefix + name));
    Field.of(type).values().stream()
        .filter(Field::isRecord)
        .forEach(
            field ->
                addOwnNames(field.type(), prefix + field.name() + (field.isList() ? "[]." : ".")));
  }
}
