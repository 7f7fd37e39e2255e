package org.nrsched.sim.deployment;

import org.jspecify.annotations.Nullable;
import org.nrsched.radio.channel.Attachment;
import org.nrsched.sim.stats.DropResult;

/**
 * One UE, placed.
 *
 * @param attachment what the radio needs of the UE
 * @param location what the results keep of the UE; null without a network
 */
public record Placement(Attachment attachment, DropResult.@Nullable Location location) {}
