package org.nrsched.radio.grid;

/**
 * The downlink control information (DCI) that announces an assignment.
 *
 * @param slot the slot in which the gNB sends it
 * @param frequencyFieldBits the width of the field that names the RBs
 */
public record Dci(int slot, int frequencyFieldBits) {}
