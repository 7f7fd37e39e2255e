package org.nrsched.study.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.nrsched.input.text.JsonOutput;
import org.nrsched.input.text.RecordReader;

class JsonTest {
  public enum Colour {
    RED,
    GREEN
  }

  public record Leaf(String name, double size, Double growth, boolean alive) {}

  public record Tree(
      int age,
      long rings,
      Map<Colour, Long> counts,
      Map<Integer, Long> byYear,
      List<Leaf> leaves,
      Tree graft) {}

  private static Tree read(String text) throws IOException {
    return RecordReader.read(text.getBytes(UTF_8), Tree.class, new HashMap<>());
  }

  @Property(tries = 200, seed = "1")
  void recordsAreWrittenAsObjectMapperDoesAndReadBack(
      @ForAll int age,
      @ForAll long rings,
      @ForAll double size,
      @ForAll @StringLength(max = 9) @CharRange(from = 0, to = 0x3ff) String name)
      throws IOException {
    List<Leaf> leaves =
        List.of(
            new Leaf(name, size, null, true),
            new Leaf("", Double.NaN, Double.NEGATIVE_INFINITY, false));
    Tree tree =
        new Tree(
            age,
            rings,
            Map.of(Colour.GREEN, rings),
            Map.of(age, 1L),
            leaves,
            new Tree(0, 0, Map.of(), null, List.of(), null));
    Object node =
        JsonNodeFactory.instance
            .objectNode()
            .put("n", size)
            .put("t", name)
            .put("b", true)
            .putNull("none")
            .putPOJO("tree", tree);

    assertThat(JsonOutput.compact(node)).isEqualTo(new ObjectMapper().writeValueAsString(node));
    assertThat(JsonOutput.pretty(tree))
        .isEqualToNormalizingNewlines(new ObjectMapper().valueToTree(tree).toPrettyString() + "\n");
    assertThat(read(JsonOutput.compact(tree))).isEqualTo(tree);
  }

  @Test
  void fieldsThatAnEarlierFormatLacksAreNullOrZero() throws IOException {
    assertThat(read("{\"age\": 3}")).isEqualTo(new Tree(3, 0, null, null, null, null));
  }

  @Test
  void whatDoesNotFitIsRefused() {
    for (String text :
        List.of(
            "{'age': 'old'}",
            "{'age': 3000000000}",
            "{'leaves': [null]}",
            "{'leaves': {}}",
            "{'leaves': [{'name': 1}]}",
            "{'leaves': [{'size': 'big'}]}",
            "{'counts': {'BLUE': 1}}",
            "{'byYear': {'x': 1}}",
            "{'graft': {'root': 1}}",
            "{'leaves': [")) {
      assertThatThrownBy(() -> read(text.replace('\'', '"')), text).isInstanceOf(IOException.class);
    }
  }
}
