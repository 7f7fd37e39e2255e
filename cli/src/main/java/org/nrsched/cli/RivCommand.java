package org.nrsched.cli;

import org.jspecify.annotations.Nullable;
import org.nrsched.core.Grid;
import org.nrsched.core.internal.Check;
import org.nrsched.core.nr.Bwp;
import org.nrsched.core.nr.Interval;
import org.nrsched.core.nr.RbGroups;
import org.nrsched.core.nr.Riv;
import org.nrsched.input.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "riv",
    description = "Print the RIV of --start and --rbs, or the RBs of --riv (TS 38.214 5.1.2.2.2).")
final class RivCommand extends Subcommand {
  @Option(
      names = "--bwp",
      required = true,
      paramLabel = "N",
      description = "The size of the BWP in RBs.")
  private int bwpRbs;

  @Option(
      names = "--start",
      paramLabel = "N",
      description = "The first RB, counted from the BWP's start.")
  private @Nullable Integer startRb;

  @Option(names = "--rbs", paramLabel = "N", description = "The number of RBs.")
  private @Nullable Integer rbs;

  @Option(names = "--riv", paramLabel = "N", description = "A RIV to decode.")
  private @Nullable Integer riv;

  @Option(
      names = "--granularity",
      paramLabel = "N",
      description = "RBs in a group of coarse type 1 (default: ${DEFAULT-VALUE}).")
  private int granularityRbs = 1;

  @Option(
      names = "--bwp-start",
      paramLabel = "N",
      description = "The BWP's first common RB, which groups align to (default: ${DEFAULT-VALUE}).")
  private int bwpStartRb;

  @Override
  public Integer call() {
    main.out.println(BadInputException.at("riv", this::convert));
    return 0;
  }

  private String convert() {
    RbGroups groups =
        Grid.on(new Bwp(bwpStartRb, Check.range("bwp", bwpRbs, 1, Bwp.MAX_RBS)))
            .granularityRbs(granularityRbs)
            .build()
            .granules();
    if (riv != null && startRb == null && rbs == null) {
      Interval interval = Riv.decode(groups, riv);
      return "start " + interval.startRb() + " rbs " + interval.rbs();
    }
    if (riv != null || startRb == null || rbs == null) {
      throw new IllegalArgumentException("give either --start and --rbs, or --riv");
    }
    Check.range("start", startRb, 0, bwpRbs - 1);
    Check.range("rbs", rbs, 1, bwpRbs - startRb);
    Check.that(
        groups.isBoundary(startRb) && groups.isBoundary(startRb + rbs),
        "the RBs are not whole groups of " + granularityRbs);
    return Integer.toString(Riv.encode(groups, startRb, rbs));
  }
}
