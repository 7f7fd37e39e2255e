package org.nrsched.input.sites;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.radio.layout.Ground;
import org.nrsched.radio.layout.Position;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.scenario.Network;

/** Tells where a hall lies among the user's own cells and UEs, since their files do not say. */
public final class HallNotes {
  private HallNotes() {}

  public static List<String> of(Network network, Traces files) {
    if (network.environment().isOutdoor() || (files.cells().isEmpty() && files.ues().isEmpty())) {
      return List.of();
    }
    if (!(network.ground(files.cells()) instanceof Ground.Hall hall)) {
      return files.ues().isEmpty()
          ? List.of(
              "The hall has no size, so UEs are dropped around the sites; set network.hallLengthM"
                  + " and network.hallWidthM to keep them within its walls.")
          : List.of();
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        "The hall reaches from " + words(hall.at(0, 0)) + " to " + words(hall.at(1, 1)) + " m.");
    long cells =
        files.cells().stream().filter(cell -> !hall.contains(cell.site().position())).count();
    if (cells > 0) {
      notes.add(outside(cells, files.cells().size(), "cells"));
    }
    long ues = files.ues().stream().filter(ue -> !hall.contains(ue.position())).count();
    if (ues > 0) {
      notes.add(outside(ues, files.ues().size(), "UEs"));
    }
    if (!files.cells().isEmpty() && network.siteDistanceM() != null) {
      notes.add("network.siteDistanceM has no effect, since the hall's cells are listed.");
    }
    return notes;
  }

  private static String outside(long count, int listed, String what) {
    return "Outside the hall, but simulated as if inside: %d of the %d listed %s. Check their coordinates and the hall's size."
        .formatted(count, listed, what);
  }

  private static String words(Position place) {
    return "(%d, %d)".formatted(Math.round(place.xM()), Math.round(place.yM()));
  }
}
