package org.nrsched.radio.air;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * One UE's links, in the direction that is simulated.
 *
 * @param cell the one that serves it
 * @param links by cell; null where only the mean power counts
 * @param meanSnrs by cell
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record UeLinks(int cell, @Nullable RadioLink[] links, float[] meanSnrs) {
  /** Those of a UE whose channel is not simulated. */
  public static final UeLinks NONE = new UeLinks(0, new RadioLink[0], new float[0]);

  public RadioLink serving() {
    return requireNonNull(links[cell]);
  }
}
