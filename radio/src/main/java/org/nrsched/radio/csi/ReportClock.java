package org.nrsched.radio.csi;

/**
 * When the channel is measured.
 *
 * @param firstSlot the slot of report 0, which may be before the drop's first
 * @param periodSlots slots between reports
 * @param reportsPerRank reports between choices of the rank and the wideband beam
 */
public record ReportClock(int firstSlot, int periodSlots, int reportsPerRank) {
  /** Returns the newest report that was measured by a slot. */
  public int reportBy(int slot) {
    return (slot - firstSlot) / periodSlots;
  }

  public int measuredSlot(int report) {
    return firstSlot + report * periodSlots;
  }

  public boolean choosesRank(int report) {
    return report % reportsPerRank == 0;
  }
}
