package org.nrsched.study.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nrsched.input.text.JsonOutput;

class StoredJsonTest {
  enum Colour {
    RED,
    GREEN
  }

  record Leaf(String name, double size, Double growth, boolean alive) {
    public boolean isLarge() {
      return size > 1;
    }
  }

  record Tree(
      int age,
      long rings,
      Map<Colour, Long> counts,
      Map<Integer, Long> byYear,
      List<Leaf> leaves,
      Tree graft) {}

  private static Tree read(String text) throws IOException {
    return StoredJson.read(text.getBytes(UTF_8), Tree.class);
  }

  @Property(tries = 200, seed = "1")
  void recordsAreReadBackAsTheyWereWritten(
      @ForAll int age,
      @ForAll long rings,
      @ForAll double size,
      @ForAll @StringLength(max = 9) @CharRange(from = 0, to = 0x3ff) String name)
      throws IOException {
    List<Leaf> leaves =
        List.of(
            new Leaf(name, size, null, true),
            new Leaf("", Double.NaN, Double.NEGATIVE_INFINITY, false));
    Tree graft = new Tree(0, 0, Map.of(), null, List.of(), null);
    Tree tree = new Tree(age, rings, Map.of(Colour.GREEN, rings), Map.of(age, 1L), leaves, graft);
    assertThat(read(JsonOutput.compact(tree))).isEqualTo(tree);
    assertThat(read(JsonOutput.pretty(tree))).isEqualTo(tree);
  }

  @Test
  void onlyARecordsComponentsAreWrittenInTheirOrder() {
    assertThat(JsonOutput.compact(new Leaf("é", Double.NaN, null, true)))
        .isEqualTo("{\"name\":\"é\",\"size\":\"NaN\",\"growth\":null,\"alive\":true}");
  }

  @Test
  void fieldsThatAnEarlierFormatLacksAreNullOrZero() throws IOException {
    assertThat(read("{\"age\": 3}")).isEqualTo(new Tree(3, 0, null, null, null, null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'age': 'old'}                | wrong type or size at age
          {'age': 1.5}                  | '1.5' is not valid in age
          {'age': 3000000000}           | wrong type or size at age
          {'leaves': [null]}            | wrong type or size at leaves[0]
          {'leaves': {}}                | wrong type or size at leaves
          {'leaves': [{'name': 1}]}     | '1' is not valid in leaves[0].name
          {'leaves': [{'size': 'big'}]} | wrong type or size at leaves[0].size
          {'counts': {'BLUE': 1}}       | 'BLUE' is not valid in counts
          {'counts': {'RED': null}}     | wrong type or size at counts.RED
          {'byYear': {'x': 1}}          | 'x' is not valid in byYear
          {'graft': {'root': 1}}        | it has the unknown field 'graft.root'
          {'leaves': [                  | Unexpected end-of-input
          """)
  void whatDoesNotFitIsRefusedWithItsPlace(String text, String fault) {
    assertThatIOException()
        .isThrownBy(() -> read(text.replace('\'', '"')))
        .withMessageStartingWith(fault);
  }
}
