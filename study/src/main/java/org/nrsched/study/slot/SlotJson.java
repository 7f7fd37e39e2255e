package org.nrsched.study.slot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nrsched.core.Allocation;
import org.nrsched.core.FailedBlock;
import org.nrsched.core.Feedback;
import org.nrsched.core.Flow;
import org.nrsched.core.Grant;
import org.nrsched.core.Grid;
import org.nrsched.core.HarqConfig;
import org.nrsched.core.Operations;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.Upcoming;
import org.nrsched.core.nr.McsTable;
import org.nrsched.input.text.Node;
import org.nrsched.radio.receiver.Combining;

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
    addHarq(json.put("number", slot.number()), slot);
    if (slot.cces() > 0) {
      ArrayNode reservedCces =
          json.putObject("control").put("cces", slot.cces()).putArray("reservedCces");
      IntStream.range(0, slot.cces()).filter(slot::isCceReserved).forEach(reservedCces::add);
    }
    ArrayNode ues = json.putArray("ues");
    for (Ue ue : slot.ues()) {
      ues.add(slot.cces() > 0 ? withPdcch(ue(ue), ue) : ue(ue));
    }
    return json;
  }

  /**
   * Returns the answer to the slot that the scheduler was given: first the retransmissions that
   * were placed for the allocator.
   */
  public static ObjectNode wholeAnswer(
      Scheduler scheduler, Allocation allocation, Map<String, Node> pmis) {
    ObjectNode json = answer(scheduler, allocation, pmis);
    Allocation before = allocation.retransmissions();
    return before == null
        ? json
        : json.set("grants", grants(before, pmis).addAll(grants(allocation, pmis)));
  }

  /** Returns the answer to the slot that the allocator was given. */
  public static ObjectNode answer(
      Scheduler scheduler, Allocation allocation, Map<String, Node> pmis) {
    ObjectNode json = JSON.objectNode().put("scheduler", scheduler.name());
    json.set("grants", grants(allocation, pmis));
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

  private static ArrayNode grants(Allocation allocation, Map<String, Node> pmis) {
    ArrayNode grants = JSON.arrayNode();
    for (Grant grant : allocation.grants()) {
      int index = grants.size();
      Ue ue = allocation.candidate(index).ue();
      ObjectNode item = grants.addObject().put("ue", grant.ue());
      if (grant.rbgBitmap() == null) {
        item.put("startRb", grant.startRb()).put("rbs", grant.rbs()).put("riv", grant.riv());
      } else {
        item.put("rbgBitmap", grant.rbgBitmap()).put("rbs", grant.rbs());
      }
      item.put("mcs", grant.mcs()).put("rank", grant.rank()).put("tbsBits", grant.tbsBits());
      if (allocation.slot().cces() > 0) {
        item.put("aggregationLevel", ue.aggregationLevel())
            .put("firstCce", allocation.firstCce(index));
      }
      if (ue.failedBlock() != null) {
        item.put("retransmission", true);
      }
      Optional.ofNullable(pmis.get(grant.ue())).ifPresent(pmi -> item.set("pmi", copy(pmi)));
    }
    return grants;
  }

  private static void addHarq(ObjectNode json, Slot slot) {
    Upcoming upcoming = slot.upcoming();
    ObjectNode frame = json.putObject("upcoming");
    IntStream.range(0, upcoming.periodSlots())
        .map(upcoming::dataResPerRb)
        .forEach(frame.putArray("dataResPerRb")::add);
    IntStream.range(0, upcoming.periodSlots())
        .map(upcoming::roundTripSlots)
        .forEach(frame.putArray("roundTripSlots")::add);
    HarqConfig harq = slot.harq();
    if (harq == null) {
      json.put("admitted", true);
      return;
    }
    ArrayNode feedback =
        json.putObject("harq")
            .put("maxTransmissions", harq.maxTransmissions())
            .put(
                "combining",
                (harq.incremental() ? Combining.INCREMENTAL : Combining.CHASE).toString())
            .put("outerLoopStepDb", harq.outerLoopStepDb())
            .put("initialOffsetDb", harq.initialOffsetDb())
            .put("adapted", slot.isAdapted())
            .putArray("feedback");
    for (Feedback item : slot.feedback()) {
      feedback
          .addObject()
          .put("ue", item.ue())
          .put("sentSlot", item.sentSlot())
          .put("transmission", item.transmission())
          .put("ack", item.ack());
    }
  }

  private static ObjectNode ue(Ue ue) {
    ObjectNode json = JSON.objectNode().put("id", ue.id());
    for (NumericField<Ue> field : NumericField.OF_UE) {
      put(json, field, ue);
      if (field.name().equals("rank")) {
        putReportAndBlocks(json, ue); // Recorded slots have always had these keys here.
      }
    }
    return json;
  }

  private static ObjectNode withPdcch(ObjectNode json, Ue ue) {
    ArrayNode firstCces =
        json.putObject("pdcch")
            .put("aggregationLevel", ue.aggregationLevel())
            .putArray("firstCces");
    IntStream.range(0, ue.pdcchCandidateCount()).map(ue::firstCce).forEach(firstCces::add);
    return json;
  }

  private static void putReportAndBlocks(ObjectNode json, Ue ue) {
    IntStream.range(0, ue.cqiCount()).map(ue::cqiAt).forEach(json.putArray("cqi")::add);
    for (int subband = 0; subband < ue.forecastCount(); subband++) {
      json.withArrayProperty("forecastDb").add(ue.forecastDbAt(subband));
    }
    putFlows(json, ue.flows());
    FailedBlock block = ue.failedBlock();
    if (block != null) {
      ObjectNode failed =
          json.putObject("failedBlock")
              .put("mcs", block.mcs())
              .put("rank", block.rank())
              .put("tbsBits", block.tbsBits())
              .put("rbs", block.rbs())
              .put("transmissions", block.transmissions())
              .put("delayMs", block.delayMs())
              .put("retransmissionRbs", ue.retransmissionRbs());
      if (ue.blockIsUnheard()) {
        failed.put("unheard", true);
      }
      putFlows(failed, block.flows());
    }
  }

  private static void putFlows(ObjectNode json, List<Flow> flows) {
    for (Flow flow : flows) {
      ObjectNode item = json.withArrayProperty("flows").addObject().put("name", flow.name());
      NumericField.OF_FLOW.forEach(field -> put(item, field, flow));
    }
  }

  private static <T> void put(ObjectNode json, NumericField<T> field, T owner) {
    if (field.isWhole()) {
      json.put(field.name(), field.valueIn(owner).longValue());
    } else {
      json.put(field.name(), field.valueIn(owner).doubleValue());
    }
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
