package org.nrsched.sim.traffic;

/** An arrival, which all schedulers share. */
public final class Packet {
  private final int arrivalSlot;
  private final int bits;
  private boolean beyondChannel;

  public Packet(int arrivalSlot, int bits) {
    this.arrivalSlot = arrivalSlot;
    this.bits = bits;
  }

  public int arrivalSlot() {
    return arrivalSlot;
  }

  public int bits() {
    return bits;
  }

  /** Returns whether the packet would have been lost even with the whole band for its UE. */
  public boolean isBeyondChannel() {
    return beyondChannel;
  }

  public void markBeyondChannel() {
    beyondChannel = true;
  }
}
