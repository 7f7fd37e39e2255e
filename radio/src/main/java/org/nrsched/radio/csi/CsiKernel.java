package org.nrsched.radio.csi;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.nrsched.radio.antenna.Codebook;
import org.nrsched.radio.fading.Fading;
import org.nrsched.radio.fading.FadingProfile;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.kernels.Lanes;
import org.nrsched.radio.kernels.MmseKernel;
import org.nrsched.radio.receiver.Impairments;

/**
 * Turns a block of one UE's channel into reports: for each rank the beam with the most mutual
 * information, of those the one whose CQI carries most, and then the co-phases and the CQI. One
 * instance serves all the UEs of a drop in turn; it is not thread-safe.
 */
public final class CsiKernel {
  /** Beams nearer than this in wideband mutual information tie, and the first one wins. */
  public static final double TIE_NATS = 1e-4;

  private static final int CHUNK_LANES = 700;

  private final CsiConfig config;
  private final Codebook codebook;
  private final Sampling sampling;
  private final Impairments impairments;
  private final int samples;
  private final int chunkReports;
  private final GramTrack grams;
  private final MmseKernel mmse;
  private final CoPhases coPhases;
  private final CqiMeter meter;

  private final float[][] layerErrors;

  /** By layer, co-phase and lane. */
  private final float[][][] layerSinrs;

  private final double[] sinrs;
  private final byte[] chosenCoPhases;
  private final byte[] cqi;

  public CsiKernel(
      CsiConfig config,
      FadingProfile profile,
      Sampling sampling,
      CqiScale scale,
      Impairments impairments) {
    this.config = config;
    this.sampling = sampling;
    this.impairments = impairments;
    codebook = config.codebook(profile.txAntennas());
    samples = sampling.samples().count();
    chunkReports = Math.max(1, CHUNK_LANES / samples);
    int lanes = chunkReports * samples;
    grams = new GramTrack(profile, sampling, config.clock());
    mmse = new MmseKernel(codebook.columns(), lanes);
    coPhases = new CoPhases(sampling, config.format() == CqiFormat.WIDEBAND, lanes);
    meter = new CqiMeter(config.format(), sampling, scale);
    layerErrors = new float[config.maxRank()][lanes];
    layerSinrs = new float[config.maxRank()][CoPhases.MOST][lanes];
    sinrs = new double[samples * config.maxRank()];
    chosenCoPhases = new byte[sampling.subbands().count()];
    cqi = new byte[meter.cqiCount()];
  }

  /** Returns the codebook that its reports refer to. */
  public Codebook codebook() {
    return codebook;
  }

  public ReportBlock newBlock() {
    return new ReportBlock(grams.blockReports(), cqi.length, chosenCoPhases.length);
  }

  /**
   * Replaces the block's reports with the next ones. {@code draws} has a random number for each.
   */
  public void advance(
      ReportBlock block, Fading fading, double snr, CqiRates rates, IntToLongFunction draws) {
    int heldBeam = block.count == 0 ? 0 : block.beams[block.count - 1];
    block.first += block.count;
    block.count = Math.min(grams.blockReports(), config.clock().reports() - block.first);
    grams.compute(fading, block.first, block.count);
    Arrays.fill(block.beams, heldBeam);
    int stride = config.clock().reportsPerRank();
    for (int first = Math.floorMod(-block.first, stride);
        first < block.count;
        first += stride * chunkReports) {
      int count = Math.min(chunkReports, (block.count - first - 1) / stride + 1);
      int[][] beams =
          config.randomPrecoder()
              ? randomBeams(block.first + first, stride, count, draws)
              : bestBeams(first, stride, count, snr);
      for (int i = 0; i < count; i++) {
        int report = first + i * stride;
        Arrays.fill(
            block.beams,
            report,
            Math.min(block.count, report + stride),
            bestOf(beams[i], report, snr, rates));
      }
    }
    for (int first = 0, count; first < block.count; first += count) {
      count = 1;
      while (count < chunkReports
          && first + count < block.count
          && block.beams[first + count] == block.beams[first]) {
        count++;
      }
      grams.gather(mmse.load(count * samples), first, 1, count);
      Codebook.Beam beam = codebook.beams().get(block.beams[first]);
      receive(beam, count, snr);
      for (int i = 0; i < count; i++) {
        measure(beam.rank(), i);
        block.set(first + i, cqi, chosenCoPhases);
      }
    }
  }

