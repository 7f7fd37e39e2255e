package org.nrsched.sim.scenario;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.internal.Names;
import org.nrsched.core.nr.Tbs;
import org.nrsched.radio.csi.CqiFormat;

/** Channel state reports. */
public record Csi(
    @Setting(
            doc = "differential is the standard's 2-bit offset from the wideband CQI.",
            or = "subband")
        CqiFormat cqi,
    @Setting(
            doc = "The size of a subband. The report says when it is not the standard's.",
            or = "4",
            among = {"1", "2", "4", "8", "16", "32"})
        int subbandRbs,
    @Setting(doc = "Slots between CQI reports.", or = "1", min = 1, max = 640) int periodSlots,
    @Setting(
            doc = "Slots between choices of rank and wideband beam, rounded up to whole reports.",
            or = "10",
            min = 1,
            max = 10_000)
        int rankPeriodSlots,
    @Setting(
            doc = "The age of a report when the scheduler first has it. TDD can add to it.",
            or = "1",
            min = 0,
            max = 1000)
        int delaySlots,
    @Setting(doc = "The most layers.", or = "4", min = 1, max = Tbs.MAX_LAYERS) int maxRank,
    @Setting(
            doc = "The layers of every grant, whatever the channel.",
            min = 1,
            max = Tbs.MAX_LAYERS)
        @Nullable Integer fixedRank,
    @Setting(
            doc =
                "best is the one that the UE reports. random is drawn anew for each slot and"
                    + " subband.",
            or = "best")
        Precoder precoder) {

  /** Which precoder of the codebook is used. */
  public enum Precoder {
    BEST,
    RANDOM;

    @Override
    public String toString() {
      return Names.keyword(this);
    }
  }

  public int reportsPerRank() {
    return (rankPeriodSlots + periodSlots - 1) / periodSlots;
  }
}
