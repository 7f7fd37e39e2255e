package org.nrsched.sim.channel;

import java.util.List;

/**
 * Computes HᴴH, all that MMSE needs of the channel, for a block of reports on every sample of the
 * band. Lanes run over time, so a ray's gain and a tap's phase shift are plain numbers.
 *
 * <p>A Hermitian matrix is ports² real parts: the real part of (a, b) at a·ports + b for a ≤ b, and
 * its imaginary part at b·ports + a.
 */
final class GramKernel {
  private final Air air;
  private final int ports;
  private final int rxAntennas;
  private final float[] zeros;
  private final float[][] phasors;
  private final float[][][] tapGainsOfPair;
  private final float[][] realShifts;
  private final float[][] imaginaryShifts;
  private final float[][] response;
  private final float[][][] gramOfSample;

  GramKernel(Air air, int maxReports) {
    this.air = air;
    ports = air.codebook.ports();
    rxAntennas = air.scenario.rxAntennas();
    int tapTerms = Lanes.padded(air.tapShifts[0].length);
    zeros = new float[maxReports];
    phasors = new float[2 * Fading.RAYS_PER_TAP][maxReports];
    tapGainsOfPair = new float[ports * rxAntennas][tapTerms][maxReports];
    response = new float[2 * ports * rxAntennas][maxReports];
    gramOfSample = new float[air.samples.count()][ports * ports][maxReports];
    realShifts = new float[air.samples.count()][tapTerms];
    imaginaryShifts = new float[air.samples.count()][tapTerms];
    for (int sample = 0; sample < air.samples.count(); sample++) {
      double[] shifts = air.tapShifts[sample];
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

  void compute(Fading fading, int firstReport, int reports) {
    for (int tap = 0; tap < fading.taps().size(); tap++) {
      sumRays(tap, fading.taps().get(tap).rays(), firstReport, reports);
    }
    for (int sample = 0; sample < gramOfSample.length; sample++) {
      for (int pair = 0; pair < tapGainsOfPair.length; pair++) {
        Lanes.combine(response[2 * pair], tapGainsOfPair[pair], realShifts[sample], reports);
        Lanes.combine(
            response[2 * pair + 1], tapGainsOfPair[pair], imaginaryShifts[sample], reports);
      }
      square(gramOfSample[sample], reports);
    }
  }

  /** Copies every {@code stride}-th report from {@code first} into lanes sample·count + i. */
  void gather(float[][] gram, int first, int stride, int count) {
    for (int sample = 0; sample < gramOfSample.length; sample++) {
      for (int part = 0; part < gram.length; part++) {
        float[] from = gramOfSample[sample][part];
        float[] to = gram[part];
        if (stride == 1) {
          System.arraycopy(from, first, to, sample * count, count);
        } else {
          for (int i = 0; i < count; i++) {
            to[sample * count + i] = from[first + i * stride];
          }
        }
      }
    }
  }

  private void sumRays(int tap, List<Fading.Ray> rays, int firstReport, int reports) {
    for (int ray = 0; ray < rays.size(); ray++) {
      double radiansPerSlot = rays.get(ray).radiansPerSlot();
      turn(
          phasors[2 * ray],
          phasors[2 * ray + 1],
          radiansPerSlot * air.measuredSlot(firstReport),
          radiansPerSlot * air.scenario.csi().periodSlots(),
          reports);
    }
    float[] real = new float[Lanes.padded(2 * rays.size())];
    float[] imaginary = new float[real.length];
    for (int pair = 0; pair < tapGainsOfPair.length; pair++) {
      for (int ray = 0; ray < rays.size(); ray++) {
        float[] gains = rays.get(ray).gains();
        setFactor(real, imaginary, 2 * ray, gains[2 * pair], gains[2 * pair + 1]);
      }
      Lanes.combine(tapGainsOfPair[pair][2 * tap], phasors, real, reports);
      Lanes.combine(tapGainsOfPair[pair][2 * tap + 1], phasors, imaginary, reports);
    }
  }

  private void square(float[][] gram, int n) {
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
