package org.nrsched.study.league;

import java.util.ArrayList;
import java.util.List;
import org.nrsched.core.internal.DataFile;
import org.nrsched.core.internal.Names;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.sim.scenario.Setting;
import org.nrsched.study.input.BadInputException;
import org.nrsched.study.input.Location;
import org.nrsched.study.input.Node;
import org.nrsched.study.input.YamlText;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.scenario.Presets;
import org.nrsched.study.schema.Binder;

/** The bundled league. */
public record Roster(
    @Setting(doc = "What all are compared with.") String baseline,
    @Setting(doc = "The entrants.") List<String> schedulers,
    @Setting(doc = "The cells.") List<Entry> cells) {

  /** Each cell has seeds of its own, so that their chance errors are independent. */
  private static final int SEEDS_APART = 1000;

  /** A bundled cell. */
  public record Entry(
      @Setting(doc = "Its name.") String name,
      @Setting(doc = "The scenario that it starts from.") String preset,
      @Setting(doc = "Settings by path, in place of the preset's.", or = "{}") Node changes) {}

  /** A cell to play in, whose seeds start {@code seedOffset} after the league's. */
  public record Cell(String name, Draft draft, int seedOffset) {}

  public static Roster bundled() {
    return Binder.bind(
        Roster.class,
        YamlText.parseFile("league.yaml", DataFile.text(Roster.class, "league.yaml")));
  }

  public List<String> cellNames() {
    return cells.stream().map(Entry::name).toList();
  }

  /** Returns bundled cells, and else scenario files or presets, by their names. */
  public List<Cell> find(List<String> names, Location workingFolder) {
    List<Cell> found = new ArrayList<>();
    for (String given : names) {
      int index = Names.match(given, cellNames()).map(cellNames()::indexOf).orElse(-1);
      Cell cell =
          index < 0 ? own(given, workingFolder, cells.size() + found.size()) : bundled(index);
      if (found.stream().anyMatch(other -> other.name().equalsIgnoreCase(cell.name()))) {
        throw new BadInputException("--cells", "two cells are named '" + cell.name() + "'");
      }
      found.add(cell);
    }
    return found;
  }

  private Cell bundled(int index) {
    Entry entry = cells.get(index);
    Draft draft =
        Draft.preset(entry.preset())
            .withAll(entry.changes())
            .with("name", Draft.valueOf("league", "name", entry.name()));
    return new Cell(entry.name(), draft, SEEDS_APART * index);
  }

  private Cell own(String given, Location workingFolder, int index) {
    if (!workingFolder.resolve(given).exists() && Names.match(given, Presets.NAMES).isEmpty()) {
      throw new BadInputException(
          "--cells", "no such file, and " + Names.unknown("cell", given, cellNames()));
    }
    Draft draft = Draft.find(given, workingFolder);
    Scenario scenario = draft.bind();
    if (scenario.ues().size() > 1 || !scenario.sweep().isEmpty()) {
      throw new BadInputException(given, "a cell of the league needs one UE count and no sweep");
    }
    String name =
        workingFolder
            .resolve(given)
            .name()
            .replaceFirst("(?i)\\.ya?ml$", "")
            .replaceAll("[^\\w-]+", "-");
    return new Cell(name, draft, SEEDS_APART * index);
  }
}