  /** Returns, for each report, a beam of each rank. */
  private int[][] bestBeams(int first, int stride, int count, double snr) {
    grams.gather(mmse.load(count * samples), first, stride, count);
    int[][] best = new int[count][config.maxRank() - config.minRank() + 1];
    double[] mostNats = new double[count];
    double[] nats = new double[count];
    for (int rank = config.minRank(); rank <= config.maxRank(); rank++) {
      Arrays.fill(mostNats, Double.NEGATIVE_INFINITY);
      for (int beam : codebook.beamsOfRank(rank)) {
        int[][] precoders = codebook.beams().get(beam).precoders();
        for (int coPhase = 0; coPhase < precoders.length; coPhase++) {
          mmse.errorProduct(coPhases.errors[coPhase], precoders[coPhase], snr);
        }
        coPhases.start(precoders.length, count);
        coPhases.information(nats, count);
        for (int i = 0; i < count; i++) {
          if (nats[i] > mostNats[i] + TIE_NATS) {
            mostNats[i] = nats[i];
            best[i][rank - config.minRank()] = beam;
          }
        }
      }
    }
    return best;
  }

  private int[][] randomBeams(int firstReport, int stride, int count, IntToLongFunction draws) {
    return IntStream.range(0, count)
        .mapToLong(i -> draws.applyAsLong(firstReport + i * stride))
        .mapToObj(
            draw ->
                IntStream.rangeClosed(config.minRank(), config.maxRank())
                    .map(rank -> codebook.randomBeam(rank, draw))
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Returns the first of the beams whose CQI carries most. */
  private int bestOf(int[] beams, int report, double snr, CqiRates rates) {
    if (beams.length == 1) {
      return beams[0];
    }
    grams.gather(mmse.load(samples), report, 1, 1);
    int best = beams[0];
    double mostBits = 0;
    for (int index : beams) {
      Codebook.Beam beam = codebook.beams().get(index);
      receive(beam, 1, snr);
      measure(beam.rank(), 0);
      double bits = 0;
      for (int i = 0; i < cqi.length; i++) {
        bits += beam.rank() * sampling.subbands().rbs(i) * rates.bandBits(cqi[i]);
      }

      if (bits > mostBits * (1 + 1e-9)) {
        mostBits = bits;
        best = index;
      }
    }
    return best;
  }

  /** Finds the errors of a beam on the reports that are loaded. */
  private void receive(Codebook.Beam beam, int reports, double snr) {
    for (int coPhase = 0; coPhase < beam.precoders().length; coPhase++) {
      mmse.layerErrors(layerErrors, coPhases.errors[coPhase], beam.precoders()[coPhase], snr);
      for (int layer = 0; layer < beam.rank(); layer++) {
        Lanes.sinrOfError(layerSinrs[layer][coPhase], layerErrors[layer], reports * samples);
      }
    }
    coPhases.start(beam.precoders().length, reports);
  }

  /** Sets the co-phases and the CQI of one of the reports that were received. */
  private void measure(int rank, int report) {
    coPhases.pick(report, chosenCoPhases);
    for (int layer = 0; layer < rank; layer++) {
      float[][] ofCoPhase = layerSinrs[layer];
      for (int sample = 0; sample < samples; sample++) {
        sinrs[sample * rank + layer] =
            ofCoPhase[chosenCoPhases[sampling.subbandOf(sample)]][report * samples + sample];
      }
    }
    impairments.apply(sinrs, samples * rank, rank);
    meter.measure(sinrs, rank, cqi);
  }
}
