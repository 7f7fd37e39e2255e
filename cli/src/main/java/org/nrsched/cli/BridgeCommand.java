package org.nrsched.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.util.List;
import org.nrsched.cli.bridge.Episodes;
import org.nrsched.cli.bridge.Pipe;
import org.nrsched.cli.bridge.PipeFrontEnd;
import org.nrsched.cli.bridge.PythonParts;
import org.nrsched.core.Catalog;
import org.nrsched.study.folder.StoredStudy;
import org.nrsched.study.folder.StudyFolder;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.run.Engine;
import org.nrsched.study.run.FailedSlotException;
import org.nrsched.study.run.FrontEnd;
import org.nrsched.study.run.Platform;
import org.nrsched.study.run.SeedSearch;
import org.nrsched.study.run.StudyRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs one command for the Python package, which holds the other ends of the standard streams. */
final class BridgeCommand implements Host {
  static final String NAME = "python-bridge";

  private final Pipe pipe;
  private final PythonParts parts;

  private BridgeCommand(Pipe pipe) {
    this.pipe = pipe;
    parts = new PythonParts(pipe);
  }

  /** The process ends with Python, however that goes. Finished drops are on disk already. */
  @SuppressWarnings("FutureReturnValueIgnored") // Halting cannot fail.
  static int execute(Platform platform, String... args) {
    Runnable halt = () -> Runtime.getRuntime().halt(Main.FAILED);
    ProcessHandle.current().parent().ifPresent(python -> python.onExit().thenRun(halt));
    Pipe pipe = new Pipe(System.in, new FileOutputStream(FileDescriptor.out), halt);
    BridgeCommand bridge = new BridgeCommand(pipe);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Main main =
        new Main(
            bridge.parts.announcing(platform), InputStream.nullInputStream(), printed, printed);
    main.host = bridge;
    int status = main.execute(List.of(bridge.new Read(), bridge.new Step()), args);
    pipe.sendEnd(status, printed.toString(UTF_8));
    return status;
  }

  @Override
  public Catalog catalog(Plugins plugins) {
    return parts.addTo(plugins.catalog());
  }

  @Override
  public FrontEnd frontEnd(boolean quiet) {
    return new PipeFrontEnd(pipe);
  }

  @Override
  public String failure(FailedSlotException failure, Plugins plugins) {
    return failure.getMessage() + "\nThat slot is in " + failure.file();
  }

  @Command(name = "read")
  private final class Read extends Subcommand {
    @Parameters private String path = "";

    @Override
    public Integer call() {
      StudyFolder folder = new StudyFolder(main.platform.workingFolder().resolve(path));
      folder.checkHoldsStudy();
      StoredStudy results = StoredStudy.readSoFar(folder);
      PipeFrontEnd python = new PipeFrontEnd(pipe);
      results.unfinishedNote().ifPresent(python::note);
      python.describe(folder, results);
      return 0;
    }
  }

  @Command(name = "episodes")
  private final class Step extends Subcommand {
    @Mixin private ScenarioOptions options = new ScenarioOptions();
    @Mixin private PluginOptions pluginOptions = new PluginOptions();

    @Override
    public Integer call() {
      Plugins plugins = pluginOptions.plugins();
      Episodes episodes = new Episodes(pipe, plugins.catalog());
      Engine.Checked study =
          new Engine(main.platform, plugins, episodes.catalog(), frontEnd(true))
              .check(
                  new StudyRequest(
                      options.named(main.platform.workingFolder()),
                      options.changes(),
                      false,
                      new SeedSearch(),
                      new StudyRequest.Output(null, StudyRequest.Mode.NEW, false),
                      1));
      episodes.serve(study.variants(), study.traces().get(0));
      return 0;
    }
  }
}
