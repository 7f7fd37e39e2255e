package org.nrsched.report;

import static org.nrsched.report.Page.JSON;
import static org.nrsched.report.Page.numbers;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nrsched.input.schema.YamlWriter;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.TrafficClass;
import org.nrsched.sim.stats.ClassSummary;
import org.nrsched.sim.stats.Counter;
import org.nrsched.sim.stats.DropResult;
import org.nrsched.sim.stats.Estimate;
import org.nrsched.sim.stats.SchedulerSummary;
import org.nrsched.sim.stats.Tally;
import org.nrsched.study.folder.Point;
import org.nrsched.study.folder.StoredStudy;

/** All that the report's script draws, as JSON. */
final class ReportData {
  /** Maps are large, so only this many points keep theirs: those with the most UEs. */
  private static final int MAX_MAPS = 12;

  private ReportData() {}

  static ObjectNode of(StoredStudy results) {
    ObjectNode data =
        JSON.objectNode()
            .put("title", results.scenario().name())
            .put("satisfiedTarget", results.manifest().satisfiedShare());
    data.putPOJO("answer", Answer.of(results))
        .putPOJO("schedulers", results.scenario().schedulers())
        .putPOJO("assumptions", Assumptions.of(results));
    data.put("scenario", YamlWriter.write(results.scenario()))
        .put("load", results.scenario().countsUesPerCell() ? "UEs a cell" : "UEs")
        .putPOJO("table", Answer.to(results).table())
        .putPOJO("colours", Colours.of(results.scenario()))
        .putPOJO("axes", SweepAxis.of(results.scenario()));
    ArrayNode variants = data.putArray("variants");
    for (List<Point> points : results.byVariant()) {
      ObjectNode variant =
          variants
              .addObject()
              .putPOJO("values", points.get(0).variant().values())
              .putPOJO("paper", PaperClaims.throughput(points).orElse(null));
      variant
          .put("label", SweepAxis.label(points.get(0)))
          .putArray("capacities")
          .addAll(results.capacities(points).stream().map(ReportData::estimate).toList());
    }
    List<Point> mapped =
        results.points().stream()
            .sorted(Comparator.comparingInt(Point::ues).reversed())
            .limit(MAX_MAPS)
            .toList();
    ArrayNode points = data.putArray("points");
    results.points().forEach(point -> points.add(point(point, mapped.contains(point))));
    return data;
  }

  private static ObjectNode point(Point point, boolean withMap) {
    Scenario scenario = point.scenario();
    DropResult first = withMap ? point.firstDrop() : null;
    ObjectNode json =
        JSON.objectNode()
            .put("variant", point.variant().index())
            .put("ues", point.ues())
            .put("label", SweepAxis.fullLabel(point))
            .put("warmupS", scenario.warmupSlots() * scenario.carrier().slotMs() / 1000)
            .put("rbs", scenario.carrier().bwp().rbs())
            .put("slotMs", scenario.carrier().slotMs())
            .put("firstSeed", scenario.firstSeed())
            .put("mapFirstSlot", scenario.firstMapSlot())
            .put("mapSlots", withMap ? Math.min(scenario.countedSlots(), scenario.mapSlots()) : 0)
            .putPOJO("classes", scenario.traffic().stream().map(TrafficClass::name).toList())
            .putPOJO(
                "classOfUe",
                IntStream.range(0, first == null ? 0 : first.ues().size())
                    .mapToObj(scenario::classOf)
                    .toList())
            .putPOJO(
                "tables",
                Stream.concat(
                        Stream.of(
                            Tables.comparison(point),
                            Tables.radio(point),
                            Tables.lossTargets(point),
                            Tables.limits(point),
                            Tables.operations(point)),
                        ControlReport.table(point).stream())
                    .toList());
    if (first != null && first.network() != null) {
      json.set("network", NetworkMap.of(point, first));
    }
    ArrayNode schedulers = json.putArray("schedulers");
    for (SchedulerSummary scheduler : point.schedulers()) {
      ObjectNode item = schedulers.addObject();
      for (SchedulerSummary baseline : point.schedulers()) {
        item.withArrayProperty("goodputOver").add(estimate(Kpi.GOODPUT.gap(scheduler, baseline)));
        item.withArrayProperty("satisfiedOver")
            .add(estimate(Kpi.SATISFIED.gap(scheduler, baseline)));
      }
      item.putArray("timeline")
          .addAll(
              scheduler.timeline().stream()
                  .map(bin -> numbers(bin.timeS(), bin.goodputMbps(), bin.backlogKbit()))
                  .toList());
      scheduler
          .all()
          .control()
          .ifPresent(figures -> item.set("control", ControlReport.data(figures)));
      item.set("sinrs", Page.percentiles(scheduler.all().sinrsDb()::quantile));
      scheduler
          .classes()
          .forEach(
              summary ->
                  item.withArrayProperty("classes")
                      .add(summary(summary, scenario.carrier().slotMs())));
      for (int ring = 0; ring < SchedulerSummary.RINGS; ring++) {
        item.withArrayProperty("rings")
            .add(
                numbers(
                    scheduler.ringCentreM(ring),
                    scheduler.ringGoodputPerUeMbps(ring),
                    scheduler.ringLossRate(ring)));
      }
      ArrayNode map = item.putArray("map");
      for (DropResult.Tile tile :
          first == null
              ? List.<DropResult.Tile>of()
              : first.runs().get(point.schedulers().indexOf(scheduler)).map()) {
        map.addArray()
            .add(tile.slot())
            .add(tile.ue())
            .add(tile.startRb())
            .add(tile.rbs())
            .add(tile.mcs())
            .add(tile.rank())
            .add(tile.cqi())
            .add(tile.delayMs())
            .add(tile.retransmission() ? 1 : 0);
      }
    }
    return json;
  }

  private static ObjectNode summary(ClassSummary summary, double slotMs) {
    ObjectNode json =
        JSON.objectNode()
            .put("fewPackets", summary.verdict().isPresent() && !summary.hasEnoughPackets());
    json.set("throughputs", Page.percentiles(summary.throughputsMbps()::quantile));
    json.set("goodput", estimate(summary.goodput()));
    json.set("loss", estimate(summary.loss()));
    json.set("satisfied", estimate(summary.satisfied()));
    json.set("rbUse", estimate(summary.rbUseOverSeeds()));
    json.set("lossTarget", numbers(summary.lossTarget()).get(0));
    Tally tally = summary.tally();
    json.putArray("lost")
        .add(tally.get(Counter.LOST_CONTENTION))
        .add(tally.get(Counter.LOST_CHANNEL))
        .add(tally.get(Counter.LOST_BLOCK_ERRORS));
    ArrayNode delays = json.putArray("delays");
    long delivered = 0;
    for (Map.Entry<Integer, Long> bucket : summary.delays().toMap().entrySet()) {
      delivered += bucket.getValue();
      delays.add(numbers(bucket.getKey() * slotMs, (double) delivered / tally.packetsEnded()));
    }
    return json;
  }

  private static ArrayNode estimate(Estimate estimate) {
    return numbers(estimate.value(), estimate.low(), estimate.high());
  }
}
