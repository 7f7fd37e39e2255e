package org.nrsched.cli;

import org.nrsched.core.Allocation;
import org.nrsched.core.Catalog;
import org.nrsched.core.Explanation;
import org.nrsched.core.Scheduler;
import org.nrsched.input.BadInputException;
import org.nrsched.input.text.Lines;
import org.nrsched.report.BandDrawing;
import org.nrsched.sim.check.SchedulerFailure;
import org.nrsched.study.slot.ParsedSlot;
import org.nrsched.study.slot.SlotJson;
import org.nrsched.study.slot.SlotStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "schedule",
    description = "Schedule one JSON slot, or JSON Lines, with one flushed line out for each.")
final class ScheduleCommand extends Subcommand {
  /** Closes the scheduler as a resource, so that a failure there hides no earlier one. */
  private interface Closer extends AutoCloseable {
    @Override
    void close();
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE|-",
      description = "The slots (default: standard input).")
  private String file = "-";

  @Option(
      names = "--scheduler",
      paramLabel = "NAME[:METRIC]",
      description = "The scheduler (default: ${DEFAULT-VALUE}); the default metric is mlwdf.")
  private String name = "packer";

  @Option(
      names = "--explain",
      description = "Show each round's candidates and choice as text, in place of JSON.")
  private boolean explain;

  @Mixin private PluginOptions pluginOptions = new PluginOptions();

  @Override
  public Integer call() {
    Catalog catalog = pluginOptions.plugins().catalog();
    return pluginOptions.plugins().watchdog().call(() -> serve(catalog));
  }

  private int serve(Catalog catalog) {
    Scheduler scheduler =
        BadInputException.at("--scheduler", () -> catalog.scheduler(name, "mlwdf"));
    Closer closer = () -> SchedulerFailure.close(name, scheduler.allocator(), "the input");
    try (closer;
        Lines lines =
            file.equals("-")
                ? new Lines("stdin", main.in)
                : Lines.of(main.platform.workingFolder().resolve(file))) {
      return answerAll(lines, scheduler);
    }
  }

  private int answerAll(Lines lines, Scheduler scheduler) {
    SlotStream slots = new SlotStream(lines);
    int status = 0;
    for (boolean first = true; !main.out.checkError(); first = false) {
      try {
        ParsedSlot slot = slots.next();
        if (slot == null) {
          return first && !file.equals("-")
              ? main.fail(Main.BAD_INPUT, file + ": there is no slot in it")
              : status;
        }
        main.out.append(answer(scheduler, slot)).append('\n');
      } catch (BadInputException e) {
        String message = BadInputException.reason(e);
        status = main.fail(Main.BAD_INPUT, message);
        main.out.append(explain ? "" : SlotJson.error(message) + "\n");
      }
    }
    return status;
  }

  private String answer(Scheduler scheduler, ParsedSlot parsed) {
    try {
      scheduler.checkSuits(parsed.slot().grid());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(parsed.place(), BadInputException.reason(e), e);
    }
    Explanation explanation = new Explanation();
    Allocation allocation =
        SchedulerFailure.guard(
                name,
                scheduler,
                parsed.slot(),
                () -> "the slot at " + parsed.place(),
                slot -> explain ? scheduler.explain(slot, explanation) : scheduler.schedule(slot))
            .allocation();
    return explain
        ? BandDrawing.of(scheduler, allocation, explanation)
        : SlotJson.wholeAnswer(scheduler, allocation, parsed.pmis()).toString();
  }
}
