package org.nrsched.radio.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.core.internal.Decibels;
import org.nrsched.core.nr.Mcs;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Tbs;

class SoftBufferTest {
  /** 64QAM at rate 873/1024 needs 17.35 dB, and at half of that rate 8.7 dB. */
  @ParameterizedTest
  @CsvSource({"CHASE, 14.35", "INCREMENTAL, 8.7"})
  void twoTransmissionsDoubleThePowerOrHalveTheCodeRate(Combining combining, double neededDb) {
    Codeword codeword = new Codeword(McsTable.QAM256.mcs(19), 8064, 1581);
    assertThat(errorRate(combining, codeword, neededDb - 0.3, neededDb - 0.3)).isGreaterThan(0.9);
    assertThat(errorRate(combining, codeword, neededDb + 0.3, neededDb + 0.3)).isLessThan(0.1);
  }

  @Test
  void halfOfACopyGainsHalfOfThreeDecibelsAtAHighSinr() {
    Codeword codeword = new Codeword(McsTable.QAM256.mcs(19), 8064, 1581);
    SoftBuffer buffer = new SoftBuffer(Combining.CHASE, codeword);
    buffer.add(38, 1);
    buffer.add(38, 0.5);
    assertThat(buffer.errorRate())
        .isCloseTo(codeword.errorRate(Math.sqrt(39 * 77) - 1), within(1e-9))
        .isBetween(0.01, 0.99);
  }

  @Test
  void belowTheMotherCodesRateNewBitsAreOnlyRepeats() {
    Codeword codeword = new Codeword(McsTable.QAM256.mcs(0), 1000, 4335);
    assertThat(errorRate(Combining.INCREMENTAL, codeword, -8, -12))
        .isBetween(0.01, 0.99)
        .isCloseTo(errorRate(Combining.CHASE, codeword, -8, -12), within(1e-9));
  }

  @Property(tries = 500, seed = "1")
  void incrementalRedundancyIsNeverWorseThanChaseCombining(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Mcs mcs = McsTable.QAM256.mcs(random.nextInt(28));
    int rbs = random.nextInt(1, 100);
    Codeword codeword = new Codeword(mcs, Tbs.bits(mcs, 144, rbs, 1), 144 * rbs);
    double[] sinrsDb =
        random.doubles(3, -15, 0).map(db -> db + Decibels.of(codeword.neededSinr(0.5))).toArray();
    assertThat(errorRate(Combining.INCREMENTAL, codeword, sinrsDb))
        .isLessThanOrEqualTo(errorRate(Combining.CHASE, codeword, sinrsDb) + 0.02);
  }

  private static double errorRate(Combining combining, Codeword codeword, double... sinrsDb) {
    SoftBuffer buffer = new SoftBuffer(combining, codeword);
    Arrays.stream(sinrsDb).forEach(db -> buffer.add(Decibels.toLinear(db), 1));
    return buffer.errorRate();
  }
}
