package org.nrsched.cli;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.nrsched.core.internal.Names;
import org.nrsched.core.nr.McsTable;
import org.nrsched.core.nr.Tbs;
import org.nrsched.input.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "tbs", description = "Print a transport block size in bits (TS 38.214 5.1.3.2).")
final class TbsCommand extends Subcommand {
  @Option(
      names = "--table",
      paramLabel = "NAME",
      description =
          "qam64, qam256 (the default), qam64LowSE or qam1024; for DFT-s-OFDM, dftQam64 or"
              + " dftQam64LowSE, each also with the ending Pi2Bpsk.")
  private String table = McsTable.QAM256.toString();

  @Option(names = "--mcs", required = true, paramLabel = "N", description = "The MCS index.")
  private int mcs;

  @Option(names = "--rbs", required = true, paramLabel = "N", description = "The number of RBs.")
  private int rbs;

  @Option(
      names = "--layers",
      paramLabel = "N",
      description = "The layers of the codeword, 1 to 4 (default: ${DEFAULT-VALUE}).")
  private int layers = 1;

  @Option(
      names = "--res",
      paramLabel = "N",
      description = "Data REs in each RB; at most 156 count (default: ${DEFAULT-VALUE}).")
  private int res = 144;

  @Option(names = "--scaling", paramLabel = "S", description = "1 (the default), 0.5 or 0.25.")
  private double scaling = 1;

  @Override
  public Integer call() {
    Map<String, McsTable> tables = new LinkedHashMap<>();
    Arrays.stream(McsTable.values()).forEach(value -> tables.put(value.toString(), value));
    McsTable chosen =
        requireNonNull(
            tables.get(
                BadInputException.at(
                    "--table", () -> Names.resolve("table", table, tables.keySet()))));
    main.out.println(
        BadInputException.at(
            "tbs", () -> Integer.toString(Tbs.bits(chosen.mcs(mcs), res, rbs, layers, scaling))));
    return 0;
  }
}
