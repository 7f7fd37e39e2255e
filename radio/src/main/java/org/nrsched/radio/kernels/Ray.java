package org.nrsched.radio.kernels;

/**
 * A plane wave.
 *
 * @param radiansPerSlot its Doppler shift
 * @param gains the real and the imaginary part for each pair, tx·rxAntennas + rx
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Ray(double radiansPerSlot, float[] gains) {}
