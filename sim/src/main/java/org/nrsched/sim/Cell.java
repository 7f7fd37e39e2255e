package org.nrsched.sim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.air.Air;
import org.nrsched.sim.control.ControlDownlink;
import org.nrsched.sim.deployment.Terminal;
import org.nrsched.sim.diagnosis.SingleUserBound;
import org.nrsched.sim.mac.CsiFeed;
import org.nrsched.sim.mac.UeContext;
import org.nrsched.sim.scenario.Frame;
import org.nrsched.sim.scenario.Scenario;

/**
 * One cell's UEs, under every scheduler. Cells meet only on the air, so each step of a slot can run
 * for all of them at once.
 */
final class Cell {
  private final Frame frame;
  private final List<Terminal> terminals;
  private final List<CsiFeed> feeds = new ArrayList<>();
  private final @Nullable ControlDownlink controlDownlink;

  /** In an uplink with a control channel, each UE's reports of the downlink. */
  private final Map<Terminal, CsiFeed> downlinkFeeds = new LinkedHashMap<>();

  private final SingleUserBound singleUserBound;
  private final List<ScheduledCell> scheduled = new ArrayList<>();

  Cell(DropSetup drop, int index, List<Terminal> terminals) {
    this.terminals = terminals;
    Scenario scenario = drop.scenario();
    frame = new Frame(scenario);
    // With no other cell, all schedulers get the same reports.
    boolean alone = drop.airs().get(0).cells() == 1;
    Air silence = Air.silent(scenario.sharedChannel().direction(), 1);
    Map<Terminal, CsiFeed> undisturbed = new HashMap<>();
    Function<Terminal, CsiFeed> undisturbedFeed =
        terminal -> undisturbed.computeIfAbsent(terminal, key -> newFeed(drop, terminal, silence));
    singleUserBound = new SingleUserBound(scenario, terminals, undisturbedFeed, drop.catalog());
    controlDownlink = drop.controlDownlink();
    for (Terminal terminal : terminals) {
      if (controlDownlink != null) {
        downlinkFeeds.put(terminal, controlDownlink.newFeed(terminal.streams.ue()));
      }
    }
    for (Air air : drop.airs()) {
      List<UeContext> ues =
          terminals.stream()
              .map(
                  terminal ->
                      new UeContext(
                          scenario,
                          terminal,
                          alone ? undisturbedFeed.apply(terminal) : newFeed(drop, terminal, air)))
              .toList();
      scheduled.add(
          new ScheduledCell(
              drop,
              index,
              scheduled.size(),
              ues,
              ue -> downlinkFeeds.getOrDefault(ue.terminal, ue.csi)));
    }
  }

  void beginSlot(int slot) {
    for (Terminal terminal : terminals) {
      terminal.collectPackets(slot);
    }
    int knownChannelSlot = frame.knownChannelSlot(slot);
    for (CsiFeed feed : feeds) {
      feed.advance(slot, knownChannelSlot);
    }
    if (controlDownlink != null) {
      controlDownlink.advance(downlinkFeeds.values(), slot);
    }
    singleUserBound.step(slot);
    for (ScheduledCell cell : scheduled) {
      cell.beginSlot(slot);
    }
  }

  void grantNext() {
    scheduled.forEach(ScheduledCell::grantNext);
  }

  void grantAndSend() {
    for (ScheduledCell cell : scheduled) {
      cell.grantAndSend();
    }
  }

  void endSlot() {
    for (ScheduledCell cell : scheduled) {
      cell.endSlot();
    }
  }

  ScheduledCell under(int scheduler) {
    return scheduled.get(scheduler);
  }

  boolean needsWatchedThread() {
    return scheduled.stream().anyMatch(ScheduledCell::needsWatchedThread);
  }

  void close() {
    scheduled.forEach(ScheduledCell::close);
  }

  private CsiFeed newFeed(DropSetup drop, Terminal terminal, Air air) {
    CsiFeed feed = new CsiFeed(terminal.channel, air, drop.config());
    feeds.add(feed);
    return feed;
  }
}
