package org.nrsched.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** A command's way to the streams and the platform. */
abstract class Subcommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @ParentCommand
  Main main;

  @Override
  public abstract Integer call() throws IOException;
}
