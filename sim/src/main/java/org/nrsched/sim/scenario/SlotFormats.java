package org.nrsched.sim.scenario;

import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nrsched.radio.grid.LinkDirection;
import org.nrsched.radio.grid.Symbols;

/** Which symbols of each slot belong to each direction. In FDD, all belong to both. */
public final class SlotFormats {
  private final Symbols[] downlink;
  private final Symbols[] uplink;

  SlotFormats(Carrier carrier) {
    int uplinkSymbols = carrier.specialUplinkSymbols();
    downlink = of(carrier.tddPattern(), 'D', new Symbols(0, carrier.specialDownlinkSymbols()));
    uplink =
        of(carrier.tddPattern(), 'U', new Symbols(Symbols.PER_SLOT - uplinkSymbols, uplinkSymbols));
  }

  int periodSlots() {
    return downlink.length;
  }

  public Symbols symbols(LinkDirection direction, int slot) {
    return (direction == LinkDirection.UPLINK ? uplink : downlink)
        [Math.floorMod(slot, periodSlots())];
  }

  boolean has(LinkDirection direction) {
    return IntStream.range(0, periodSlots()).anyMatch(slot -> !symbols(direction, slot).isEmpty());
  }

  /** Returns the last slot with symbols of a direction, from {@code latestSlot} back. */
  int last(LinkDirection direction, int latestSlot) {
    int slot = latestSlot;
    while (symbols(direction, slot).isEmpty()) {
      slot--;
    }
    return slot;
  }

  /** Returns the first slot with symbols of a direction, from {@code earliestSlot} on. */
  int next(LinkDirection direction, int earliestSlot) {
    int slot = earliestSlot;
    while (symbols(direction, slot).isEmpty()) {
      slot++;
    }
    return slot;
  }

  private static Symbols[] of(@Nullable String pattern, char whole, Symbols special) {
    return pattern == null
        ? new Symbols[] {Symbols.WHOLE_SLOT}
        : pattern
            .toUpperCase(Locale.ROOT)
            .chars()
            .mapToObj(
                kind ->
                    kind == whole ? Symbols.WHOLE_SLOT : kind == 'S' ? special : new Symbols(0, 0))
            .toArray(Symbols[]::new);
  }
}
