package org.nrsched.study.slot;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.EffectiveMcs;
import org.nrsched.core.Grid;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.Upcoming;
import org.nrsched.core.internal.Names;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Tbs;
import org.nrsched.core.nr.Waveform;
import org.nrsched.sim.scenario.GrantLimits;
import org.nrsched.sim.scenario.McsLimit;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.Setting;
import org.nrsched.sim.scenario.SettingException;

/** A slot as JSON gives it. */
public record SlotSpec(
    @Setting(doc = "The bandwidth part.") BwpSpec bwp,
    @Setting(
            doc = "The size of a CQI subband. Subbands and RBGs align to the common RB grid.",
            or = "4",
            min = 1,
            max = Bwp.MAX_RBS)
        int subbandRbs,
    @Setting(doc = "The size of a type-0 RBG.", or = "4", min = 1, max = Bwp.MAX_RBS) int rbgRbs,
    @Setting(
            doc = "The MCS table, with its CQI table.",
            or = "qam256",
            among = {"qam64", "qam256", "qam64LowSE", "qam1024"})
        McsTable mcsTable,
    @Setting(
            doc = "Resource elements of an RB that carry data.",
            or = "144",
            min = 1,
            max = Tbs.RES_PER_RB)
        int dataResPerRb,
    @Setting(doc = "How a grant's MCS follows from those of its RBs.", or = "median")
        EffectiveMcs effectiveMcs,
    @Setting(
            doc = "DFT-s-OFDM has one layer, its own MCS tables and sizes 2^a * 3^b * 5^c.",
            or = "cp-ofdm")
        Waveform waveform,
    @Setting(doc = "The highest MCS that a grant can have.", min = 0, max = McsLimit.HIGHEST)
        @Nullable Integer maxMcs,
    @Setting(doc = "The MCS of every grant, whatever its CQI.", min = 0, max = McsLimit.HIGHEST)
        @Nullable Integer fixedMcs,
    @Setting(doc = "The length of the slot.", or = "0.5", min = 0.001, max = 1000) double slotMs,
    @Setting(doc = "The seed of a scheduler's random draws.", or = "0", min = 0, max = 0x1p53)
        long seed,
    @Setting(
            doc =
                "The slot's number, which counts every slot of the frame. The adapter risk needs"
                    + " it.",
            or = "0",
            min = 0,
            max = 0x1p53)
        long number,
    @Setting(
            doc =
                "For a slot without harq: whether its loss targets are final, so that the metric"
                    + " deadline gives up no more UEs. Recorded slots say so.",
            or = "false")
        boolean admitted,
    @Setting(
            doc =
                "The frame from this slot on, for one period. If not set: FDD, with a round trip of"
                    + " 4 slots.")
        @Nullable UpcomingSpec upcoming,
    @Setting(
            doc =
                "Present if blocks can fail. Then a link adapter runs, and a grant may have any"
                    + " MCS.")
        @Nullable HarqSpec harq,
    @Setting(doc = "Present if each grant needs room for its DCI in the control channel.")
        @Nullable ControlSpec control,
    @Setting(doc = "Limits on the grants.", or = "{}") GrantLimits limits,
    @Setting(
            doc = "The UEs, in the order that breaks ties.",
            or = "[]",
            maxItems = Scenario.MAX_UES)
        List<UeSpec> ues) {

  /** A bandwidth part. */
  public record BwpSpec(
      @Setting(
              doc = "The BWP's first RB on the common grid.",
              or = "0",
              min = 0,
              max = Bwp.MAX_START_RB)
          int startRb,
      @Setting(doc = "The BWP's size.", min = 1, max = Bwp.MAX_RBS) int rbs) {}

  /** The slots to come. */
  public record UpcomingSpec(
      @Setting(
              doc = "The data REs in an RB of each slot: 0 if it belongs to the other direction.",
              min = 0,
              max = Tbs.RES_PER_RB,
              minItems = 1)
          List<Integer> dataResPerRb,
      @Setting(
              doc = "How long after each slot a block that fails in it can first be sent again.",
              min = 1,
              max = 10_000,
              minItems = 1)
          List<Integer> roundTripSlots) {
    private Upcoming toUpcoming() {
      return new Upcoming(ints(dataResPerRb), ints(roundTripSlots));
    }
  }

  /** Throws a {@link SettingException} if its parts do not fit each other. */
  Slot toSlot() {
    Grid.Builder grid =
        Grid.on(new Bwp(bwp.startRb(), bwp.rbs()))
            .subbandRbs(subbandRbs)
            .rbgRbs(rbgRbs)
            .granularityRbs(limits.granularityRbs())
            .mcsTable(mcsTable)
            .dataResPerRb(dataResPerRb)
            .effectiveMcs(effectiveMcs)
            .waveform(waveform)
            .slotMs(slotMs);
    SettingException.blame("mcsTable", grid::build);
    McsLimit mcs = new McsLimit(maxMcs, fixedMcs);
    Slot slot =
        new Slot(SettingException.blame(mcs.key(), () -> mcs.applyTo(grid).build()))
            .seed(seed)
            .number(number)
            .adapted(admitted);
    if (upcoming != null) {
      slot.upcoming(SettingException.blame("upcoming", upcoming::toUpcoming));
    }
    if (harq != null) {
      SettingException.check(!admitted, "admitted", "has no effect with harq; set harq.adapted");
      harq.applyTo(slot);
    }
    SettingException.blame("limits.reservedRbs", () -> limits.applyTo(slot));
    if (control != null) {
      SettingException.blame("control.reservedCces", () -> control.applyTo(slot));
    }
    Set<String> ids = new HashSet<>();
    for (int i = 0; i < ues.size(); i++) {
      ControlSpec.check(control, ues.get(i).pdcch(), "ues." + i);
      Ue ue = ues.get(i).toUe(i);
      SettingException.check(
          ids.add(ue.id()), "ues." + i + ".id", "duplicate UE id '" + Names.shorten(ue.id()) + "'");
      SettingException.blame("ues." + i + "." + suspect(ue, slot.grid()), () -> slot.add(ue));
    }
    return slot;
  }

  /** Returns the key that is at fault if a UE does not fit its slot. */
  private static String suspect(Ue ue, Grid grid) {
    if (ue.rank() > grid.waveform().maxRank()) {
      return "rank";
    }
    if (ue.cqiCount() > 1 && ue.cqiCount() != grid.subbands().count()) {
      return "cqi";
    }
    return ue.forecastCount() > 0 ? "forecastDb" : "failedBlock";
  }

  static int[] ints(List<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }
}
