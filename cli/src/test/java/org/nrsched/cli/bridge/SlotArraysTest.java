package org.nrsched.cli.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nrsched.study.slot.NumericField;
import org.nrsched.study.slot.UeSpec;

class SlotArraysTest {
  @Test
  void pythonDeclaresEveryColumnWithItsType() throws IOException {
    String python = Files.readString(Path.of("../python/src/nrsched/slot.py"));
    String slot = python.substring(python.indexOf("class Slot:"), python.indexOf("class OpenSlot"));
    for (String column : SlotArrays.COLUMNS.split(";", -1)[1].split(",", -1)) {
      String type = column.startsWith("#") ? "Wholes" : "Reals";
      assertThat(slot).contains("\n    " + column.replace("#", "") + ": " + type);
    }
  }

  /** A new field that is not a single number needs an array of its own in {@link SlotArrays}. */
  @Test
  void onlyKnownFieldsOfAUeAreNoColumn() {
    assertThat(Stream.of(UeSpec.class.getRecordComponents()).map(RecordComponent::getName))
        .filteredOn(name -> NumericField.OF_UE.stream().noneMatch(f -> f.name().equals(name)))
        .containsExactly("id", "cqi", "pmi", "forecastDb", "flows", "failedBlock", "pdcch");
  }
}
