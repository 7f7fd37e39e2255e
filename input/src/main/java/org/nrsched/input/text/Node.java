package org.nrsched.input.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nrsched.core.internal.Names;
import org.nrsched.input.Place;

/** A value read from YAML or JSON that remembers where it stood. */
public sealed interface Node {
  int MAX_DEPTH = 20;
  int MAX_NODES = 700_000;

  Place place();

  /** No value. Only YAML's word null unsets a key that has a default; a blank may be a slip. */
  record Empty(Place place, boolean unsets) implements Node {
    public Empty(Place place) {
      this(place, false);
    }
  }

  /** A number, word or string, as it was written. */
  record Scalar(String text, boolean quoted, Place place) implements Node {
    public Scalar {
      Lines.checkDecoded(text, place);
    }
  }

  /** A list. */
  record Items(List<Node> items, Place place) implements Node {
    public static Items ofTexts(List<String> texts, Place place) {
      return new Items(
          texts.stream().<Node>map(text -> new Scalar(text, true, place)).toList(), place);
    }
  }

  /** A key and its value. */
  record Entry(String key, Node value, Place place) {}

  /** A mapping, in the order written. It can hold a key twice; binding rejects that. */
  record Fields(List<Entry> entries, Place place) implements Node {
    /** Returns the value of a key, however its case is written. */
    public Optional<Node> get(String key) {
      return entries.stream()
          .filter(entry -> Names.match(entry.key(), List.of(key)).isPresent())
          .map(Entry::value)
          .findFirst();
    }

    /** Returns a copy in which the first entry for {@code key} is replaced, or one is added. */
    public Fields with(String key, Node value) {
      List<Entry> changed = new ArrayList<>(entries);
      int index =
          IntStream.range(0, entries.size())
              .filter(i -> Names.match(entries.get(i).key(), List.of(key)).isPresent())
              .findFirst()
              .orElse(-1);
      if (index < 0) {
        changed.add(new Entry(key, value, value.place()));
      } else {
        changed.set(index, new Entry(key, value, entries.get(index).place()));
      }
      return new Fields(changed, place);
    }
  }
}
