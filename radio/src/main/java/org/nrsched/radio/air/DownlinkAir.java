package org.nrsched.radio.air;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.nr.Bwp;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Kernels;

/** The air of a downlink, where a UE hears the other cells' gNBs. */
final class DownlinkAir extends Air {
  /** A row for each cell, with the power that it sends on each sample. A lone cell needs none. */
  private final Band powers;

  DownlinkAir(int cells) {
    super(cells);
    powers = Band.real(cells == 1 ? 0 : cells, 0, Bwp.MAX_RBS);
  }

  DownlinkAir atFullPower() {
    Arrays.fill(powers.values(), 1);
    return this;
  }

  @Override
  public void send(int newSlot, int cell, List<Signal> sent) {
    if (powers.rows() > 0) {
      for (Signal signal : signals(cell)) {
        signal.clearPowers(powers.row(cell));
      }
      for (Signal signal : sent) {
        signal.addPowers(powers.row(cell), 1);
      }
    }
    super.send(newSlot, cell, sent);
  }

  @Override
  public LinkDirection direction() {
    return LinkDirection.DOWNLINK;
  }

  @Override
  public boolean hasOneReceiverPerCell() {
    return false;
  }

  @Override
  public @Nullable RadioLink interferingLink(UeLinks own, int cell, Signal signal) {
    return own.links()[cell];
  }

  @Override
  public void sumWeakPowers(Band wholeBand, UeLinks own, int firstSample, int endSample) {
    Kernels.fastest()
        .real()
        .multiply(wholeBand.samples(firstSample, endSample), own.weakSnrs(), powers);
  }
}
