import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nrsched.core.Adaptation;
import org.nrsched.core.Allocation;
import org.nrsched.core.Candidate;
import org.nrsched.core.Grid;
import org.nrsched.core.LinkAdapter;
import org.nrsched.core.Metric;
import org.nrsched.core.Options;
import org.nrsched.core.Scheduler;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.nr.McsTable;
import org.nrsched.study.Study;

/**
 * Runs one drop of each scenario file that it is given, and writes what {@code deadline} and {@code
 * risk} take in and give out. It stands between them and the scheduler, and changes nothing.
 * recording.py describes the output.
 */
public final class RecordSlots implements Metric, LinkAdapter {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Scheduler real = Scheduler.named("packer:deadline:link=risk");
  private final List<String> lines = new ArrayList<>();
  private final List<Grid> grids = new ArrayList<>();
  private ObjectNode line;

  public static void main(String[] files) throws IOException {
    for (String file : files) {
      String stem = file.replaceFirst("\\.yaml$", "");
      RecordSlots recorder = new RecordSlots();
      Study.load(Path.of(file))
          .addMetric(() -> recorder)
          .addAdapter(() -> recorder)
          .schedulers("packer:recorded:link=recorded")
          .seeds(1)
          .threads(1)
          .run(Path.of(stem));
      Files.write(Path.of(stem + ".jsonl"), recorder.lines);
    }
  }

  @Override
  public String name() {
    return "recorded";
  }

  @Override
  public String description() {
    return "deadline and risk, recorded";
  }

  @Override
  public void configure(Options options) {}

  @Override
  public void prepare(Slot slot) {
    if (!grids.contains(slot.grid())) {
      lines.add(describe(slot.grid(), grids.size()).toString());
      grids.add(slot.grid());
    }
    line =
        JSON.createObjectNode()
            .put("kind", "slot")
            .put("grid", grids.indexOf(slot.grid()))
            .put("number", slot.number())
            .put("freeRbs", slot.freeRbs())
            .put("maxGrants", slot.maxGrants())
            .put("maxTransmissions", slot.harq().maxTransmissions())
            .put("incremental", slot.harq().incremental());
    for (int ahead = 0; ahead < slot.upcoming().periodSlots(); ahead++) {
      line.withArray("dataResPerRb").add(slot.upcoming().dataResPerRb(ahead));
      line.withArray("roundTripSlots").add(slot.upcoming().roundTripSlots(ahead));
    }
    line.set("feedback", JSON.valueToTree(slot.feedback()));
    List.of("ues", "retransmissions", "grants").forEach(line::putArray);
    slot.ues().forEach(ue -> line.withArray("ues").add(describe(ue)));
    List.of("admissions", "blocks", "queues", "weights", "mcs").forEach(expected()::putObject);

    real.metric().prepare(slot);
    slot.ues().forEach(ue -> expected("admissions").put(ue.id(), admission(ue)));
  }

  @Override
  public void learn(Slot slot) {
    real.adapter().learn(slot);
  }

  @Override
  public long payloadBits(Ue ue) {
    return real.metric().payloadBits(ue);
  }

  @Override
  public double admission(Ue ue) {
    return real.metric().admission(ue);
  }

  @Override
  public void adapt(Slot slot, Ue ue, Adaptation adaptation) {
    real.adapter().adapt(slot, ue, adaptation);
    ObjectNode view;
    if (ue.failedBlock() == null) {
      view = expected("queues").putObject(ue.id());
      view.put("payloadBits", ue.payloadBits()).put("rank", ue.rank());
    } else {
      view = expected("blocks").putObject(ue.id());
      view.put("retransmissionRbs", ue.retransmissionRbs());
    }
    Object link = linkOf(ue);
    for (String name : List.of("spreadDb", "pricedMarginDb", "marginDb")) {
      view.put(name, (double) read(link, name));
    }
    for (int subband = 0; subband < ue.forecastCount(); subband++) {
      view.withArray("forecastDb").add(ue.forecastDbAt(subband));
    }
  }

  @Override
  public double weight(Candidate candidate) {
    if (candidate.ue().averageBitsPerRb() == 0) {
      line.withObjectProperty("widebandBitsPerRb")
          .put(candidate.ue().id(), candidate.tbsBitsAtCqi(candidate.widebandCqi(), 1));
    }
    double weight = real.metric().weight(candidate);
    expected("weights").put(candidate.ue().id(), weight);
    return weight;
  }

