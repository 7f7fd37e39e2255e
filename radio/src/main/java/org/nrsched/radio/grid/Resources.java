package org.nrsched.radio.grid;

import java.util.List;
import org.nrsched.core.nr.Interval;

/**
 * The part of the resource grid that one transmission takes.
 *
 * @param direction who sends
 * @param slot the slot in which the data are sent
 * @param symbols the symbols of that slot
 * @param runs the RBs, as runs of adjacent ones from low to high; type 1 has one run
 * @param dataResPerRb the REs of each RB that carry data
 */
public record Resources(
    LinkDirection direction, int slot, Symbols symbols, List<Interval> runs, int dataResPerRb) {
  public int rbs() {
    int rbs = 0;
    for (Interval run : runs) {
      rbs += run.rbs();
    }
    return rbs;
  }

  /** Returns the REs that carry data on each layer. */
  public int dataRes() {
    return rbs() * dataResPerRb;
  }
}
