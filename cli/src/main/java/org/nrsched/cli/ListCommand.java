package org.nrsched.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nrsched.core.Allocator;
import org.nrsched.core.Catalog;
import org.nrsched.core.LinkAdapter;
import org.nrsched.core.Metric;
import org.nrsched.study.scenario.Presets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "List the schedulers, metrics, link adapters and presets.")
final class ListCommand extends Subcommand {
  record Json(
      Map<String, String> adapters,
      Map<String, String> allocators,
      Map<String, String> metrics,
      Map<String, String> presets) {}

  @Mixin private JsonOption json = new JsonOption();
  @Mixin private PluginOptions pluginOptions = new PluginOptions();

  @Override
  public Integer call() {
    Catalog catalog = pluginOptions.plugins().catalog();
    Map<String, String> allocators =
        described(catalog.allocators(), Allocator::name, Allocator::description);
    Map<String, String> metrics = described(catalog.metrics(), Metric::name, Metric::description);
    Map<String, String> adapters =
        described(catalog.adapters(), LinkAdapter::name, LinkAdapter::description);
    Map<String, String> presets = described(Presets.NAMES, name -> name, Presets::description);
    json.print(
        main,
        () ->
            String.join(
                "\n",
                text("Schedulers, written ALLOCATOR[:METRIC][:OPTION=VALUE]", allocators),
                text("Metrics", metrics),
                text("Link adapters, chosen with the option link=NAME", adapters),
                text("Presets", presets)),
        () -> new Json(adapters, allocators, metrics, presets));
    return 0;
  }

  private static <T> Map<String, String> described(
      List<T> items, Function<T, String> name, Function<T, String> description) {
    Map<String, String> described = new LinkedHashMap<>();
    items.forEach(item -> described.put(name.apply(item), description.apply(item)));
    return described;
  }

  private static String text(String title, Map<String, String> items) {
    return items.entrySet().stream()
        .map(item -> "  %-16s %s".formatted(item.getKey(), item.getValue()).stripTrailing())
        .collect(Collectors.joining("\n", title + "\n", "\n"));
  }
}
