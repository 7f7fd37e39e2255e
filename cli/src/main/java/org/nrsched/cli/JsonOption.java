package org.nrsched.cli;

import java.util.function.Supplier;
import org.nrsched.input.text.JsonOutput;
import picocli.CommandLine.Option;

/** The flag that turns a command's answer into JSON. */
final class JsonOption {
  @Option(names = "--json", description = "Print the answer as JSON.")
  private boolean wanted;

  /** Prints the text, or else the JSON of maps, lists and plain values. */
  void print(Main main, Supplier<String> text, Supplier<Object> value) {
    main.out.print(wanted ? JsonOutput.pretty(value.get()) : text.get());
    main.out.flush();
  }
}
