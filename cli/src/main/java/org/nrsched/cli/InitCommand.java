package org.nrsched.cli;

import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.schema.YamlWriter;
import org.nrsched.study.scenario.Draft;
import org.nrsched.study.scenario.Presets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Print a commented scenario to edit.")
final class InitCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PRESET",
      description = "The preset to start from (default: ${DEFAULT-VALUE}).")
  private String preset = Presets.DEFAULT;

  @Override
  public Integer call() {
    String name =
        BadInputException.at("init", () -> Names.resolve("preset", preset, Presets.NAMES));
    main.out.print(
        "# "
            + Presets.description(name)
            + "\n# A key that is left out takes its default.\n\n"
            + YamlWriter.write(Draft.preset(name).bind()));
    return 0;
  }
}
