package org.nrsched.radio.air;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.radio.antenna.Beam;
import org.nrsched.radio.antenna.Precoders;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.grid.Precoding;
import org.nrsched.radio.kernels.AntennaKernels;
import org.nrsched.radio.kernels.Band;
import org.nrsched.radio.kernels.Matrix;

/**
 * An assignment on the air.
 *
 * @param ue the links of its UE
 * @param rank the number of layers
 * @param power the power on each RB, relative to the power that the UE's links are scaled to
 * @param pieces the stretches of the band, from low to high
 */
public record Signal(UeLinks ue, int rank, double power, List<Piece> pieces) {
  /**
   * Samples that share a beam's directions.
   *
   * @param directions as a {@link Beam} has them
   * @param weights each sample's precoder, as {@link AntennaKernels#precode} takes it; 0 in gaps
   * @param powers each sample's power
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Piece(@Nullable Matrix directions, Band weights, float[] powers) {
    public int firstSample() {
      return weights.firstSample();
    }

    public int endSample() {
      return weights.endSample();
    }
  }

  /**
   * {@code power} is the power on each RB, relative to the power that the UE's links are scaled to.
   */
  public static Signal of(UeLinks ue, Assignment assignment, Sampling sampling, double power) {
    Precoding precoding = assignment.precoding();
    RbGroups groups = sampling.samples();
    int[] samples = new int[groups.count()];
    int count = 0;
    for (Interval run : assignment.resources().runs()) {
      int first = Math.max(groups.groupOf(run.startRb()), count == 0 ? 0 : samples[count - 1] + 1);
      for (int sample = first; groups.startRb(sample) < run.endRb(); sample++) {
        samples[count++] = sample;
      }
    }
    List<Piece> pieces = new ArrayList<>(1);
    for (int first = 0, end = 1; first < count; first = end++) {
      Matrix directions = precoding.beam(sampling.subbandOf(samples[first])).directions();
      // A gap within one vector costs less than another piece.
      while (end < count
          && samples[end] - samples[end - 1] <= Matrix.LANES
          && Objects.equals(
              directions, precoding.beam(sampling.subbandOf(samples[end])).directions())) {
        end++;
      }
      pieces.add(piece(Arrays.copyOfRange(samples, first, end), sampling, precoding, power));
    }
    return new Signal(ue, assignment.rank(), power, pieces);
  }

  /** Adds the signal's power on each sample, times a gain, to a real row of the whole band. */
  public void addPowers(Band sum, float gain) {
    for (Piece piece : pieces) {
      for (int i = 0; i < piece.powers.length; i++) {
        sum.values()[sum.at(0, piece.firstSample() + i)] += gain * piece.powers[i];
      }
    }
  }

  void clearPowers(Band sum) {
    for (Piece piece : pieces) {
      for (int sample = piece.firstSample(); sample < piece.endSample(); sample++) {
        sum.set(0, sample, 0);
      }
    }
  }

  private static Piece piece(int[] samples, Sampling sampling, Precoding precoding, double power) {
    Beam first = precoding.beam(sampling.subbandOf(samples[0]));
    int ports = first.precoders().ports();
    float[] powers = new float[samples[samples.length - 1] + 1 - samples[0]];
    Band weights = Band.complex(first.rank() * ports, samples[0], samples[0] + powers.length);
    float amplitude = (float) Math.sqrt(power);
    float[] values = weights.values();
    for (int sample : samples) {
      int subband = sampling.subbandOf(sample);
      Precoders precoders = precoding.beam(subband).precoders();
      float[] parts = precoders.conjugate(precoding.coPhase(subband));
      for (int part = 0, to = weights.at(0, sample);
          part < parts.length;
          part += 2, to += 2 * Matrix.LANES) {
        values[to] = amplitude * parts[part];
        values[to + Matrix.LANES] = amplitude * parts[part + 1];
      }
      powers[sample - samples[0]] = (float) (power * precoders.power());
    }
    return new Piece(first.directions(), weights, powers);
  }
}
