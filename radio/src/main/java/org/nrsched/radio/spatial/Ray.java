package org.nrsched.radio.spatial;

import org.nrsched.radio.antenna.Direction;

/**
 * A plane wave between a site and a UE.
 *
 * @param delayS its delay after the first ray
 * @param power its share of the link's power
 * @param departure its direction at the site
 * @param arrival its direction at the UE
 * @param direct whether it is the line of sight
 */
public record Ray(
    double delayS, double power, Direction departure, Direction arrival, boolean direct) {}
