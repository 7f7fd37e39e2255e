package org.nrsched.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nrsched.core.testing.FilledUe;

class UeTest {
  @Test
  void aCopyHasEveryField() throws ReflectiveOperationException {
    for (Ue ue : List.of(FilledUe.withoutFlows(), FilledUe.withFlows())) {
      assertThat(new Ue(ue.id()).copy(ue)).usingRecursiveComparison().isEqualTo(ue);
    }
  }
}
