package org.nrsched.radio.kernels;

import static jdk.incubator.vector.FloatVector.broadcast;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** What all vector kernels share. The JIT needs these to be constants. */
final class Vectors {
  /** The tests set the property, to try the widths that their machine lacks. */
  static final VectorSpecies<Float> SPECIES =
      VectorSpecies.of(
          float.class,
          VectorShape.forBitSize(
              Float.SIZE
                  * Integer.getInteger(
                      "nrsched.lanes",
                      Math.min(Matrix.LANES, FloatVector.SPECIES_PREFERRED.length()))));

  static final VectorSpecies<Integer> INTS = SPECIES.withLanes(int.class);
  static final int WIDTH = SPECIES.length();

  /**
   * No index has more bits. Under this mask, the JIT knows that adding a constant cannot overflow,
   * and folds it into the load.
   */
  static final int INDEX = 0x3ffffff;

  static final FloatVector ONE = broadcast(SPECIES, 1f);

  /**
   * Floats that are not NaN compare with a positive one as their bits do, which takes one
   * instruction and not six.
   */
  static final IntVector ONE_BITS = ONE.reinterpretAsInts();

  private Vectors() {}
}
