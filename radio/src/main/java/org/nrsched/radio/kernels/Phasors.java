package org.nrsched.radio.kernels;

/**
 * Sines and cosines to 5e-6 from a table. An angle is an int that counts 2⁻³² of a cycle, so sums
 * and multiples of angles wrap around exactly.
 */
public final class Phasors {
  private static final int FINE_BITS = 22;
  private static final float RADIANS_PER_UNIT = (float) (2 * Math.PI * 0x1p-32);
  private static final float[] TABLE = new float[2 << (32 - FINE_BITS)];

  static {
    for (int i = 0; i < TABLE.length; i += 2) {
      TABLE[i] = (float) Math.cos(2 * Math.PI * i / TABLE.length);
      TABLE[i + 1] = (float) Math.sin(2 * Math.PI * i / TABLE.length);
    }
  }

  private Phasors() {}

  public static int angle(double cycles) {
    return (int) (long) Math.rint(cycles * 0x1p32);
  }

  public static float cos(int angle) {
    return TABLE[nearest(angle)] - rest(angle) * TABLE[nearest(angle) + 1];
  }

  public static float sin(int angle) {
    return TABLE[nearest(angle) + 1] + rest(angle) * TABLE[nearest(angle)];
  }

  private static int nearest(int angle) {
    return (angle + (1 << (FINE_BITS - 1))) >>> FINE_BITS << 1;
  }

  private static float rest(int angle) {
    return (angle << (32 - FINE_BITS) >> (32 - FINE_BITS)) * RADIANS_PER_UNIT;
  }
}
