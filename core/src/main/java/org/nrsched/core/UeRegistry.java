package org.nrsched.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The UEs that a scheduler's parts have been told of. A caller need not announce its UEs, so this
 * is also the one place that guesses when an unannounced UE has left.
 */
final class UeRegistry {
  /** At least this many unannounced UEs are kept: those that slots have named most recently. */
  static final int KEPT_UES = 10_000;

  /** A UE, with the reusable copies of it that link adaptation changes. */
  static final class Entry {
    final Ue forAllocator;
    final Ue forRetransmitter;
    private final String id;
    private boolean announced;
    private long lastSlot;

    private Entry(String id) {
      this.id = id;
      forAllocator = new Ue(id);
      forRetransmitter = new Ue(id);
    }
  }

  private final List<Part> parts;
  private final Map<String, Entry> byId = new HashMap<>();
  private final List<Entry> inSlot = new ArrayList<>();
  private long slots;
  private int evictionSize = 2 * KEPT_UES;

  UeRegistry(Part... roles) {
    // One object may be both the metric and the link adapter, and is told only once.
    parts = Stream.of(roles).distinct().toList();
  }

  /** Returns whether a part overrides {@link Part#addUe} or {@link Part#removeUe}. */
  static boolean listens(Part part) {
    try {
      return part.getClass().getMethod("addUe", String.class).getDeclaringClass() != Part.class
          || part.getClass().getMethod("removeUe", String.class).getDeclaringClass() != Part.class;
    } catch (NoSuchMethodException | LinkageError e) {
      return true; // Another method of a plug-in may name a class that is not installed.
    }
  }

  void add(String id) {
    entry(id).announced = true;
  }

  void remove(String id) {
    if (byId.remove(id) != null) {
      inSlot.clear();
      parts.forEach(part -> part.removeUe(id));
    }
  }

  /** Starts a slot, and adds every unknown UE that the slot or its feedback names. */
  void beginSlot(Slot slot) {
    slots++;
    for (int i = 0; i < slot.feedback().size(); i++) {
      entry(slot.feedback().get(i).ue()).lastSlot = slots;
    }
    List<Ue> ues = slot.ues();
    for (int i = 0; i < ues.size(); i++) {
      String id = ues.get(i).id();
      if (i == inSlot.size()) {
        inSlot.add(entry(id));
      } else if (!inSlot.get(i).id.equals(id)) {
        inSlot.set(i, entry(id));
      }
      inSlot.get(i).lastSlot = slots;
    }
    if (byId.size() > evictionSize) {
      evictLeastRecent();
      ues.forEach(ue -> inSlot.add(entry(ue.id())));
    }
  }

  /** Returns the entry of the UE at an index of the current slot. */
  Entry at(int index) {
    return inSlot.get(index);
  }

  private Entry entry(String id) {
    Entry entry = byId.get(id);
    if (entry == null) {
      entry = new Entry(id);
      byId.put(id, entry);
      parts.forEach(part -> part.addUe(id));
    }
    return entry;
  }

  private void evictLeastRecent() {
    byId.values().stream()
        .filter(entry -> !entry.announced && entry.lastSlot < slots)
        .sorted(Comparator.<Entry>comparingLong(entry -> entry.lastSlot).reversed())
        .skip(KEPT_UES)
        .toList()
        .forEach(entry -> remove(entry.id));
    inSlot.clear();
    evictionSize = byId.size() + KEPT_UES;
  }
}
