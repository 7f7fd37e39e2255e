package org.nrsched.radio.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Interval;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.RadioLink;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.air.UeLinks;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.antenna.Codebook;
import org.nrsched.radio.antenna.CodebookType;
import org.nrsched.radio.fading.ChannelModel;
import org.nrsched.radio.fading.Correlation;
import org.nrsched.radio.fading.FadingProfile;
import org.nrsched.radio.fading.Multipath;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.fading.TappedDelayLine;
import org.nrsched.radio.grid.Assignments;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.radio.grid.Precoding;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.radio.kernels.OnVectors;
import org.nrsched.radio.propagation.SeedTree;

class IrcReceiverTest {
  private static final int RBS = 40;
  private static final Sampling SAMPLING = new Sampling(new Bwp(0, RBS), 4, 360e3, 1);
  private static final Beam BEAM =
      Codebook.of(new Codebook.Kind(CodebookType.TYPE1, 1, 1, false)).beams(1).get(0);

  @ParameterizedTest
  @EnumSource
  void aSenderWithNoLinkAddsItsMeanPowerWhereItSendsNow(LinkDirection direction) {
    Air air = Air.silent(direction, 2);
    Signal own = signal(ue(0), new Interval(5, 30), 1);
    air.send(0, 1, List.of(signal(ue(1), new Interval(0, 12), 1)));
    air.send(1, 0, List.of(own));
    air.send(
        1,
        1,
        List.of(signal(ue(1), new Interval(14, 6), 1), signal(ue(1), new Interval(30, 10), 3)));

    Matrix sinrs = new IrcReceiver(1, RBS).receive(own, air, 1, Impairments.ideal(1));

    for (int rb = 5; rb < 35; rb++) {
      double expected = rb >= 30 ? 100 / 13.0 : rb >= 14 && rb < 20 ? 20 : 100;
      assertThat((double) sinrs.re(0, rb)).as("RB %d", rb).isCloseTo(expected, within(1e-3));
    }
  }

  @Test
  @ExtendWith(OnVectors.class) // Only vectors write past a piece.
  void aPieceAtTheTopOfTheBandLeavesThoseBelowItAlone() {
    Sampling sampling = new Sampling(new Bwp(0, 48), 4, 360e3, 1);
    Multipath parallel =
        new TappedDelayLine(new FadingProfile(ChannelModel.AWGN, 0, Correlation.LOW, false, 2, 2))
            .draw(0, new SeedTree(1).stream());
    RadioLink link = new RadioLink(parallel, 100, sampling.shifts(parallel.delaysS()), 1, 0, false);
    Beam twoLayers =
        Codebook.of(new Codebook.Kind(CodebookType.TYPE1, 2, 1, false)).beams(2).get(0);
    Signal signal =
        Signal.of(
            new UeLinks(0, new RadioLink[] {link}, Matrix.real(1, 1)),
            Assignments.wholeSlot(
                0, List.of(new Interval(0, 4), new Interval(47, 1)), fixed(twoLayers)),
            sampling,
            1);

    Matrix sinrs =
        new IrcReceiver(2, 48)
            .receive(signal, Air.silent(LinkDirection.DOWNLINK, 1), 0, Impairments.ideal(2));

    for (int rb : new int[] {0, 1, 2, 3, 47}) {
      assertThat(new double[] {sinrs.re(0, rb), sinrs.re(1, rb)})
          .as("RB %d", rb)
          .containsExactly(new double[] {100, 100}, within(1e-3));
    }
  }

  /** It has an SNR of 100 to its own cell, and of 4 to the other. */
  private static UeLinks ue(int cell) {
    Matrix gain = Matrix.packed(1, 1);
    gain.fill(1);
    Multipath flat = Multipath.whole(new double[1], new int[] {0, 1}, new int[1], gain, 1);
    RadioLink[] links = new RadioLink[2];
    links[cell] = new RadioLink(flat, 100, SAMPLING.shifts(flat.delaysS()), 1, 0, false);
    Matrix weakSnrs = Matrix.real(1, 2);
    weakSnrs.set(0, 1 - cell, 4);
    return new UeLinks(cell, links, weakSnrs);
  }

  private static Signal signal(UeLinks ue, Interval rbs, double power) {
    return Signal.of(ue, Assignments.wholeSlot(0, List.of(rbs), fixed(BEAM)), SAMPLING, power);
  }

  private static Precoding fixed(Beam beam) {
    return new Precoding() {
      @Override
      public Beam beam(int subband) {
        return beam;
      }

      @Override
      public int coPhase(int subband) {
        return 0;
      }
    };
  }
}
