package org.nrsched.radio.network;

import org.jspecify.annotations.Nullable;
import org.nrsched.radio.spatial.Geometry;
import org.nrsched.radio.spatial.Scattering;

/**
 * The path between a site and a UE, which all the site's sectors share.
 *
 * @param geometry the path's two ends; under wrap-around, the site's nearest image
 * @param lossDb path loss, penetration and shadowing
 * @param scattering its clusters, if the channel has rays
 */
public record SitePath(Geometry geometry, double lossDb, @Nullable Scattering scattering) {}
