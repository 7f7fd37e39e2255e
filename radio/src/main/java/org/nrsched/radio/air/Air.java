package org.nrsched.radio.air;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.radio.kernels.Band;

/**
 * What each cell sent in the latest slot with data, in one direction and under one scheduler. It
 * starts silent.
 */
public abstract sealed class Air permits DownlinkAir, UplinkAir {
  private final List<List<Signal>> signals;
  private int slot = -1;

  Air(int cells) {
    signals = new ArrayList<>(Collections.nCopies(cells, List.of()));
  }

  public static Air silent(LinkDirection direction, int cells) {
    return switch (direction) {
      case DOWNLINK -> new DownlinkAir(cells);
      case UPLINK -> new UplinkAir(cells);
    };
  }

  /** Returns a downlink on which every cell sends noise at full power, and never anything else. */
  public static Air fullDownlink(int cells) {
    return new DownlinkAir(cells).atFullPower();
  }

  /** Cells may send at the same time, but not while any cell receives. */
  public void send(int newSlot, int cell, List<Signal> sent) {
    slot = newSlot;
    signals.set(cell, sent);
  }

  public int slot() {
    return slot;
  }

  public int cells() {
    return signals.size();
  }

  public List<Signal> signals(int cell) {
    return signals.get(cell);
  }

  public abstract LinkDirection direction();

  /** Returns whether all UEs of a cell share one receiver, and so meet the same interference. */
  public abstract boolean hasOneReceiverPerCell();

  /**
   * Returns the link over which another cell's signal interferes with a UE's own, or null if only
   * its mean power counts.
   */
  public abstract @Nullable RadioLink interferingLink(UeLinks own, int cell, Signal signal);

  /** Sets some samples of a row to the summed mean power of the signals that have no such link. */
  public abstract void sumWeakPowers(Band wholeBand, UeLinks own, int firstSample, int endSample);
}
