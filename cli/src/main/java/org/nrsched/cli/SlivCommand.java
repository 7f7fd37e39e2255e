package org.nrsched.cli;

import org.nrsched.core.control.Sliv;
import org.nrsched.input.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sliv",
    description = {
      "Print the SLIV of a run of symbols (TS 38.214 5.1.2.1).",
      "With --json, also say which mapping types allow that run."
    })
final class SlivCommand extends Subcommand {
  @Option(
      names = "--start",
      required = true,
      paramLabel = "S",
      description = "The first symbol, 0 to 13.")
  private int startSymbol;

  @Option(
      names = "--symbols",
      required = true,
      paramLabel = "L",
      description = "The number of symbols.")
  private int symbols;

  @Mixin private JsonOption json = new JsonOption();

  record Answer(
      int sliv, boolean pdschTypeA, boolean pdschTypeB, boolean puschTypeA, boolean puschTypeB) {}

  @Override
  public Integer call() {
    Sliv run = BadInputException.at("sliv", () -> new Sliv(startSymbol, symbols));
    json.print(
        main,
        () -> run.value() + "\n",
        () ->
            new Answer(
                run.value(),
                run.fitsPdschTypeA(),
                run.fitsPdschTypeB(),
                run.fitsPuschTypeA(),
                true));
    return 0;
  }
}
