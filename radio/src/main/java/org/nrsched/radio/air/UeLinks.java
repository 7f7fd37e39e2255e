package org.nrsched.radio.air;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.nrsched.radio.kernels.Matrix;

/**
 * One UE's links, in the direction that is simulated.
 *
 * @param cell the serving cell
 * @param links by cell; null where only the mean power counts
 * @param weakSnrs one row, with the mean SNR of each cell that has no link, and 0 for the others
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record UeLinks(int cell, @Nullable RadioLink[] links, Matrix weakSnrs) {
  /** The links of a UE whose channel is not simulated. */
  public static final UeLinks NONE = new UeLinks(0, new RadioLink[0], Matrix.real(1, 0));

  public RadioLink serving() {
    return requireNonNull(links[cell]);
  }
}
