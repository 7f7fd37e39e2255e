package org.nrsched.cli.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.nrsched.cli.input.BadInputException;
import org.nrsched.core.Allocator;
import org.nrsched.core.Catalog;
import org.nrsched.core.internal.Check;
import picocli.CommandLine.Option;

/**
 * The flags that add a user's schedulers. They run code, so no scenario file can stand in for them.
 */
public final class CommandLineSchedulers {
  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "A jar with allocators or metrics of your own. May be repeated.")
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

  public List<Path> jars() {
    return jars;
  }

  public boolean hasCommands() {
    return !commands.isEmpty();
  }

  public Watchdog watchdog() {
    BadInputException.at(
        "--plugin-timeout", () -> Check.range("the time", pluginTimeoutSeconds, 0.001, 86_400));
    return new Watchdog(pluginTimeoutSeconds);
  }

  /** Returns the flags that would load the same schedulers again. */
  public List<String> flags() {
    return Stream.concat(
            jars.stream().flatMap(jar -> Stream.of("--plugin", jar.toString())),
            commands.stream().flatMap(command -> Stream.of("--external", command)))
        .toList();
  }

  /** Returns the built-in schedulers together with the user's. */
  public Catalog catalog() {
    return watchdog().call(this::loadAll);
  }

  private Catalog loadAll() {
    BadInputException.at(
        "--external-timeout", () -> Check.range("the time", timeoutSeconds, 0.001, 86_400));
    Catalog catalog = Catalog.installed();
    for (int i = 0; i < jars.size(); i++) {
      Catalog larger = load(jars.subList(0, i + 1));
      if (size(larger) == size(catalog)) {
        throw new BadInputException(
            jars.get(i),
            "has no scheduler: list its classes in META-INF/services/org.nrsched.core.Allocator or"
                + " org.nrsched.core.Metric");
      }
      catalog = larger;
    }
    for (String flag : commands) {
      Matcher named = Pattern.compile("([\\w.-]+)=(.*)", Pattern.DOTALL).matcher(flag);
      String name = named.matches() ? named.group(1) : "external";
      String command = named.matches() ? named.group(2) : flag;
      Catalog without = catalog;
      catalog =
          BadInputException.at(
              "--external",
              () -> {
                Check.that(!command.isBlank(), "the command is empty");
                return without.with(() -> new ExternalAllocator(name, command, timeoutSeconds));
              });
    }
    return catalog;
  }

  /** Returns the names of the allocators that {@code catalog} has beyond the built-in ones. */
  public static List<String> added(Catalog catalog) {
    List<String> builtIn = Catalog.installed().allocators().stream().map(Allocator::name).toList();
    return catalog.allocators().stream()
        .map(Allocator::name)
        .filter(name -> !builtIn.contains(name))
        .toList();
  }

  private static int size(Catalog catalog) {
    return catalog.allocators().size() + catalog.metrics().size();
  }

  private static Catalog load(List<Path> jars) {
    Path newest = jars.get(jars.size() - 1);
    try {
      if (!Files.isDirectory(newest)) {
        new ZipFile(newest.toFile()).close();
      }
      List<URL> urls = new ArrayList<>();
      for (Path jar : jars) {
        urls.add(jar.toUri().toURL());
      }
      return Catalog.of(
          new URLClassLoader(urls.toArray(URL[]::new), Catalog.class.getClassLoader()));
    } catch (IOException e) {
      throw new BadInputException(
          newest, "cannot be read as a jar: " + BadInputException.reason(e), e);
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      throw new BadInputException(
          newest,
          "cannot be loaded: "
              + BadInputException.reason(e)
              + (e.getCause() == null ? "" : " (" + e.getCause() + ")"),
          e);
    }
  }
}
