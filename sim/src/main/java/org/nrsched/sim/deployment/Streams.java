package org.nrsched.sim.deployment;

import org.apache.commons.rng.UniformRandomProvider;
import org.nrsched.core.control.SearchSpace;
import org.nrsched.core.internal.Seeds;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.propagation.SeedTree;

/** A UE's own random streams. They depend on the seed and the UE alone, not on the load. */
public record Streams(int seed, int ue) implements UeChannel.Draws {
  public UniformRandomProvider position() {
    return stream(0);
  }

  @Override
  public UniformRandomProvider fading() {
    return stream(1);
  }

  public UniformRandomProvider traffic(int flow) {
    return stream(flow == 0 ? 2 : 100 + flow);
  }

  /** Returns the uniform number that decides a block in this slot, whichever scheduler sent it. */
  public double blockErrorDraw(int slot) {
    return uniform(3, slot);
  }

  /** Returns the uniform number that decides the DCI for a data slot, under every scheduler. */
  public double dciMissDraw(int dataSlot) {
    return uniform(7, dataSlot);
  }

  /**
   * Returns the UE's C-RNTI. Two UEs may share one, since it only feeds the search space's hash.
   */
  public int rnti() {
    return 1 + Math.floorMod(key(8), SearchSpace.MAX_RNTI);
  }

  @Override
  public long precoderDraw(int slot, int subband) {
    return Seeds.mix(Seeds.mix(key(4), slot), subband);
  }

  /** Returns the random streams of the UE's paths to the sites. */
  public SeedTree paths() {
    return new SeedTree(key(5));
  }

  /** Returns the random streams of the UE's orientation and of its fading towards other cells. */
  public SeedTree others() {
    return new SeedTree(key(6));
  }

  private double uniform(int purpose, int slot) {
    return (Seeds.mix(key(purpose), slot) >>> 11) * 0x1p-53;
  }

  private UniformRandomProvider stream(int purpose) {
    return new SeedTree(key(purpose)).stream();
  }

  private long key(int purpose) {
    return Seeds.mix(Seeds.mix(seed, ue), purpose);
  }
}
