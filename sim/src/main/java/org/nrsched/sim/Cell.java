package org.nrsched.sim;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nrsched.core.Grant;
import org.nrsched.core.GrantChecker;
import org.nrsched.core.Grid;
import org.nrsched.core.Metric;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.radio.csi.Report;
import org.nrsched.radio.fading.Sampling;
import org.nrsched.radio.receiver.Eesm;
import org.nrsched.sim.link.Harq;
import org.nrsched.sim.link.Retransmitter;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Link;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.DropResult;

/** The cell under one scheduler: each slot, retransmissions, then new grants, then the link. */
final class Cell {
  private final Scenario scenario;
  private final Frame frame;
  private final SlotPool slots;
  private final Referee referee;
  private final Eesm decoder;
  private final Scheduler retransmitter;
  private final MapRecorder map;
  private final Map<String, Bearer> bearers = new LinkedHashMap<>();
  private final List<Bearer> inOrder;
  private final Map<String, Harq.Block> toResend = new HashMap<>();

  Cell(Drop drop, Sampling sampling, List<Terminal> terminals, Referee referee, Metric sumRate) {
    this.referee = referee;
    scenario = drop.scenario();
    frame = new Frame(scenario);
    slots = new SlotPool(scenario);
    decoder = new Eesm(sampling.samples(), scenario.grid().mcsTable());
    map = new MapRecorder(drop);
    inOrder = terminals.stream().map(terminal -> new Bearer(scenario, terminal)).toList();
    inOrder.forEach(bearer -> bearers.put(bearer.ue.id(), bearer));
    retransmitter =
        new Scheduler(
            new Retransmitter(
                referee.isContiguous(), ue -> requireNonNull(toResend.get(ue.id())).first().rbs()),
            sumRate);
  }

  void step(int slot) {
    for (Bearer bearer : inOrder) {
      bearer.startSlot(slot);
    }
    if (frame.dataResPerRb(slot) > 0) {
      sendNewData(slot, retransmit(slot));
    }
    for (Bearer bearer : inOrder) {
      bearer.endSlot(slot);
    }
  }

  DropResult.Run finish() {
    return referee.finish(inOrder.stream().map(Bearer::finish).toList(), map.tiles());
  }

  private List<Grant> retransmit(int slotIndex) {
    if (scenario.link().model() == Link.Model.IDEAL) {
      return List.of();
    }
    Slot slot = slots.empty(slotIndex);
    toResend.clear();
    for (Bearer bearer : inOrder) {
      Harq.Block block = bearer.harq.receiveFeedback(frame.decisionSlot(slotIndex));
      if (block != null) {
        toResend.put(bearer.ue.id(), block);
        slot.add(bearer.describeRetransmission(slotIndex, block));
      }
    }
    if (toResend.isEmpty()) {
      return List.of();
    }
    List<Grant> places = retransmitter.schedule(slot).grants();
    GrantChecker.check(slot, places);
    for (Grant place : places) {
      transmit(slotIndex, slot.grid(), place, requireNonNull(toResend.get(place.ue())), true);
    }
    return places;
  }

  private void sendNewData(int slotIndex, List<Grant> resent) {
    Slot slot = slots.empty(slotIndex);
    slot.maxGrants(slot.maxGrants() - resent.size());
    Set<String> busy = new HashSet<>();
    for (Grant grant : resent) {
      busy.add(grant.ue());
      grant.intervals(slot.grid()).forEach(run -> slot.reserve(run.startRb(), run.rbs()));
    }
    int knownArrivalsSlot = frame.knownArrivalsSlot(slotIndex);
    for (Bearer bearer : inOrder) {
      if (!busy.contains(bearer.ue.id()) && bearer.offer(slotIndex, knownArrivalsSlot)) {
        slot.add(bearer.ue);
      }
    }
    for (Grant grant : referee.schedule(slotIndex, slot)) {
      Bearer bearer = requireNonNull(bearers.get(grant.ue()));
      Harq.Block block =
          new Harq.Block(
              grant,
              bearer.terminal.report(),
              slot.grid(),
              scenario.link().combining(),
              bearer.fill(slotIndex, grant));
      transmit(slotIndex, slot.grid(), grant, block, false);
    }
  }

  private void transmit(int slot, Grid grid, Grant place, Harq.Block block, boolean again) {
    Bearer bearer = requireNonNull(bearers.get(place.ue()));
    bearer.countGrant(place, grid);
    map.add(slot, grid, bearer, place, block.first(), again);
    boolean decoded = true;
    if (scenario.link().model() == Link.Model.HARQ) {
      decoded =
          bearer.terminal.streams.blockErrorDraw(slot)
              >= errorRate(slot, grid, bearer.terminal, place, block);
      bearer.harq.sent(block, decoded, frame.feedbackSlot(slot));
    }
    if (decoded) {
      bearer.decode(slot, block.load(), block.first().tbsBits());
    }
  }

  private double errorRate(int slot, Grid grid, Terminal terminal, Grant place, Harq.Block block) {
    Report precoding = terminal.report().withRankOf(block.firstReport());
    double powerShare = terminal.budget.powerShare(place.rbs());
    Grant first = block.first();
    double sinr =
        decoder.effectiveSinr(
            place.intervals(grid),
            first.mcs(),
            sample -> terminal.channel.layerSinrs(slot, sample, precoding, powerShare));
    return block.errorRate(sinr, place.rbs() * grid.dataResPerRb());
  }
}
