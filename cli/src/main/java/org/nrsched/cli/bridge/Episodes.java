package org.nrsched.cli.bridge;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nrsched.core.Candidate;
import org.nrsched.core.Catalog;
import org.nrsched.core.Metric;
import org.nrsched.core.Slot;
import org.nrsched.input.BadInputException;
import org.nrsched.report.JsonAnswer;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.SlotLoop;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.stats.Totals;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.ResultRows;
import org.nrsched.study.scenario.Variant;

/**
 * Lets an agent step the drops of one cell, a slot with data at a time. The agent is the metric
 * {@code agent} of the scenario's only scheduler.
 */
public final class Episodes {
  private static final List<ToDoubleFunction<Totals>> TOTALS =
      List.of(
          totals -> (double) totals.deliveredBits(),
          totals -> (double) totals.lostBits(),
          totals -> (double) totals.deliveredPackets(),
          totals -> (double) totals.lostPackets(),
          Totals::backlogBitSlots);

  private final Pipe pipe;
  private final Catalog catalog;
  private double[] weightOfUe = new double[0];

  public Episodes(Pipe pipe, Catalog others) {
    this.pipe = pipe;
    catalog = others.withMetric(Agent::new);
  }

  public Catalog catalog() {
    return catalog;
  }

  /** Serves resets and steps until Python says anything else. */
  public void serve(List<Variant> variants, Traces traces) {
    Variant variant = variants.get(0);
    Scenario scenario = variant.scenario();
    if (!scenario.sweep().isEmpty() || scenario.network() != null) {
      throw new BadInputException(
          scenario.name(),
          "an environment is one cell with one value of each setting, so it cannot have a "
              + (scenario.network() == null ? "sweep" : "network"));
    }
    int ues = scenario.ues().get(0);
    Message request = pipe.ask(Message.of("ready", ues));
    while (request.verb().equals("reset")) {
      Drop drop = new Drop(scenario, traces, ues, request.whole(0));
      try (SlotLoop loop = drop.start(catalog, DropListener.NONE)) {
        request = play(loop, new Point(variant, null, ues));
      }
    }
  }

  /** Returns the request that ends or follows the episode. */
  private Message play(SlotLoop loop, Point point) {
    while (!loop.isDone()) {
      loop.beginSlot();
      while (loop.schedulerInput(0, 0).isPresent()) {
        Message request =
            pipe.ask(state("slot", "", loop.schedulerInput(0, 0).orElseThrow(), loop));
        if (!request.verb().equals("step")) {
          return request;
        }
        weightOfUe = request.numbers();
        loop.grantNext();
      }
      loop.endSlot();
    }
    point.add(loop.runToEnd());
    Object summary = JsonAnswer.rows(out -> ResultRows.summary(List.of(point), out));
    Slot empty = new Slot(point.scenario().grid()).number(loop.slot());
    return pipe.ask(state("last", Message.json("", summary).text(), empty, loop));
  }

  private static Message state(String verb, String text, Slot slot, SlotLoop loop) {
    List<double[]> arrays = SlotArrays.of(slot, SlotArrays.waiting(slot));
    arrays.add(SlotArrays.table(loop.totals(0), TOTALS));
    return Message.slot(verb, text, arrays);
  }

  private final class Agent implements Metric {
    @Override
    public String name() {
      return "agent";
    }

    @Override
    public double weight(Candidate candidate) {
      return weightOfUe[SlotArrays.number(candidate.ue().id())];
    }
  }
}
