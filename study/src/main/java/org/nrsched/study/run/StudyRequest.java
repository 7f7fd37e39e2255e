package org.nrsched.study.run;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nrsched.input.Location;
import org.nrsched.study.scenario.Draft;

/**
 * A study that a front end asks for.
 *
 * @param scenario the scenario that was named; null for the stored one, or else the default
 * @param changes what is applied to the scenario, in order
 * @param addsOwnSchedulers whether a user's allocators join the schedulers that it lists
 * @param search what chooses points and seeds
 * @param output where the results go
 * @param threads how many drops run at once; null leaves that to the platform
 */
public record StudyRequest(
    @Nullable Draft scenario,
    List<UnaryOperator<Draft>> changes,
    boolean addsOwnSchedulers,
    PointSearch search,
    Output output,
    @Nullable Integer threads) {
  public static final int MAX_THREADS = 4096;

  /** What to do about earlier results in the folder. */
  public enum Mode {
    NEW,
    RESUME,
    OVERWRITE
  }

  /**
   * What a study writes.
   *
   * @param folder its path; null for one under {@code results/}
   * @param mode what to do about earlier results there
   * @param traceSlots whether every slot is kept
   */
  public record Output(@Nullable String folder, Mode mode, boolean traceSlots) {
    public boolean takesNewFolder() {
      return folder == null && mode == Mode.NEW;
    }
  }

  /** Returns the scenario with the changes, starting from {@code fallback} if none was named. */
  Draft draft(Supplier<Draft> fallback, Location workingFolder) {
    Draft draft = scenario == null ? fallback.get() : scenario;
    for (UnaryOperator<Draft> change : changes) {
      draft = change.apply(draft);
    }
    return draft.anchored(workingFolder);
  }
}
