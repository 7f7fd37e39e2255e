package org.nrsched.radio.spatial;

import org.apache.commons.rng.UniformRandomProvider;
import org.nrsched.radio.antenna.Direction;
import org.nrsched.radio.antenna.Orientation;
import org.nrsched.radio.antenna.Panel;
import org.nrsched.radio.kernels.Phasors;

/**
 * A UE's antennas, and how it moves.
 *
 * @param panel its antennas
 * @param orientation how it is held
 * @param headingDeg its direction of travel
 * @param normalisedDoppler its largest Doppler shift times the slot's duration
 */
public record Handset(
    Panel panel, Orientation orientation, double headingDeg, double normalisedDoppler) {
  /**
   * Draws a uniform bearing and direction of travel. The UE is upright: the tilt of 90° in TR
   * 38.901 7.8 is read as a zenith angle.
   */
  public static Handset draw(Panel panel, double normalisedDoppler, UniformRandomProvider random) {
    return new Handset(
        panel,
        new Orientation(360 * random.nextDouble(), 0, 0),
        360 * random.nextDouble(),
        normalisedDoppler);
  }

  /** Returns a ray's Doppler phase step in a slot, as an angle of {@link Phasors}. */
  int anglePerSlot(Direction arrival) {
    return Phasors.angle(
        normalisedDoppler
            * Phasors.sin(Phasors.angle(arrival.zenithDeg() / 360))
            * Phasors.cos(Phasors.angle((arrival.azimuthDeg() - headingDeg) / 360)));
  }
}
