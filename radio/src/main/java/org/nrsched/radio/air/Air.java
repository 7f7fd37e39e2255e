package org.nrsched.radio.air;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What each cell sent in the latest slot with data, under one scheduler. It starts silent. */
public final class Air {
  private final boolean uplink;
  private final List<List<Signal>> signals;
  private int slot = -1;

  public Air(int cells, boolean uplink) {
    this.uplink = uplink;
    signals = new ArrayList<>(Collections.nCopies(cells, List.of()));
  }

  /** Cells may do this at the same time, but not while any receives. */
  public void send(int newSlot, int cell, List<Signal> sent) {
    slot = newSlot;
    signals.set(cell, sent);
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