  @Override
  public void revise(Allocation allocation) {
    if (allocation.retransmissions() != null) {
      addGrants(allocation.retransmissions(), line.withArray("retransmissions"));
    }
    addGrants(allocation, line.withArray("grants"));
    line.put("unitRbs", allocation.limits().units().nominalRbs())
        .put("rbsLeft", allocation.limits().freeRbs())
        .put("grantsLeft", allocation.limits().grantsLeft());
    real.adapter().revise(allocation);
    allocation.grants().forEach(grant -> expected("mcs").put(grant.ue(), grant.mcs()));
  }

  @Override
  public void review(Allocation allocation) {
    real.metric().review(allocation);
    lines.add(line.toString());
  }

  private ObjectNode expected() {
    return line.withObjectProperty("expected");
  }

  private ObjectNode expected(String part) {
    return expected().withObjectProperty(part);
  }

  private static void addGrants(Allocation allocation, ArrayNode list) {
    for (int grant = 0; grant < allocation.grantCount(); grant++) {
      list.addObject()
          .put("ue", allocation.candidate(grant).ue().id())
          .put("startRb", allocation.startRb(grant))
          .put("rbs", allocation.rbs(grant))
          .put("mcs", allocation.mcs(grant))
          .put("rank", allocation.rank(grant));
    }
  }

  private static ObjectNode describe(Grid grid, int index) {
    ObjectNode node =
        JSON.createObjectNode()
            .put("kind", "grid")
            .put("index", index)
            .put("rbs", grid.bwp().rbs())
            .put("slotMs", grid.slotMs())
            .put("subbandRbs", grid.subbands().nominalRbs())
            .put("maxMcs", grid.maxMcs());
    for (int rb = 0; rb < grid.bwp().rbs(); rb++) {
      node.withArray("subbandOfRb").add(grid.subbands().groupOf(rb));
    }
    for (int cqi = 0; cqi <= McsTable.MAX_CQI; cqi++) {
      node.withArray("mcsOfCqi").add(grid.mcsTable().mcsOfCqi(cqi));
    }
    for (int mcs = 0; mcs <= grid.mcsTable().maxMcs(); mcs++) {
      node.withArray("neededSinrDb").add(grid.neededSinrDb(mcs));
    }
    for (int rank = 1; rank <= grid.waveform().maxRank(); rank++) {
      ArrayNode byMcs = node.withArray("tbsBits").addArray();
      for (int mcs = 0; mcs <= grid.mcsTable().maxMcs(); mcs++) {
        ArrayNode byRbs = byMcs.addArray();
        for (int rbs = 0; rbs <= grid.bwp().rbs(); rbs++) {
          byRbs.add(grid.tbsBits(mcs, rbs, rank));
        }
      }
    }
    return node;
  }

  private static ObjectNode describe(Ue ue) {
    ObjectNode node =
        JSON.createObjectNode()
            .put("id", ue.id())
            .put("payloadBits", ue.payloadBits())
            .put("holDelayMs", ue.holDelayMs())
            .put("delayBudgetMs", ue.delayBudgetMs())
            .put("dropProbability", ue.dropProbability())
            .put("lossRate", ue.lossRate())
            .put("priority", ue.priority())
            .put("guaranteedBps", ue.guaranteedBps())
            .put("owedBits", ue.owedBits())
            .put("averageRateBps", ue.averageRateBps())
            .put("averageBitsPerRb", ue.averageBitsPerRb())
            .put("slotsSinceGrant", ue.slotsSinceGrant())
            .put("fullPowerRbs", ue.fullPowerRbs())
            .put("sinrOffsetDb", ue.sinrOffsetDb())
            .put("reportAgeSlots", ue.reportAgeSlots())
            .put("rank", ue.rank());
    for (int subband = 0; subband < ue.cqiCount(); subband++) {
      node.withArray("cqi").add(ue.cqiAt(subband));
    }
    node.set("flows", JSON.valueToTree(ue.flows()));
    node.set("failedBlock", JSON.valueToTree(ue.failedBlock()));
    return node;
  }

  /** The margins are no part of the public API, so they are read by reflection. */
  private Object linkOf(Ue ue) {
    return ((Map<?, ?>) read(real.adapter(), "links")).get(ue.id());
  }

  private static Object read(Object owner, String name) {
    try {
      Field field = owner.getClass().getDeclaredField(name);
      field.setAccessible(true);
      return field.get(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
