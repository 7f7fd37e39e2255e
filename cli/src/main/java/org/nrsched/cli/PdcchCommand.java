package org.nrsched.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.nrsched.core.control.SearchSpace;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "pdcch",
    description = "Print the first CCE of each of a UE's PDCCH candidates (TS 38.213 10.1).")
final class PdcchCommand extends Subcommand {
  private static final int MAX_RNTI = 0xFFFF;
  private static final int MAX_CORESET_ID = 15;

  /** A frame has 640 slots at the widest subcarrier spacing. */
  private static final int MAX_SLOT = 639;

  /** The hash needs no real CORESET, and other tools' test vectors go past the standard's 135. */
  private static final int MAX_CCES = 1000;

  @Option(
      names = "--rnti",
      required = true,
      paramLabel = "R",
      description = "The UE's RNTI, as 17921 or as 0x4601.")
  private String rnti = "";

  @Option(
      names = "--coreset",
      required = true,
      paramLabel = "C",
      description = "The CORESET's ID, 0 to 15.")
  private int coresetId;

  @Option(
      names = "--slot",
      required = true,
      paramLabel = "N",
      description = "The slot's number within its frame.")
  private int slot;

  @Option(names = "--cces", required = true, paramLabel = "N", description = "The CORESET's CCEs.")
  private int cces;

  @Option(
      names = "--level",
      required = true,
      paramLabel = "L",
      description = "The aggregation level: 1, 2, 4, 8 or 16.")
  private int level;

  @Option(
      names = "--candidates",
      required = true,
      paramLabel = "M",
      description = "The UE's candidates at that level, 1 to 8.")
  private int candidates;

  @Mixin private JsonOption json = new JsonOption();

  @Override
  public Integer call() {
    int[] firstCces = BadInputException.at("pdcch", this::firstCces);
    json.print(
        main,
        () ->
            Arrays.stream(firstCces)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" ", "", "\n")),
        () -> Map.of("firstCces", firstCces));
    return 0;
  }

  private int[] firstCces() {
    Check.range("coreset", coresetId, 0, MAX_CORESET_ID);
    Check.range("slot", slot, 0, MAX_SLOT);
    Check.range("cces", cces, 1, MAX_CCES);
    Check.that(
        SearchSpace.checkLevel(level) <= cces,
        "a candidate of level " + level + " does not fit in " + cces + " CCEs");
    int[] firstCces = new int[Check.range("candidates", candidates, 1, SearchSpace.MAX_CANDIDATES)];
    int y = SearchSpace.y(rnti(), SearchSpace.slotFactor(coresetId, slot));
    SearchSpace.firstCces(y, cces, level, candidates, firstCces);
    return firstCces;
  }

  /** A leading zero does not make a number octal, as it would for {@link Integer#decode}. */
  private int rnti() {
    String text = rnti.strip().toLowerCase(Locale.ROOT);
    int value =
        text.matches("0x[0-9a-f]{1,7}")
            ? Integer.parseInt(text.substring(2), 16)
            : text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    Check.that(
        value >= 1 && value <= MAX_RNTI,
        "rnti must be 1 to 65535, or 0x1 to 0xFFFF, not '" + Names.shorten(rnti) + "'");
    return value;
  }
}
