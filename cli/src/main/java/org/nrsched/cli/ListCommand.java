package org.nrsched.cli;

import org.nrsched.core.Catalog;
import org.nrsched.study.scenario.Presets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "List the schedulers, metrics, link adapters and presets.")
final class ListCommand extends Subcommand {
  @Mixin private PluginOptions extras = new PluginOptions();

  @Override
  public Integer call() {
    Catalog catalog = extras.plugins().catalog();
    main.out.println("Schedulers, written ALLOCATOR[:METRIC][:OPTION=VALUE]");
    catalog.allocators().forEach(allocator -> item(allocator.name(), allocator.description()));
    main.out.println("\nMetrics");
    catalog.metrics().forEach(metric -> item(metric.name(), metric.description()));
    main.out.println("\nLink adapters, chosen with the option link=NAME");
    catalog.adapters().forEach(adapter -> item(adapter.name(), adapter.description()));
    main.out.println("\nPresets");
    Presets.NAMES.forEach(name -> item(name, Presets.description(name)));
    return 0;
  }

  private void item(String name, String description) {
    main.out.println(String.format("  %-16s %s", name, description).stripTrailing());
  }
}
