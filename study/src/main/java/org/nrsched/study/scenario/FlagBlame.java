package org.nrsched.study.scenario;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nrsched.input.BadInputException;

/** Moves an error from a setting that was fine to the flag that has made it wrong. */
final class FlagBlame {
  private FlagBlame() {}

  /** Returns the error, placed at the first change after which {@code check} fails with it. */
  static BadInputException of(Draft draft, BadInputException error, Consumer<Draft> check) {
    Draft first = draft;
    while (first.before() != null && failsAlike(first.before(), error, check)) {
      first = first.before();
    }
    return first.before() == null || error.place().equals(first.change().toString())
        ? error
        : moved(first.change().toString(), error);
  }

  /** For a check that cannot be repeated: a preset is sound, so its flags are at fault. */
  static BadInputException ofPreset(Draft draft, BadInputException error) {
    List<String> flags =
        Stream.iterate(draft, each -> each.before() != null, each -> requireNonNull(each.before()))
            .map(each -> each.change().toString())
            .filter(place -> place.startsWith("--"))
            .distinct()
            .sorted()
            .toList();
    return flags.isEmpty() || !isInPreset(error) ? error : moved(String.join(", ", flags), error);
  }

  private static BadInputException moved(String place, BadInputException error) {
    return new BadInputException(
        place, error.fault() + (isInPreset(error) ? "" : " (" + error.place() + ")"), error);
  }

  private static boolean isInPreset(BadInputException error) {
    return error.place().startsWith("preset ") || error.place().startsWith("the default");
  }

  private static boolean failsAlike(Draft draft, BadInputException error, Consumer<Draft> check) {
    try {
      check.accept(draft);
      return false;
    } catch (BadInputException other) {
      return other.fault().equals(error.fault());
    }
  }
}
