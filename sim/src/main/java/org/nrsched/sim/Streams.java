package org.nrsched.sim;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.nrsched.core.internal.Seeds;
import org.nrsched.radio.channel.UeChannel;

/** A UE's own random streams. They depend on the seed and the UE alone, not on the load. */
public record Streams(int seed, int ue) implements UeChannel.Draws {
  public UniformRandomProvider position() {
    return stream(0);
  }

  @Override
  public UniformRandomProvider fading() {
    return stream(1);
  }

  public UniformRandomProvider traffic() {
    return stream(2);
  }

  /** Returns the uniform number that decides a block in this slot, whichever scheduler sent it. */
  public double blockErrorDraw(int slot) {
    return (Seeds.mix(key(3), slot) >>> 11) * 0x1p-53;
  }

  @Override
  public long precoderDraw(int slot, int subband) {
    return Seeds.mix(Seeds.mix(key(4), slot), subband);
  }

  private UniformRandomProvider stream(int purpose) {
    long key = key(purpose);
    return RandomSource.XO_RO_SHI_RO_128_PP.create(
        new long[] {Seeds.mix(key, 0), Seeds.mix(key, 1)});
  }

  private long key(int purpose) {
    return Seeds.mix(Seeds.mix(seed, ue), purpose);
  }
}
