package org.nrsched.study.plugin;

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
import org.nrsched.core.Allocator;
import org.nrsched.core.Catalog;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.SchedulerName;
import org.nrsched.input.BadInputException;

/**
 * Where a user's schedulers come from.
 *
 * @param jars the jars with allocators, metrics or link adapters
 * @param pluginTimeoutSeconds how long a plug-in may take over a slot
 * @param commands processes that schedule, each written {@code [NAME=]COMMAND}
 * @param commandTimeoutSeconds how long a command may take over a slot
 */
public record Plugins(
    List<Path> jars,
    double pluginTimeoutSeconds,
    List<String> commands,
    double commandTimeoutSeconds) {
  private static final double MAX_SECONDS = 86_400;

  /** For a caller whose schedulers are its own code, and may stop in a debugger. */
  public static final Plugins NONE = new Plugins(List.of(), MAX_SECONDS, List.of(), MAX_SECONDS);

  public boolean hasCommands() {
    return !commands.isEmpty();
  }

  public Watchdog watchdog() {
    BadInputException.at(
        "--plugin-timeout",
        () -> Check.range("the time", pluginTimeoutSeconds, 0.001, MAX_SECONDS));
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
        "--external-timeout",
        () -> Check.range("the time", commandTimeoutSeconds, 0.001, MAX_SECONDS));
    Catalog catalog = Catalog.installed();
    for (int i = 0; i < jars.size(); i++) {
      Catalog larger = load(jars.subList(0, i + 1));
      if (size(larger) == size(catalog)) {
        throw new BadInputException(
            jars.get(i),
            "has no scheduler: list its classes in META-INF/services/org.nrsched.core.Allocator,"
                + " org.nrsched.core.Metric or org.nrsched.core.LinkAdapter");
      }
      catalog = larger;
    }
    for (String flag : commands) {
      Matcher named = Pattern.compile("([\\p{L}\\p{N}_.-]+)=(.*)", Pattern.DOTALL).matcher(flag);
      String name = named.matches() ? named.group(1) : "external";
      String command = named.matches() ? named.group(2) : flag;
      Catalog without = catalog;
      catalog =
          BadInputException.at(
              "--external",
              () -> {
                Check.that(!command.isBlank(), "the command is empty");
                return without.with(
                    () -> new ExternalAllocator(name, command, commandTimeoutSeconds));
              });
    }
    return catalog;
  }

  /** Returns the listed schedulers, and then each user's allocator that none of them uses. */
  public static List<String> withAdded(List<String> listed, Catalog catalog) {
    List<String> builtIn = Catalog.installed().allocators().stream().map(Allocator::name).toList();
    return Stream.concat(
            listed.stream(),
            catalog.allocators().stream()
                .map(Allocator::name)
                .filter(name -> !builtIn.contains(name))
                .filter(
                    name ->
                        listed.stream()
                            .noneMatch(other -> SchedulerName.parse(other, "").uses(name))))
        .toList();
  }

  private static int size(Catalog catalog) {
    return catalog.allocators().size() + catalog.metrics().size() + catalog.adapters().size();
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
