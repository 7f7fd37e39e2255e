package org.nrsched.study.slot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nrsched.core.Allocation;
import org.nrsched.core.Grant;
import org.nrsched.core.Grid;
import org.nrsched.core.Operations;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.nr.McsTable;
import org.nrsched.study.input.Node;

/** Writes slots and answers. A slot that is read back gives the same answer. */
public final class SlotJson {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private SlotJson() {}

  public static ObjectNode slot(Slot slot) {
    Grid grid = slot.grid();
    ObjectNode json = JSON.objectNode();
    json.putObject("bwp").put("startRb", grid.bwp().startRb()).put("rbs", grid.bwp().rbs());
    json.put("subbandRbs", grid.subbands().nominalRbs())
        .put("rbgRbs", grid.rbgs().nominalRbs())
        .put("mcsTable", configuredTable(grid).toString())
        .put("dataResPerRb", grid.dataResPerRb())
        .put("effectiveMcs", grid.effectiveMcs().toString())
        .put("waveform", grid.waveform().toString())
        .put("slotMs", grid.slotMs())
        .put("seed", slot.seed());
    if (grid.isMcsFixed() || grid.maxMcs() < grid.mcsTable().maxMcs()) {
      json.put(grid.isMcsFixed() ? "fixedMcs" : "maxMcs", grid.maxMcs());
    }
    ArrayNode reserved =
        json.putObject("limits")
            .put("maxGrants", slot.maxGrants())
            .put("granularityRbs", grid.granules().nominalRbs())
            .putArray("reservedRbs");
    for (int start = 0, end; start < grid.bwp().rbs(); start = end + 1) {
      end = start;
      while (slot.isReserved(end)) {
        end++;
      }
      if (end > start) {
        reserved.addObject().put("startRb", start).put("rbs", end - start);
      }
    }
    ArrayNode ues = json.putArray("ues");
    slot.ues().forEach(ue -> ues.add(ue(ue)));
    return json;
  }

  public static ObjectNode answer(
      Scheduler scheduler, Allocation allocation, Map<String, Node> pmis) {
    ObjectNode json = JSON.objectNode().put("scheduler", scheduler.name());
    ArrayNode grants = json.putArray("grants");
    for (Grant grant : allocation.grants()) {
      ObjectNode item = grants.addObject().put("ue", grant.ue());
      if (grant.rbgBitmap() == null) {
        item.put("startRb", grant.startRb()).put("rbs", grant.rbs()).put("riv", grant.riv());
      } else {
        item.put("rbgBitmap", grant.rbgBitmap()).put("rbs", grant.rbs());
      }
      item.put("mcs", grant.mcs()).put("rank", grant.rank()).put("tbsBits", grant.tbsBits());
      Optional.ofNullable(pmis.get(grant.ue())).ifPresent(pmi -> item.set("pmi", copy(pmi)));
    }
    ObjectNode objective =
        json.putObject("objective").put("p1", allocation.p1()).put("served", allocation.served());
    allocation
        .bound()
        .ifPresent(
            bound -> objective.put("upperBound", bound.upperBound()).put("proven", bound.proven()));
    Operations operations = allocation.operations();
    json.putObject("operations")
        .put("tbs", operations.tbs())
        .put("metric", operations.metric())
        .put("rbAmount", operations.rbAmount());
    return json;
  }

  public static ObjectNode error(String message) {
    return JSON.objectNode().put("error", message);
  }

  private static ObjectNode ue(Ue ue) {
    ObjectNode json =
        JSON.objectNode()
            .put("id", ue.id())
            .put("payloadBits", ue.payloadBits())
            .put("rank", ue.rank());
    ArrayNode cqi = json.putArray("cqi");
    IntStream.range(0, ue.cqiCount()).map(ue::cqiAt).forEach(cqi::add);
    return json.put("holDelayMs", ue.holDelayMs())
        .put("delayBudgetMs", ue.delayBudgetMs())
        .put("dropProbability", ue.dropProbability())
        .put("averageRateBps", ue.averageRateBps())
        .put("averageBitsPerRb", ue.averageBitsPerRb())
        .put("slotsSinceGrant", ue.slotsSinceGrant())
        .put("sinrOffsetDb", ue.sinrOffsetDb())
        .put("fullPowerRbs", ue.fullPowerRbs());
  }

  private static McsTable configuredTable(Grid grid) {
    return Stream.of(McsTable.QAM64, McsTable.QAM64_LOW_SE)
        .filter(table -> grid.waveform().mcsTable(table) == grid.mcsTable())
        .findFirst()
        .orElse(grid.mcsTable());
  }

  private static JsonNode copy(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return scalar.quoted()
          ? JSON.textNode(scalar.text())
          : JSON.rawValueNode(new RawValue(scalar.text()));
    }
    if (node instanceof Node.Items list) {
      return JSON.arrayNode().addAll(list.items().stream().map(SlotJson::copy).toList());
    }
    if (node instanceof Node.Fields fields) {
      ObjectNode object = JSON.objectNode();
      fields.entries().forEach(entry -> object.set(entry.key(), copy(entry.value())));
      return object;
    }
    return JSON.nullNode();
  }
}
