package org.nrsched.study.slot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.control.Coreset;
import org.nrsched.core.control.SearchSpace;
import org.nrsched.sim.scenario.Setting;
import org.nrsched.sim.scenario.SettingException;

/** What JSON says of a slot whose DCIs need room in a CORESET. */
public record ControlSpec(
    @Setting(
            doc = "The CORESET's control channel elements (CCEs).",
            min = 1,
            max = Coreset.MAX_CCES)
        int cces,
    @Setting(
            doc = "The CCEs that other DCIs have taken.",
            or = "[]",
            min = 0,
            max = Coreset.MAX_CCES - 1,
            maxItems = Coreset.MAX_CCES)
        List<Integer> reservedCces) {

  /** One UE's PDCCH candidates. */
  public record PdcchSpec(
      @Setting(
              doc = "The CCEs that the UE's DCI takes.",
              among = {"1", "2", "4", "8", "16"})
          int aggregationLevel,
      @Setting(
              doc = "The first CCE of each candidate. With none, the UE is blocked.",
              min = 0,
              max = Coreset.MAX_CCES - 1,
              maxItems = SearchSpace.MAX_CANDIDATES)
          List<Integer> firstCces) {
    Ue applyTo(Ue ue) {
      return ue.pdcchCandidates(aggregationLevel, SlotSpec.ints(firstCces), firstCces.size());
    }
  }

  Slot applyTo(Slot slot) {
    slot.cces(cces);
    reservedCces.forEach(slot::reserveCce);
    return slot;
  }

  /** Throws a {@link SettingException} unless a UE has candidates exactly if its slot has CCEs. */
  static void check(@Nullable ControlSpec control, @Nullable PdcchSpec pdcch, String uePath) {
    if (control == null) {
      SettingException.check(
          pdcch == null, uePath + ".pdcch", "has no effect unless the slot has control");
    } else if (pdcch == null) {
      throw new SettingException(uePath, "needs pdcch, since the slot has control");
    } else {
      SettingException.check(
          pdcch.firstCces.stream().allMatch(cce -> cce + pdcch.aggregationLevel <= control.cces),
          uePath + ".pdcch.firstCces",
          "a candidate ends past the slot's " + control.cces + " CCEs");
    }
  }
}
