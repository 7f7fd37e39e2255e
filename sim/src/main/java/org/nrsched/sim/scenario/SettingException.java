package org.nrsched.sim.scenario;

import java.util.Objects;
import java.util.function.Supplier;

/** A setting that is in range by itself, but does not fit the others. */
public final class SettingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String path;

  public SettingException(String path, String cause) {
    super(cause);
    this.path = path;
  }

  /** Returns the setting to blame, such as {@code carrier.bandwidthMhz}. */
  public String path() {
    return path;
  }

  public static void check(boolean condition, String path, String cause) {
    if (!condition) {
      throw new SettingException(path, cause);
    }
  }

  /** Runs {@code action}, and blames a setting for any argument that it rejects. */
  public static <T> T blame(String path, Supplier<T> action) {
    try {
      return action.get();
    } catch (IllegalArgumentException e) {
      SettingException blamed =
          new SettingException(path, Objects.requireNonNullElse(e.getMessage(), e.toString()));
      blamed.initCause(e);
      throw blamed;
    }
  }
}
