package org.nrsched.cli;

import java.util.List;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.schema.JsonSchema;
import org.nrsched.input.schema.Reference;
import org.nrsched.sim.scenario.Scenario;
import org.nrsched.study.slot.SlotSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "schema", description = "Print the JSON Schema of scenarios or slots, for editors.")
final class SchemaCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "scenario|slot",
      description = "The format (default: ${DEFAULT-VALUE}).")
  private String format = "scenario";

  @Option(names = "--markdown", description = "Print the same as tables for people.")
  private boolean markdown;

  @Override
  public Integer call() {
    String name =
        BadInputException.at(
            "schema", () -> Names.resolve("format", format, List.of("scenario", "slot")));
    Class<? extends Record> type = name.equals("slot") ? SlotSpec.class : Scenario.class;
    main.out.print(markdown ? Reference.of(type) : JsonSchema.of(type, "nrsched " + name));
    return 0;
  }
}
