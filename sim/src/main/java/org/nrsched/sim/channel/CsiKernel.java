package org.nrsched.sim.channel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nrsched.sim.Streams;

/**
 * Turns a block of one UE's channel into reports: for each rank the beam with the most mutual
 * information, of those the one whose CQI carries most, and then the co-phases and the CQI. One
 * instance serves all the UEs of a drop in turn; it is not thread-safe.
 */
final class CsiKernel {
  private static final int CHUNK_LANES = 700;

  private final Air air;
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

  CsiKernel(Air air) {
    this.air = air;
    samples = air.samples.count();
    chunkReports = Math.max(1, CHUNK_LANES / samples);
    int lanes = chunkReports * samples;
    grams = new GramTrack(air);
    mmse = new MmseKernel(air.codebook, lanes);
    coPhases = new CoPhases(air, lanes);
    meter = new CqiMeter(air);
    layerErrors = new float[air.maxRank][lanes];
    layerSinrs = new float[air.maxRank][CoPhases.MOST][lanes];
    sinrs = new double[samples * air.maxRank];
    chosenCoPhases = new byte[air.subbands.count()];
    cqi = new byte[air.cqiCount()];
  }

  ReportBlock newBlock() {
    return new ReportBlock(grams.blockReports(), cqi.length, chosenCoPhases.length);
  }

  /** Replaces the block's reports with those that follow them. */
  void advance(ReportBlock block, Fading fading, double snr, CqiRates rates, Streams streams) {
    int heldBeam = block.count == 0 ? 0 : block.beams[block.count - 1];
    block.first += block.count;
    block.count = Math.min(grams.blockReports(), air.reports() - block.first);
    grams.compute(fading, block.first, block.count);
    Arrays.fill(block.beams, heldBeam);
    int stride = air.scenario.csi().reportsPerRank();
    for (int first = Math.floorMod(-block.first, stride);
        first < block.count;
        first += stride * chunkReports) {
      int count = Math.min(chunkReports, (block.count - first - 1) / stride + 1);
      int[][] beams =
          air.isRandomlyPrecoded()
              ? randomBeams(block.first + first, stride, count, streams)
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
      Codebook.Beam beam = air.codebook.beams().get(block.beams[first]);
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
    int[][] best = new int[count][air.maxRank - air.minRank + 1];
    double[] mostNats = new double[count];
    double[] nats = new double[count];
    for (int rank = air.minRank; rank <= air.maxRank; rank++) {
      Arrays.fill(mostNats, Double.NEGATIVE_INFINITY);
      for (int beam : air.codebook.beamsOfRank(rank)) {
        int[][] precoders = air.codebook.beams().get(beam).precoders();
        for (int coPhase = 0; coPhase < precoders.length; coPhase++) {
          mmse.errorProduct(coPhases.errors[coPhase], precoders[coPhase], snr);
        }
        coPhases.start(precoders.length, count);
        coPhases.information(nats, count);
        for (int i = 0; i < count; i++) {
          if (nats[i] > mostNats[i] + FadingChannel.TIE_NATS) {
            mostNats[i] = nats[i];
            best[i][rank - air.minRank] = beam;
          }
        }
      }
    }
    return best;
  }

  private int[][] randomBeams(int firstReport, int stride, int count, Streams streams) {
    return IntStream.range(0, count)
        .mapToLong(i -> streams.precoderDraw(firstReport + i * stride, -1))
        .mapToObj(
            draw ->
                IntStream.rangeClosed(air.minRank, air.maxRank)
                    .map(rank -> air.codebook.randomBeam(rank, draw))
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
      Codebook.Beam beam = air.codebook.beams().get(index);
      receive(beam, 1, snr);
      measure(beam.rank(), 0);
      double bits = 0;
      for (int i = 0; i < cqi.length; i++) {
        bits += beam.rank() * air.subbands.rbs(i) * rates.bandBits(cqi[i]);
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
            ofCoPhase[chosenCoPhases[air.subbandOfSample[sample]]][report * samples + sample];
      }
    }
    air.impairments.apply(sinrs, samples * rank, rank);
    meter.measure(sinrs, rank, cqi);
  }
}
