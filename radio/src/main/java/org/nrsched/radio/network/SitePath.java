package org.nrsched.radio.network;

import org.jspecify.annotations.Nullable;
import org.nrsched.radio.spatial.Geometry;
import org.nrsched.radio.spatial.Scattering;

/**
 * What a site's sectors share of the way to a UE.
 *
 * @param geometry its two ends, with the site's nearest image
 * @param lossDb path loss, penetration and shadowing
 * @param scattering its clusters, if the channel has rays
 */
public record SitePath(Geometry geometry, double lossDb, @Nullable Scattering scattering) {}
