package org.nrsched.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.sim.check.SchedulerFailure;
import org.nrsched.study.plugin.ExitGuard;
import org.nrsched.study.run.Platform;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command {@code nrsched}. Exit status: 0 done, 2 bad input or usage, 1 anything else. */
@Command(
    name = "nrsched",
    description =
        "5G NR schedulers for contiguous frequency allocation, and a simulator that judges them.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100)
public final class Main {
  static final int BAD_INPUT = 2;
  static final int FAILED = 1;

  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          CapacityCommand.class,
          LeagueCommand.class,
          CoverageCommand.class,
          ScheduleCommand.class,
          ReportCommand.class,
          CompareCommand.class,
          InspectCommand.class,
          CalibrateCommand.class,
          InitCommand.class,
          ListCommand.class,
          SchemaCommand.class,
          TbsCommand.class,
          RivCommand.class,
          SlivCommand.class,
          PdcchCommand.class,
          CommandLine.HelpCommand.class,
          AutoComplete.GenerateCompletion.class);

  final Platform platform;
  final InputStream in;
  final PrintWriter out;
  final PrintWriter err;
  Host host;

  public Main(Platform platform, InputStream in, OutputStream out, OutputStream err) {
    this.platform = platform;
    this.in = in;
    this.out = new PrintWriter(new OutputStreamWriter(out, UTF_8), true);
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    host = quiet -> new Console(this.err, quiet, false);
  }

  public static void main(String[] args) {
    System.exit(executeAsProcess(Platform.LOCAL, args));
  }

  /** Keeps standard output for results: whatever a plug-in or a library prints goes to stderr. */
  public static int executeAsProcess(Platform platform, String... args) {
    Locale.setDefault(Locale.ROOT);
    // No option takes these types, and picocli would load them all.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    Main main = new Main(platform, System.in, new FileOutputStream(FileDescriptor.out), System.err);
    main.host = quiet -> new Console(main.err, quiet, ProgressMeter.errIsTerminal());
    System.setOut(System.err);
    boolean forPython = args.length > 0 && args[0].equals(BridgeCommand.NAME);
    return ExitGuard.run(
        () ->
            forPython
                ? BridgeCommand.execute(platform, Arrays.copyOfRange(args, 1, args.length))
                : main.execute(args),
        message -> main.fail(FAILED, message));
  }

  /** Runs a command line, and returns its exit status. */
  public int execute(String... args) {
    return execute(List.of(), args);
  }

  int execute(List<Subcommand> more, String... args) {
    CommandLine commands = new CommandLine(this);
    needed(args).forEach(commands::addSubcommand);
    more.forEach(commands::addSubcommand);
    commands
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, given) -> usageError(e))
        .setExecutionExceptionHandler((e, command, parsed) -> report(e));
    try {
      int status = commands.execute(args);
      return status == 0 && out.checkError()
          ? fail(FAILED, "cannot write to standard output")
          : status;
    } catch (OutOfMemoryError e) {
      return fail(
          FAILED, "out of memory; use fewer --threads, or give Java more with NRSCHED_OPTS=-Xmx8g");
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * Reading every command's options is slow, so only the named command is loaded. Help and
   * completion need all of them.
   */
  private static List<Class<?>> needed(String[] args) {
    for (Class<?> type : COMMANDS) {
      if (args.length > 0
          && Subcommand.class.isAssignableFrom(type)
          && type.getAnnotation(Command.class).name().equals(args[0])) {
        return List.of(type);
      }
    }
    return COMMANDS;
  }

  int fail(int status, String message) {
    err.println("nrsched: " + message.replaceAll("[\\p{Cntrl}&&[^\n]]", "?"));
    return status;
  }

  private int usageError(CommandLine.ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (e.getMessage() != null && e.getMessage().startsWith("Missing required subcommand")) {
      command.usage(err);
      return BAD_INPUT;
    }
    String message = BadInputException.reason(e);
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        message =
            Names.unknown(
                "option",
                word.split("=", 2)[0],
                command.getCommandSpec().options().stream()
                    .map(option -> option.longestName())
                    .toList());
      } else if (!command.getSubcommands().isEmpty()) {
        message = Names.unknown("command", word, command.getSubcommands().keySet());
      }
    }
    fail(BAD_INPUT, message);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private int report(Exception e) {
    if (e instanceof BadInputException) {
      return fail(BAD_INPUT, BadInputException.reason(e));
    }
    if (e instanceof IOException || e instanceof UncheckedIOException) {
      return fail(
          FAILED,
          "cannot write the results: " + (e instanceof UncheckedIOException ? e.getCause() : e));
    }
    if (System.getenv("NRSCHED_DEBUG") != null) {
      e.printStackTrace(err);
    }
    return fail(
        FAILED,
        e instanceof IllegalStateException || e instanceof SchedulerFailure
            ? BadInputException.reason(e)
            : "internal error: " + e + "; set NRSCHED_DEBUG=1 to see where");
  }

  /** Reads the version that the build put in the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "nrsched "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
