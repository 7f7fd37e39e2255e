package org.nrsched.radio.channel;

import org.nrsched.core.Grid;
import org.nrsched.radio.csi.CsiConfig;
import org.nrsched.radio.fading.FadingProfile;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.receiver.Impairments;

/**
 * What the channels of a cell's UEs have in common.
 *
 * @param grid the grid of a whole slot
 * @param fading the statistics of their fading
 * @param sampling where they are computed
 * @param csi what is reported of them
 * @param impairments what the receiver loses
 */
public record ChannelConfig(
    Grid grid, FadingProfile fading, Sampling sampling, CsiConfig csi, Impairments impairments) {}
