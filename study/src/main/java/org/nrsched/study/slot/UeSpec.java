package org.nrsched.study.slot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Flow;
import org.nrsched.core.Ue;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Tbs;
import org.nrsched.input.text.Node;
import org.nrsched.sim.scenario.Setting;
import org.nrsched.sim.scenario.SettingException;

/** The table of a UE's fields, in the order in which JSON is written. See {@link NumericField}. */
public record UeSpec(
    @Setting(doc = "A name that no other UE has. If not set: ue0, ue1 and so on, by position.")
        @Nullable String id,
    @Setting(doc = "The queued bits, L.", min = 0, max = Ue.MAX_PAYLOAD_BITS) long payloadBits,
    @Setting(doc = "The wideband rank.", or = "1", min = 1, max = Tbs.MAX_LAYERS) int rank,
    @Setting(
            doc = "A value for each subband, or a single wideband one.",
            min = 0,
            max = McsTable.MAX_CQI,
            minItems = 1,
            maxItems = Bwp.MAX_RBS)
        List<Integer> cqi,
    @Setting(doc = "Any JSON value; it is passed through to the grant.") @Nullable Node pmi,
    @Setting(
            doc =
                "With harq: the SINR to size grants for, on each subband or the whole band, in"
                    + " place of the CQI. A link adapter may set it.",
            or = "[]",
            min = -100,
            max = 100,
            maxItems = Bwp.MAX_RBS)
        List<Double> forecastDb,
    @Setting(
            doc =
                "The flows with data, if the UE has several. The most urgent one's targets replace"
                    + " the UE's, and payloadBits is at most their sum.",
            or = "[]",
            maxItems = 16)
        List<FlowSpec> flows,
    @Setting(doc = "With harq: the UE's oldest block that waits to be sent again.")
        HarqSpec.@Nullable BlockSpec failedBlock,
    @Setting(doc = "With control: where the UE's DCI may lie.")
        ControlSpec.@Nullable PdcchSpec pdcch,
    @Setting(
            doc = "Slots since the UE's CQI and rank were measured.",
            or = "0",
            min = 0,
            max = Integer.MAX_VALUE)
        int reportAgeSlots,
    @Setting(
            doc = "The share of first transmissions that olla lets fail.",
            or = "0.1",
            min = 1e-5,
            max = 0.5)
        double blerTarget,
    @Setting(
            doc = "The share of the UE's recent packets that were lost, for the metric deadline.",
            or = "0",
            min = 0,
            max = 1)
        double lossRate,
    @Setting(doc = "The priority level; 1 is the highest.", or = "90", min = 1, max = 127)
        int priority,
    @Setting(doc = "The guaranteed bit rate.", or = "0", min = 0, max = 1e15) double guaranteedBps,
    @Setting(
            doc = "The bits that the guaranteed rate entitles the UE to now.",
            or = "0",
            min = 0,
            max = 1e15)
        double owedBits,
    @Setting(
            doc = "The head-of-line delay d, to the end of this slot.",
            or = "0.5",
            min = 0,
            max = 1e9)
        double holDelayMs,
    @Setting(
            doc = "The delay budget. A UE past it gets no grant.",
            or = "100",
            min = 0.001,
            max = 1e9)
        double delayBudgetMs,
    @Setting(doc = "The acceptable share of lost packets.", or = "0.1", min = 1e-12, max = 1)
        double dropProbability,
    @Setting(doc = "The average rate R; less than 1 counts as 1.", or = "1", min = 0, max = 1e15)
        double averageRateBps,
    @Setting(
            doc =
                "What an RB carries for the UE in the long run, for the metric deadline. 0 takes"
                    + " the wideband CQI's.",
            or = "0",
            min = 0,
            max = 1e6)
        double averageBitsPerRb,
    @Setting(
            doc = "Slots that have passed without a grant, for the metric round-robin.",
            or = "0",
            min = 0,
            max = Integer.MAX_VALUE)
        int slotsSinceGrant,
    @Setting(
            doc =
                "What to add to the SINR that the CQI implies: the outer loop's correction, and"
                    + " any power beyond the one that it was measured at.",
            or = "0",
            min = -40,
            max = 40)
        double sinrOffsetDb,
    @Setting(
            doc =
                "The widest grant at full power per RB. A grant of n RBs beyond it loses 10"
                    + " log10(n / this) dB.",
            or = "275",
            min = 1,
            max = Bwp.MAX_RBS)
        double fullPowerRbs) {

  /** One flow. */
  public record FlowSpec(
      @Setting(doc = "The flow's name.", or = "flow") String name,
      @Setting(doc = "The flow's queued bits.", min = 1, max = Ue.MAX_PAYLOAD_BITS)
          long payloadBits,
      @Setting(doc = "As for a UE.", or = "0.5", min = 0, max = 1e9) double holDelayMs,
      @Setting(doc = "As for a UE.", or = "100", min = 0.001, max = 1e9) double delayBudgetMs,
      @Setting(doc = "As for a UE.", or = "0.1", min = 1e-12, max = 1) double dropProbability,
      @Setting(doc = "As for a UE.", or = "0", min = 0, max = 1) double lossRate,
      @Setting(doc = "As for a UE.", or = "90", min = 1, max = 127) int priority,
      @Setting(doc = "As for a UE.", or = "0", min = 0, max = 1e15) double guaranteedBps,
      @Setting(doc = "As for a UE.", or = "0", min = 0, max = 1e15) double owedBits) {
    Flow toFlow() {
      return new Flow(
          name,
          payloadBits,
          holDelayMs,
          delayBudgetMs,
          dropProbability,
          lossRate,
          priority,
          guaranteedBps,
          owedBits);
    }
  }

  Ue toUe(int index) {
    Ue ue = new Ue(id == null ? "ue" + index : id);
    NumericField.OF_UE.forEach(field -> field.copy(this, ue));
    ue.cqi(SlotSpec.ints(cqi))
        .guarantee(guaranteedBps, owedBits)
        .flows(flows.stream().map(FlowSpec::toFlow).toList())
        .forecastDb(
            forecastDb.stream().mapToDouble(Double::doubleValue).toArray(), forecastDb.size());
    ue.payloadBits(Math.min(payloadBits, ue.payloadBits()));
    if (failedBlock != null) {
      failedBlock.applyTo(ue);
    }
    if (pdcch != null) {
      SettingException.blame("ues." + index + ".pdcch", () -> pdcch.applyTo(ue));
    }
    return ue;
  }
}
