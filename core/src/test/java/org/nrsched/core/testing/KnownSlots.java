package org.nrsched.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.nrsched.core.EffectiveMcs;
import org.nrsched.core.Grid;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.nr.Bwp;

/** The slots with known answers in {@code shared/slots}. */
public final class KnownSlots {
  private KnownSlots() {}

  /** A slot, and the whole line that it came from. */
  public record Known(Slot slot, JsonNode line) {}

  public static List<Known> read(String file) throws IOException {
    List<Known> slots = new ArrayList<>();
    for (String text : Shared.lines("slots/" + file)) {
      JsonNode line = new ObjectMapper().readTree(text);
      slots.add(new Known(slot(line.get("slot")), line));
    }
    return slots;
  }

  public static Slot slot(JsonNode json) {
    assertThat(json.get("mcsTable").asText()).isEqualTo("qam256");
    Slot slot =
        new Slot(
            Grid.on(new Bwp(json.at("/bwp/startRb").asInt(), json.at("/bwp/rbs").asInt()))
                .subbandRbs(json.get("subbandRbs").asInt())
                .rbgRbs(json.get("rbgRbs").asInt())
                .dataResPerRb(json.get("dataResPerRb").asInt())
                .effectiveMcs(
                    EffectiveMcs.valueOf(
                        json.get("effectiveMcs").asText().toUpperCase(Locale.ROOT)))
                .build());
    for (JsonNode ue : json.get("ues")) {
      JsonNode cqi = ue.get("cqi");
      slot.add(
          new Ue(ue.get("id").asText())
              .payloadBits(ue.get("payloadBits").asLong())
              .rank(ue.get("rank").asInt())
              .cqi(
                  cqi.isArray()
                      ? cqi.valueStream().mapToInt(JsonNode::asInt).toArray()
                      : new int[] {cqi.asInt()})
              .holDelayMs(ue.get("holDelayMs").asDouble())
              .delayBudgetMs(ue.get("delayBudgetMs").asDouble())
              .dropProbability(ue.get("dropProbability").asDouble())
              .averageRateBps(ue.get("averageRateBps").asDouble())
              .averageBitsPerRb(ue.path("averageBitsPerRb").asDouble()));
    }
    return slot;
  }
}
