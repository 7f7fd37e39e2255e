package org.nrsched.cli.bridge;

import java.util.List;
import java.util.stream.Stream;
import org.nrsched.core.Allocator;
import org.nrsched.core.Catalog;
import org.nrsched.core.LinkAdapter;
import org.nrsched.core.Metric;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.Names;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.threads.Crew;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.run.Platform;

/** The allocators, metrics and link adapters that live in Python, as Python lists them. */
public final class PythonParts {
  private final Pipe pipe;
  private final List<String> lines;

  /** Reads the first message, which has a line for each: its kind, its name and its traits. */
  public PythonParts(Pipe pipe) {
    this.pipe = pipe;
    lines = pipe.receive().text().lines().toList();
  }

  public Catalog addTo(Catalog builtIn) {
    Catalog catalog = builtIn;
    for (String line : lines) {
      Catalog without = catalog;
      catalog = BadInputException.at("schedulers", () -> add(without, line.split("\t", -1)));
    }
    return catalog;
  }

  /** Returns a platform that tells Python of each drop before it runs. */
  public Platform announcing(Platform platform) {
    return new Platform() {
      @Override
      public Location workingFolder() {
        return platform.workingFolder();
      }

      @Override
      public Workers workers(Catalog catalog, Plugins plugins, boolean traceSlots) {
        Workers workers = platform.workers(catalog, plugins, traceSlots);
        return new Workers() {
          @Override
          public int threads() {
            return workers.threads();
          }

          @Override
          public byte[] run(Drop drop, String fingerprint, DropListener listener, Crew crew) {
            pipe.send(Message.of("drop", drop.seed(), drop.ues()));
            return workers.run(drop, fingerprint, listener, crew);
          }
        };
      }
    };
  }

  private Catalog add(Catalog catalog, String[] part) {
    String name = part[1];
    // A metric alone names a scheduler too, so neither kind may hide the other.
    List<String> taken =
        Stream.of(
                catalog.allocators().stream().map(Allocator::name),
                catalog.metrics().stream().map(Metric::name),
                catalog.adapters().stream().map(LinkAdapter::name))
            .flatMap(names -> names)
            .toList();
    Check.that(
        Names.match(name, taken).isEmpty(),
        "the name '" + name + "' is taken; give the object another in its attribute name");
    return switch (part[0]) {
      case "weights" -> catalog.withMetric(() -> new PythonMetric(pipe, name, new NumberPerUe()));
      case "adapt" -> catalog.withAdapter(() -> new PythonAdapter(pipe, name, new NumberPerUe()));
      default ->
          catalog.with(
              () ->
                  new PythonAllocator(pipe, name, part[2].equals("True"), part[3].equals("True")));
    };
  }
}
