package org.nrsched.cli.bridge;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nrsched.core.Slot;
import org.nrsched.core.Ue;

/** The number that Python gives each waiting UE of a slot. */
final class NumberPerUe {
  private final Map<String, Double> byId = new HashMap<>();

  /** A slot with no UE and no feedback is not worth a message. */
  void ask(Pipe pipe, String verb, String name, Slot slot) {
    byId.clear();
    List<Ue> ues = SlotArrays.waiting(slot);
    if (!ues.isEmpty() || !slot.feedback().isEmpty()) {
      double[] numbers = pipe.ask(Message.slot(verb, name, SlotArrays.of(slot, ues))).numbers();
      for (int i = 0; i < ues.size(); i++) {
        byId.put(ues.get(i).id(), numbers[i]);
      }
    }
  }

  double of(Ue ue) {
    return requireNonNull(byId.get(ue.id()));
  }
}
