package org.nrsched.core;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.RbGroups;

/** A grant in reusable form. */
@SuppressWarnings("NullAway.Init") // The allocation fills it in.
final class MutableGrant {
  final BitSet rbgs = new BitSet(Bwp.MAX_RBS);
  Candidate candidate;
  int startRb;
  int rbs;
  int mcs;
  int rank;
  boolean chosen;

  void choose(int layers) {
    rank = layers;
    chosen = true;
  }

  long rbBits(RbGroups groups) {
    return rbgs.isEmpty()
        ? candidate.rbBits(startRb, rbs)
        : rbgs.stream()
            .mapToLong(rbg -> candidate.rbBits(groups.startRb(rbg), groups.rbs(rbg)))
            .sum();
  }

  /** Returns the RBGs of a type-0 grant as digits, or null for type 1. */
  @Nullable String bitmap(RbGroups groups) {
    if (rbgs.isEmpty()) {
      return null;
    }
    byte[] digits = new byte[groups.count()];
    Arrays.fill(digits, (byte) '0');
    for (int rbg = rbgs.nextSetBit(0); rbg >= 0; rbg = rbgs.nextSetBit(rbg + 1)) {
      digits[rbg] = '1';
    }
    return new String(digits, StandardCharsets.ISO_8859_1);
  }
}
