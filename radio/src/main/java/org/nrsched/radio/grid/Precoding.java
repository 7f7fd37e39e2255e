package org.nrsched.radio.grid;

import org.nrsched.radio.antenna.Beam;

/** The precoder that a sender uses on each subband. */
public interface Precoding {
  Beam beam(int subband);

  int coPhase(int subband);

  default int rank() {
    return beam(0).rank();
  }
}
