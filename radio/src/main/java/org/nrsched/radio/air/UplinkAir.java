package org.nrsched.radio.air;

import org.jspecify.annotations.Nullable;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.radio.kernels.Band;

/** The air of an uplink, where a gNB hears the other cells' UEs. */
final class UplinkAir extends Air {
  UplinkAir(int cells) {
    super(cells);
  }

  @Override
  public LinkDirection direction() {
    return LinkDirection.UPLINK;
  }

  @Override
  public boolean hasOneReceiverPerCell() {
    return true;
  }

  @Override
  public @Nullable RadioLink interferingLink(UeLinks own, int cell, Signal signal) {
    return signal.ue().links()[own.cell()];
  }

  @Override
  public void sumWeakPowers(Band wholeBand, UeLinks own, int firstSample, int endSample) {
    wholeBand.clear();
    for (int cell = 0; cell < cells(); cell++) {
      for (Signal signal : signals(cell)) {
        signal.addPowers(wholeBand, signal.ue().weakSnrs().re(0, own.cell()));
      }
    }
  }
}
