package org.nrsched.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nrsched.study.plugin.Plugins;
import picocli.CommandLine.Option;

/**
 * The flags that add a user's schedulers. They run code, so no scenario file can stand in for them.
 */
final class PluginOptions {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "A jar with allocators, metrics or link adapters of your own. May be repeated.")
  private List<Path> jars = new ArrayList<>();

  @Option(
      names = "--plugin-timeout",
      paramLabel = "SECONDS",
      description = "How long a plug-in may take over one slot (default: ${DEFAULT-VALUE}).")
  private double pluginTimeoutSeconds = 10;

  @Option(
      names = "--external",
      paramLabel = "[NAME=]COMMAND",
      description =
          "A scheduler in any language: the command reads slots as JSON lines and answers each with"
              + " its grants. May be repeated.")
  private List<String> commands = new ArrayList<>();

  @Option(
      names = "--external-timeout",
      paramLabel = "SECONDS",
      description = "How long such a command may take over one slot (default: ${DEFAULT-VALUE}).")
  private double timeoutSeconds = 10;

  Plugins plugins() {
    return new Plugins(jars, pluginTimeoutSeconds, commands, timeoutSeconds);
  }
}
