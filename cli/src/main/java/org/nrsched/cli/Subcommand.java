package org.nrsched.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** The base of every command, which gives it the streams and the platform. */
abstract class Subcommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @ParentCommand
  Main main;

  @Override
  public abstract Integer call() throws IOException;
}
