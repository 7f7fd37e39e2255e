package org.nrsched.input.table;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.nrsched.core.internal.Names;

/** What a reader has understood of a log, and what it has left out, filled in or merged. */
public final class Findings {
  private static final int MAX_REMARKS = 20;

  private final Map<String, String> facts = new LinkedHashMap<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private int unshown;

  /** Returns the facts by their labels, in order. For a folder, the first file gives them. */
  public Map<String, String> facts() {
    return Collections.unmodifiableMap(facts);
  }

  public List<String> remarks() {
    return Stream.concat(
            remarks.stream(),
            unshown == 0 ? Stream.empty() : Stream.of("and " + unshown + " more remarks"))
        .toList();
  }

  public void fact(String label, String text) {
    facts.putIfAbsent(label, Names.shorten(text, 300));
  }

  public void remark(String text) {
    if (remarks.size() < MAX_REMARKS) {
      remarks.add(text);
    } else if (!remarks.contains(text)) {
      unshown++;
    }
  }

  /** Names the columns that are not among {@code used}. */
  public void unread(Table table, Collection<Integer> used) {
    String names = table.unusedHeaders(used);
    if (!names.isEmpty()) {
      remark("columns not replayed: " + names);
    }
  }
}
