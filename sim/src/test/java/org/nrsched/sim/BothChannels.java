package org.nrsched.sim;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.nrsched.core.internal.Decibels;
import org.nrsched.radio.air.Air;
import org.nrsched.radio.air.Signal;
import org.nrsched.radio.channel.UeChannel;
import org.nrsched.radio.control.ControlLink;
import org.nrsched.radio.csi.CqiRates;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.grid.Assignment;
import org.nrsched.radio.kernels.Matrix;
import org.nrsched.sim.deployment.Deployment;

/**
 * Runs on the fast channel, and notes how far each SINR that it decodes is from the plain one's.
 */
record BothChannels(
    UeChannel fast, UeChannel plain, IdentityHashMap<Signal, Signal> twins, List<Double> gapsDb)
    implements UeChannel {
  static UeChannel.Factory factory(Deployment deployment, List<Double> gapsDb) {
    UeChannel.Factory fast = deployment.channels(1);
    UeChannel.Factory plain = PlainChannel.factory(deployment);
    IdentityHashMap<Signal, Signal> twins = new IdentityHashMap<>();
    return (attachment, draws) ->
        new BothChannels(
            fast.create(attachment, draws), plain.create(attachment, draws), twins, gapsDb);
  }

  @Override
  public Report measure(int report, Report last, Air air) {
    return fast.measure(report, last, air);
  }

  @Override
  public ControlLink controlLink() {
    return fast.controlLink();
  }

  @Override
  public CqiRates rates() {
    return fast.rates();
  }

  @Override
  public Signal send(Assignment assignment) {
    Signal signal = fast.send(assignment);
    twins.put(signal, plain.send(assignment));
    return signal;
  }

  @Override
  public Matrix receive(int slot, Signal signal, Air air) {
    Air twin = Air.silent(air.direction(), air.cells());
    IntStream.range(0, air.cells())
        .forEach(
            cell -> twin.send(slot, cell, air.signals(cell).stream().map(twins::get).toList()));
    Matrix exact = plain.receive(slot, twins.get(signal), twin);
    Matrix sinrs = fast.receive(slot, signal, air);
    for (Signal.Piece piece : signal.pieces()) {
      for (int i = piece.firstSample(); i < piece.endSample(); i++) {
        for (int layer = 0;
            layer < signal.rank() && piece.powers()[i - piece.firstSample()] > 0;
            layer++) {
          gapsDb.add(Decibels.of((1 + sinrs.re(layer, i)) / (1 + exact.re(layer, i))));
        }
      }
    }
    return sinrs;
  }
}
