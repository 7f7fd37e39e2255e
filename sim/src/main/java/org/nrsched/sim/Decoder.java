package org.nrsched.sim;

import org.nrsched.core.Grid;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.receiver.Eesm;
import org.nrsched.sim.link.Harq;
import org.nrsched.sim.scenario.Scenario;

/** Decides whether a transmission is decoded, on the true channel of its slot. */
final class Decoder {
  private final Eesm eesm;

  Decoder(Scenario scenario, Sampling sampling) {
    eesm = new Eesm(sampling.samples(), scenario.grid().mcsTable());
  }

  boolean decodes(int slot, Grid grid, Transmission sent) {
    Terminal terminal = sent.bearer().terminal;
    Harq.Block block = sent.block();
    Report precoding = terminal.report().withRankOf(block.firstReport());
    double powerShare = terminal.budget.powerShare(sent.place().rbs());
    double sinr =
        eesm.effectiveSinr(
            sent.place().intervals(grid),
            block.first().mcs(),
            sample -> terminal.channel.layerSinrs(slot, sample, precoding, powerShare));
    return terminal.streams.blockErrorDraw(slot)
        >= block.errorRate(sinr, sent.place().rbs() * grid.dataResPerRb());
  }
}
