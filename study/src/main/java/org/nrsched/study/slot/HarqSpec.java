package org.nrsched.study.slot;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nrsched.core.FailedBlock;
import org.nrsched.core.Feedback;
import org.nrsched.core.HarqConfig;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Tbs;
import org.nrsched.radio.receiver.Combining;
import org.nrsched.sim.scenario.McsLimit;
import org.nrsched.sim.scenario.Setting;

/** What JSON says of a link on which blocks can fail. */
public record HarqSpec(
    @Setting(doc = "Transmissions of a block before it is given up.", or = "4", min = 1, max = 16)
        int maxTransmissions,
    @Setting(doc = "How the transmissions of a block add up.", or = "chase") Combining combining,
    @Setting(doc = "The step down and the step up of olla together.", or = "1", min = 0, max = 5)
        double outerLoopStepDb,
    @Setting(doc = "Where olla starts.", or = "0", min = -15, max = 5) double initialOffsetDb,
    @Setting(
            doc =
                "Whether the UEs are as a link adapter has left them, so that none adapts them"
                    + " again.",
            or = "false")
        boolean adapted,
    @Setting(
            doc = "The ACKs and NACKs that have come since the last slot.",
            or = "[]",
            maxItems = 32 * Bwp.MAX_RBS)
        List<FeedbackSpec> feedback) {

  /** An ACK or a NACK. */
  public record FeedbackSpec(
      @Setting(doc = "The UE's id.") String ue,
      @Setting(doc = "The number of the slot in which the block was sent.", min = 0, max = 0x1p53)
          long sentSlot,
      @Setting(
              doc = "1 for the block's first transmission, 2 for its second, and so on.",
              or = "1",
              min = 1,
              max = 16)
          int transmission,
      @Setting(doc = "Whether the block is now decoded.") boolean ack) {}

  /** A block that waits to be sent again. */
  public record BlockSpec(
      @Setting(doc = "The MCS of the block's first grant.", min = 0, max = McsLimit.HIGHEST)
          int mcs,
      @Setting(doc = "The layers of that grant.", or = "1", min = 1, max = Tbs.MAX_LAYERS) int rank,
      @Setting(doc = "The block's size.", min = 1, max = 1e9) int tbsBits,
      @Setting(doc = "The RBs of that grant.", min = 1, max = Bwp.MAX_RBS) int rbs,
      @Setting(doc = "How often the block has been sent.", or = "1", min = 1, max = 16)
          int transmissions,
      @Setting(
              doc = "The age of the block's oldest bit at the end of this slot.",
              or = "0.5",
              min = 0,
              max = 1e9)
          double delayMs,
      @Setting(
              doc = "The RBs that link adaptation asks for the block now. If not set: rbs.",
              min = 1,
              max = Bwp.MAX_RBS)
          @Nullable Integer retransmissionRbs,
      @Setting(
              doc =
                  "Whether the UE has missed every DCI of the block, and so has nothing to"
                      + " combine.",
              or = "false")
          boolean unheard,
      @Setting(
              doc =
                  "The flows that the block carries, each with its bits and their age in the block."
                      + " The one with the least slack sets the block's targets. If not set: the"
                      + " UE's targets.",
              or = "[]",
              maxItems = 16)
          List<UeSpec.FlowSpec> flows) {
    void applyTo(Ue ue) {
      ue.failedBlock(
              new FailedBlock(
                  mcs,
                  rank,
                  tbsBits,
                  rbs,
                  transmissions,
                  delayMs,
                  flows.stream().map(UeSpec.FlowSpec::toFlow).toList()))
          .blockIsUnheard(unheard)
          .retransmissionRbs(Objects.requireNonNullElse(retransmissionRbs, rbs));
    }
  }

  void applyTo(Slot slot) {
    slot.harq(
            new HarqConfig(
                maxTransmissions,
                combining == Combining.INCREMENTAL,
                outerLoopStepDb,
                initialOffsetDb))
        .adapted(adapted);
    feedback.forEach(
        item ->
            slot.addFeedback(
                new Feedback(item.ue(), item.sentSlot(), item.transmission(), item.ack())));
  }
}
