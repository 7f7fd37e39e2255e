package org.nrsched.radio.air;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.nrsched.core.nr.Bwp;
import org.nrsched.radio.kernels.Band;

/** What each cell sent in the latest slot with data, under one scheduler. It starts silent. */
public final class Air {
  private final boolean uplink;
  private final List<List<Signal>> signals;

  /** By cell, on a downlink with neighbours. */
  private final Band powers;

  private int slot = -1;

  public Air(int cells, boolean uplink) {
    this.uplink = uplink;
    signals = new ArrayList<>(Collections.nCopies(cells, List.of()));
    powers = Band.real(uplink || cells == 1 ? 0 : cells, 0, Bwp.MAX_RBS);
  }

  /** Cells may do this at the same time, but not while any receives. */
  public void send(int newSlot, int cell, List<Signal> sent) {
    slot = newSlot;
    if (powers.rows() > 0) {
      for (Signal signal : signals.get(cell)) {
        signal.clearPowers(powers.row(cell));
      }
      for (Signal signal : sent) {
        signal.addPowers(powers.row(cell), 1);
      }
    }
    signals.set(cell, sent);
  }

  /** Returns a row for each cell of a downlink, with the power that it sends on each sample. */
  public Band powers() {
    return powers;
  }

  public boolean isUplink() {
    return uplink;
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
}
