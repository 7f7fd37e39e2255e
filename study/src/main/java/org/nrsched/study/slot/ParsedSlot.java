package org.nrsched.study.slot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.nrsched.core.Slot;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Place;
import org.nrsched.input.schema.Binder;
import org.nrsched.input.schema.Paths;
import org.nrsched.input.text.Node;
import org.nrsched.sim.scenario.SettingException;

/** A checked slot, with where it stood and each UE's PMI by its id. */
public record ParsedSlot(Slot slot, Map<String, Node> pmis, Place place) {
  /** Reads a slot, or a line of {@code slots.jsonl}, which holds one under the key "slot". */
  public static ParsedSlot of(Node root) {
    Node node =
        root instanceof Node.Fields fields && fields.get("bwp").isEmpty()
            ? fields.get("slot").orElse(root)
            : root;
    SlotSpec spec = Binder.bind(SlotSpec.class, node);
    try {
      Slot slot = spec.toSlot();
      Map<String, Node> pmis = new HashMap<>();
      for (int i = 0; i < spec.ues().size(); i++) {
        Node pmi = spec.ues().get(i).pmi();
        if (pmi != null) {
          checkPassable(pmi);
          pmis.put(slot.ues().get(i).id(), pmi);
        }
      }
      return new ParsedSlot(slot, pmis, node.place());
    } catch (SettingException e) {
      throw Paths.blame(node, e);
    }
  }

  private static void checkPassable(Node node) {
    if (node instanceof Node.Items list) {
      list.items().forEach(ParsedSlot::checkPassable);
    } else if (node instanceof Node.Fields fields) {
      Set<String> keys = new HashSet<>();
      for (Node.Entry entry : fields.entries()) {
        if (!keys.add(entry.key())) {
          throw new BadInputException(
              entry.place(), "pmi: duplicate key '" + Names.shorten(entry.key()) + "'");
        }
        checkPassable(entry.value());
      }
    } else if (node instanceof Node.Scalar scalar
        && !scalar.quoted()
        && scalar.text().matches("[+-]?(NaN|INF|Infinity)")) {
      throw new BadInputException(
          node.place(), "pmi: expected a finite number, not " + scalar.text());
    }
  }
}
