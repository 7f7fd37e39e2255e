package org.nrsched.radio.control;

import java.util.Arrays;
import org.nrsched.core.control.Coreset;
import org.nrsched.radio.grid.Dci;

/**
 * The REG bundles on which each cell sends DCIs in the current slot, under one scheduler. All cells
 * have their CORESET on the same RBs. Cells may send at the same time, but not while any receives.
 */
public final class ControlAir {
  private final boolean[][] isBusy;

  public ControlAir(int cells, Coreset coreset) {
    isBusy = new boolean[cells][coreset.bundles()];
  }

  public void silence(int cell) {
    Arrays.fill(isBusy[cell], false);
  }

  public void send(int cell, Coreset coreset, Dci dci) {
    int first = dci.firstCce() * coreset.bundlesPerCce();
    for (int x = first; x < first + dci.level() * coreset.bundlesPerCce(); x++) {
      isBusy[cell][coreset.bundle(x)] = true;
    }
  }

  /** Returns the mean power that a UE gets from the other cells on a bundle, relative to noise. */
  double interference(ControlLink link, int ownCell, int bundle) {
    double sum = 0;
    for (int cell = 0; cell < isBusy.length; cell++) {
      if (cell != ownCell && isBusy[cell][bundle]) {
        sum += link.neighbourSnr(cell);
      }
    }
    return sum;
  }
}
