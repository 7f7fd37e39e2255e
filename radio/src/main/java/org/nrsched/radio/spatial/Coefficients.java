package org.nrsched.radio.spatial;

import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.nrsched.radio.antenna.Antenna;
import org.nrsched.radio.antenna.Orientation;
import org.nrsched.radio.antenna.Panel;
import org.nrsched.radio.fading.Multipath;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.Phasors;

/**
 * Gives each ray its polarisation and phases, and its gain on every pair of ports (TR 38.901 7.5,
 * steps 9 to 11).
 */
public final class Coefficients {
  private final Scattering scattering;
  private final Antenna gnb;
  private final Handset ue;
  private final List<Ray> rays;
  private final UniformRandomProvider random;
  private final NormalizedGaussianSampler normal;

  /** A ray's polarisation matrix: the real and imaginary parts of θθ, θφ, φθ and φφ. */
  private final double[] polarisation = new double[8];

  private Coefficients(Scattering scattering, Antenna gnb, Handset ue) {
    this.scattering = scattering;
    this.gnb = gnb;
    this.ue = ue;
    rays = scattering.rays();
    random = scattering.seeds().branch(0).stream();
    normal = ZigguratSampler.NormalizedGaussian.of(random);
  }

  /** Returns the channel, divided by its {@link Scattering#gains mean gain}. */
  public static Multipath of(Scattering scattering, Antenna gnb, Handset ue, boolean uplink) {
    return new Coefficients(scattering, gnb, ue).multipath(uplink);
  }

  private Multipath multipath(boolean uplink) {
    Panel panel = gnb.panel();
    double meanGain = scattering.gains(List.of(gnb), ue.panel())[0];
    Matrix outer = Matrix.packed(ue.panel().ports() * panel.slantsDeg().size(), rays.size());
    Matrix inner = Matrix.packed(rays.size(), panel.positions());
    for (int index = 0; index < rays.size(); index++) {
      Ray ray = rays.get(index);
      Orientation.View departure = gnb.orientation().view(ray.departure());
      for (int position = 0; position < panel.positions(); position++) {
        int angle = Phasors.angle(panel.phaseCycles(position, departure));
        inner.set(index, position, Phasors.cos(angle), Phasors.sin(angle));
      }
      drawPolarisation(
          ray,
          sqrt(
              ray.power()
                  * gnb.rayGain(ray.departure().zenithDeg(), ray.departure().azimuthDeg())
                  / meanGain));
      couple(outer.columns(index, 1), departure, ue.orientation().view(ray.arrival()));
    }
    int[] firstRays =
        IntStream.rangeClosed(0, rays.size())
            .filter(
                i -> i == 0 || i == rays.size() || rays.get(i).delayS() > rays.get(i - 1).delayS())
            .toArray();
    return new Multipath(
            Arrays.stream(firstRays, 0, firstRays.length - 1)
                .mapToDouble(i -> rays.get(i).delayS())
                .toArray(),
            firstRays,
            rays.stream().mapToInt(ray -> ue.anglePerSlot(ray.arrival())).toArray(),
            outer,
            inner,
            uplink ? ue.panel().ports() : panel.ports(),
            !uplink)
        .multipliedOutIfSmall();
  }

  /** The direct ray's phase is the distance in wavelengths, which is as good as random. */
  private void drawPolarisation(Ray ray, double amplitude) {
    double leak =
        ray.direct()
            ? 0
            : Math.exp(
                -Math.log(10)
                    / 20
                    * (scattering.crossPolarDb()
                        + scattering.crossPolarSigmaDb() * normal.sample()));
    int first = random.nextInt();
    for (int entry = 0; entry < 4; entry++) {
      int phase = entry == 0 ? first : ray.direct() ? first + Phasors.angle(0.5) : random.nextInt();
      double size = entry == 0 || entry == 3 ? amplitude : amplitude * leak;
      polarisation[2 * entry] = size * Phasors.cos(phase);
      polarisation[2 * entry + 1] = size * Phasors.sin(phase);
    }
  }

  /** Writes F_ueᵀ·X·F_gnb, with the phase of the UE's position, to the rows port·slants + slant. */
  private void couple(Matrix out, Orientation.View departure, Orientation.View arrival) {
    List<Double> slantsDeg = gnb.panel().slantsDeg();
    int positions = ue.panel().positions();
    for (int row = 0; row < out.rows(); row++) {
      int port = row / slantsDeg.size();
      int txSlant = Phasors.angle(slantsDeg.get(row % slantsDeg.size()) / 360);
      int rxSlant = Phasors.angle(ue.panel().slantsDeg().get(port / positions) / 360);
      double txTheta = departure.thetaField(Phasors.cos(txSlant), Phasors.sin(txSlant));
      double txPhi = departure.phiField(Phasors.cos(txSlant), Phasors.sin(txSlant));
      double rxTheta = arrival.thetaField(Phasors.cos(rxSlant), Phasors.sin(rxSlant));
      double rxPhi = arrival.phiField(Phasors.cos(rxSlant), Phasors.sin(rxSlant));
      double[] x = polarisation;
      double re =
          rxTheta * (x[0] * txTheta + x[2] * txPhi) + rxPhi * (x[4] * txTheta + x[6] * txPhi);
      double im =
          rxTheta * (x[1] * txTheta + x[3] * txPhi) + rxPhi * (x[5] * txTheta + x[7] * txPhi);
      int arrayPhase = Phasors.angle(ue.panel().phaseCycles(port % positions, arrival));
      out.set(
          row,
          0,
          re * Phasors.cos(arrayPhase) - im * Phasors.sin(arrayPhase),
          re * Phasors.sin(arrayPhase) + im * Phasors.cos(arrayPhase));
    }
  }
}
