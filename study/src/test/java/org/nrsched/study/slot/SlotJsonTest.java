package org.nrsched.study.slot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nrsched.core.Grid;
import org.nrsched.core.HarqConfig;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.testing.FilledUe;
import org.nrsched.input.Place;
import org.nrsched.input.text.JsonText;

class SlotJsonTest {
  @Test
  void everyFieldOfAUeIsWrittenAndReadBack() throws ReflectiveOperationException {
    for (Ue ue : List.of(FilledUe.withoutFlows(), FilledUe.withFlows())) {
      Slot slot =
          new Slot(Grid.on(new Bwp(0, 12)).build())
              .harq(new HarqConfig(4, false, 1, 0))
              .cces(12)
              .reserveCce(3);
      String json = SlotJson.slot(slot.add(ue)).toString();
      Slot read = ParsedSlot.of(JsonText.parse(Place.of("slot"), json)).slot();
      assertThat(read.ues().get(0)).usingRecursiveComparison().isEqualTo(ue);
      assertThat(IntStream.range(0, read.cces()).filter(cce -> !read.isCceReserved(cce)))
          .hasSize(11)
          .doesNotContain(3);
    }
  }
}
