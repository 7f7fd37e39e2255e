package org.nrsched.core;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nrsched.core.internal.Check;
import org.nrsched.core.internal.Names;
import org.nrsched.core.internal.SchedulerName;

/**
 * The allocators, metrics and link adapters that {@link ServiceLoader} finds, by name. Thread-safe.
 */
public final class Catalog {
  private final Map<String, Supplier<Allocator>> allocators;
  private final Map<String, Supplier<Metric>> metrics;

  private final Map<String, Supplier<LinkAdapter>> adapters;

  private Catalog(
      Map<String, Supplier<Allocator>> allocators,
      Map<String, Supplier<Metric>> metrics,
      Map<String, Supplier<LinkAdapter>> adapters) {
    this.allocators = allocators;
    this.metrics = metrics;
    this.adapters = adapters;
  }

  /** Returns what is installed beside nrsched itself. */
  public static Catalog installed() {
    return of(Catalog.class.getClassLoader());
  }

  /** Returns what a class loader offers. */
  public static Catalog of(ClassLoader loader) {
    return new Catalog(
            byName(ServiceLoader.load(Allocator.class, loader), Allocator::name),
            byName(ServiceLoader.load(Metric.class, loader), Metric::name),
            byName(ServiceLoader.load(LinkAdapter.class, loader), LinkAdapter::name))
        .withAdapter(Olla::new);
  }

  /** Returns a catalog with one more allocator; {@code factory} makes a new instance each time. */
  public Catalog with(Supplier<Allocator> factory) {
    Map<String, Supplier<Allocator>> more = new TreeMap<>(allocators);
    register(more, factory.get().name(), factory);
    return new Catalog(more, metrics, adapters);
  }

  /** Returns a catalog with one more metric; {@code factory} makes a new instance each time. */
  public Catalog withMetric(Supplier<Metric> factory) {
    Map<String, Supplier<Metric>> more = new TreeMap<>(metrics);
    register(more, factory.get().name(), factory);
    return new Catalog(allocators, more, adapters);
  }

  /**
   * Returns a catalog with one more link adapter; {@code factory} makes a new instance each time.
   */
  public Catalog withAdapter(Supplier<LinkAdapter> factory) {
    Map<String, Supplier<LinkAdapter>> more = new TreeMap<>(adapters);
    register(more, factory.get().name(), factory);
    return new Catalog(allocators, metrics, more);
  }

  /** Returns a new instance of each allocator, sorted by name. */
  public List<Allocator> allocators() {
    return allocators.values().stream().map(Supplier::get).toList();
  }

  /** Returns a new instance of each metric, sorted by name. */
  public List<Metric> metrics() {
    return metrics.values().stream().map(Supplier::get).toList();
  }

  /** Returns a new instance of each link adapter, sorted by name. */
  public List<LinkAdapter> adapters() {
    return adapters.values().stream().map(Supplier::get).toList();
  }

  /**
   * Makes the scheduler written {@code ALLOCATOR[:METRIC][:OPTION=VALUE]…}. A metric alone stands
   * for {@code first-fit} with it. The allocator reads the options first. Of those that it leaves,
   * {@code link} names the link adapter.
   *
   * @throws IllegalArgumentException if a name or an option is not known
   */
  public Scheduler scheduler(String name, String defaultMetric) {
    String first = name.split(":", -1)[0];
    boolean isMetric =
        Names.match(first, allocators.keySet()).isEmpty()
            && Names.match(first, metrics.keySet()).isPresent();
    SchedulerName parts = SchedulerName.parse(isMetric ? "first-fit:" + name : name, defaultMetric);
    Allocator allocator = create("scheduler", parts.allocator(), allocators);
    Metric metric = create("metric", parts.metric(), metrics);
    Map<String, String> given = new LinkedHashMap<>();
    for (String option : parts.options()) {
      String[] pair = option.split("=", 2);
      Check.that(pair.length == 2, "write a scheduler as ALLOCATOR[:METRIC][:OPTION=VALUE]");
      Check.that(
          given.put(pair[0], pair[1].strip()) == null, "option " + pair[0] + " is given twice");
    }
    Options options = new Options(given);
    allocator.configure(options);
    metric.configure(options);
    String[] links =
        Stream.concat(Stream.of(Olla.NAME), adapters.keySet().stream())
            .distinct()
            .toArray(String[]::new);
    LinkAdapter adapter = create("link", options.choice("link", links), adapters);
    adapter.configure(options);
    options.checkAllRead();
    return new Scheduler(allocator, metric, adapter);
  }

  private static <T> T create(String kind, String name, Map<String, Supplier<T>> factories) {
    return requireNonNull(factories.get(Names.resolve(kind, name, factories.keySet()))).get();
  }

  private static <T> Map<String, Supplier<T>> byName(
      ServiceLoader<T> loader, Function<T, String> name) {
    Map<String, Supplier<T>> factories = new TreeMap<>();
    loader.stream().forEach(provider -> register(factories, name.apply(provider.get()), provider));
    return factories;
  }

  private static <T> void register(
      Map<String, Supplier<T>> factories, String name, Supplier<T> factory) {
    Check.that(
        name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*"),
        "the name '" + name + "' must be made of letters, digits, '.', '_' and '-'");
    Check.that(Names.match(name, factories.keySet()).isEmpty(), "the name '" + name + "' is taken");
    factories.put(name, factory);
  }
}
