package org.nrsched.sim.scenario;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.Grid;
import org.nrsched.core.internal.Check;

/** The settings {@code maxMcs} and {@code fixedMcs}, in a scenario and in a single slot alike. */
public record McsLimit(@Nullable Integer maxMcs, @Nullable Integer fixedMcs) {
  /** The highest MCS of any table. */
  public static final int HIGHEST = 28;

  public Grid.Builder applyTo(Grid.Builder grid) {
    if (fixedMcs != null) {
      Check.that(maxMcs == null || fixedMcs <= maxMcs, "is above maxMcs, " + maxMcs);
      return grid.fixedMcs(fixedMcs);
    }
    return maxMcs == null ? grid : grid.maxMcs(maxMcs);
  }

  /** Returns the setting to blame for a grid that cannot be built. */
  public String key() {
    return fixedMcs == null ? "maxMcs" : "fixedMcs";
  }
}
