package org.nrsched.radio.kernels;

import java.util.List;

/**
 * Computes HᴴH, all that MMSE needs of the channel, at evenly spaced times on every sample of the
 * band. Lanes run over time, so a ray's gain and a tap's phase shift are plain numbers.
 *
 * <p>A Hermitian matrix is ports² real parts: the real part of (a, b) at a·ports + b for a ≤ b, and
 * its imaginary part at b·ports + a.
 */
public final class GramKernel {

  private final int ports;
  private final int rxAntennas;
  private final float[] zeros;
  private final float[][] phasors;
  private final float[][][] tapGainsOfPair;
  private final float[][] realShifts;
  private final float[][] imaginaryShifts;
  private final float[][] response;
  private final float[][] gram;

  /**
   * {@code tapShifts} has, for each sample, the real and the imaginary part of each tap's shift.
   */
  public GramKernel(int ports, int rxAntennas, double[][] tapShifts, int maxRays, int maxTimes) {
    this.ports = ports;
    this.rxAntennas = rxAntennas;
    int tapTerms = tapShifts[0].length;
    zeros = new float[maxTimes];
    phasors = new float[2 * maxRays][maxTimes];
    tapGainsOfPair = new float[ports * rxAntennas][tapTerms][maxTimes];
    response = new float[2 * ports * rxAntennas][maxTimes];
    gram = new float[ports * ports][maxTimes];
    realShifts = new float[tapShifts.length][tapTerms];
    imaginaryShifts = new float[tapShifts.length][tapTerms];
    for (int sample = 0; sample < tapShifts.length; sample++) {
      double[] shifts = tapShifts[sample];
      for (int i = 0; i < shifts.length; i += 2) {
        setFactor(
            realShifts[sample],
            imaginaryShifts[sample],
            i,
            (float) shifts[i],
            (float) shifts[i + 1]);
      }
    }
  }

  /** Writes part p of sample s at time i to {@code out[i][p·samples + s]}. */
  public void compute(
      List<List<Ray>> taps, int firstSlot, int stepSlots, float[][] out, int times) {
    for (int tap = 0; tap < taps.size(); tap++) {
      sumRays(tap, taps.get(tap), firstSlot, stepSlots, times);
    }
    for (int sample = 0; sample < realShifts.length; sample++) {
      for (int pair = 0; pair < tapGainsOfPair.length; pair++) {
        Lanes.combine(response[2 * pair], tapGainsOfPair[pair], realShifts[sample], times);
        Lanes.combine(response[2 * pair + 1], tapGainsOfPair[pair], imaginaryShifts[sample], times);
      }
      square(times);
      for (int part = 0; part < gram.length; part++) {
        scatter(gram[part], out, part * realShifts.length + sample, times);
      }
    }
  }

  private static void scatter(float[] values, float[][] out, int column, int times) {
    for (int i = 0; i < times; i++) {
      out[i][column] = values[i];
    }
  }

  private void sumRays(int tap, List<Ray> rays, int firstSlot, int stepSlots, int times) {
    for (int ray = 0; ray < rays.size(); ray++) {
      double radiansPerSlot = rays.get(ray).radiansPerSlot();
      turn(
          phasors[2 * ray],
          phasors[2 * ray + 1],
          radiansPerSlot * firstSlot,
          radiansPerSlot * stepSlots,
          times);
    }
    float[] real = new float[2 * rays.size()];
    float[] imaginary = new float[real.length];
    for (int pair = 0; pair < tapGainsOfPair.length; pair++) {
      for (int ray = 0; ray < rays.size(); ray++) {
        float[] gains = rays.get(ray).gains();
        setFactor(real, imaginary, 2 * ray, gains[2 * pair], gains[2 * pair + 1]);
      }
      Lanes.combine(tapGainsOfPair[pair][2 * tap], phasors, real, times);
      Lanes.combine(tapGainsOfPair[pair][2 * tap + 1], phasors, imaginary, times);
    }
  }

  private void square(int n) {
    for (int a = 0; a < ports; a++) {
      for (int b = a; b < ports; b++) {
        for (int rx = 0; rx < rxAntennas; rx++) {
          int x = 2 * (a * rxAntennas + rx);
          int y = 2 * (b * rxAntennas + rx);
          float[] re = gram[a * ports + b];
          float[] im = gram[b * ports + a];
          Lanes.addProducts(
              re,
              rx == 0 ? zeros : re,
              1,
              response[x],
              response[y],
              1,
              response[x + 1],
              response[y + 1],
              n);
          if (a < b) {
            Lanes.addProducts(
                im,
                rx == 0 ? zeros : im,
                1,
                response[x],
                response[y + 1],
                -1,
                response[x + 1],
                response[y],
                n);
          }
        }
      }
    }
  }

  /** Sets the weights that multiply the complex rows {@code i} and {@code i + 1} by re + j·im. */
  private static void setFactor(float[] real, float[] imaginary, int i, float re, float im) {
    real[i] = re;
    real[i + 1] = -im;
    imaginary[i] = im;
    imaginary[i + 1] = re;
  }

  private static void turn(
      float[] cosines, float[] sines, double startRadians, double stepRadians, int n) {
    double stepCos = Math.cos(stepRadians);
    double stepSin = Math.sin(stepRadians);
    double cos = Math.cos(startRadians);
    double sin = Math.sin(startRadians);
    for (int i = 0; i < n; i++) {
      cosines[i] = (float) cos;
      sines[i] = (float) sin;
      double next = cos * stepCos - sin * stepSin;
      sin = cos * stepSin + sin * stepCos;
      cos = next;
    }
  }
}
