package org.nrsched.radio.spatial;

import static java.lang.Math.sqrt;

import org.apache.commons.rng.UniformRandomProvider;
import org.nrsched.radio.kernels.Phasors;
import org.nrsched.radio.layout.Position;

/**
 * A unit Gaussian at every place, with a correlation of e^(−distance / decorrelation). It is a sum
 * of plane waves.
 */
final class GaussianField {
  private static final int WAVES = 32;

  private final double[] cyclesPerMx = new double[WAVES];
  private final double[] cyclesPerMy = new double[WAVES];
  private final int[] phases = new int[WAVES];

  GaussianField(double decorrelationM, UniformRandomProvider random) {
    for (int wave = 0; wave < WAVES; wave++) {
      // The spectrum of this correlation has a share 1/√(1 + k²d²) of its power above the
      // wavenumber k.
      double above = (wave + 1 - random.nextDouble()) / WAVES;
      double cyclesPerM = sqrt(1 / (above * above) - 1) / decorrelationM / (2 * Math.PI);
      int heading = random.nextInt();
      cyclesPerMx[wave] = cyclesPerM * Phasors.cos(heading);
      cyclesPerMy[wave] = cyclesPerM * Phasors.sin(heading);
      phases[wave] = random.nextInt();
    }
  }

  double at(Position place) {
    double sum = 0;
    for (int wave = 0; wave < WAVES; wave++) {
      sum +=
          Phasors.cos(
              phases[wave]
                  + Phasors.angle(cyclesPerMx[wave] * place.xM() + cyclesPerMy[wave] * place.yM()));
    }
    return sum * sqrt(2.0 / WAVES);
  }
}
