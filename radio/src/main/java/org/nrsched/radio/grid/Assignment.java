package org.nrsched.radio.grid;

/**
 * A complete transmission of one transport block. Once it is made, nothing needs the CSI report
 * that led to it.
 *
 * @param ue the UE's index in the drop
 * @param resources the direction, the slot, the symbols and the RBs
 * @param mcs the index in the MCS table
 * @param tbsBits the transport block size
 * @param precoding the precoder, which also gives the rank
 * @param powerShare the share of the sender's full power per RB that each RB gets
 * @param harqProcess the number of the HARQ process; 0 on an ideal link
 * @param transmission 1 for the block's first transmission, 2 for its second, and so on
 * @param dci the DCI that announces the assignment
 */
public record Assignment(
    int ue,
    Resources resources,
    int mcs,
    int tbsBits,
    Precoding precoding,
    double powerShare,
    int harqProcess,
    int transmission,
    Dci dci) {
  public int slot() {
    return resources.slot();
  }

  public int rbs() {
    return resources.rbs();
  }

  public int rank() {
    return precoding.rank();
  }

  public boolean isRetransmission() {
    return transmission > 1;
  }
}
