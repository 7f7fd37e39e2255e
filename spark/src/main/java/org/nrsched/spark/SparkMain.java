package org.nrsched.spark;

import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.nrsched.cli.Main;
import org.nrsched.core.Catalog;
import org.nrsched.input.BadInputException;
import org.nrsched.input.Location;
import org.nrsched.study.plugin.Plugins;
import org.nrsched.study.run.HeapBudget;
import org.nrsched.study.run.Platform;

/** The main class for {@code spark-submit}. It takes the arguments of {@code nrsched}. */
public final class SparkMain implements Platform {
  private final SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "nrsched");
  private final Configuration hadoop = SparkHadoopUtil.get().newConfiguration(settings);

  private SparkMain() {}

  public static void main(String[] args) {
    int status = Main.executeAsProcess(new SparkMain(), args);
    if (status != 0) { // In cluster mode, Spark takes any call of exit for a failure.
      System.exit(status);
    }
  }

  @Override
  public Location workingFolder() {
    return HadoopLocation.workingFolder(hadoop);
  }

  /** An executor runs a drop on each of its cores. */
  @Override
  public HeapBudget memory() {
    return settings.get("spark.master", "local").matches("local(\\[.*)?")
        ? new HeapBudget(Runtime.getRuntime().maxMemory(), "--driver-memory %dg")
        : new HeapBudget(
            settings.getSizeAsMb("spark.executor.memory", "1g")
                * (1 << 20)
                / settings.getInt("spark.executor.cores", 1),
            "--executor-cores 1 --executor-memory %dg");
  }

  @Override
  public Workers workers(Catalog catalog, Plugins plugins, boolean traceSlots) {
    if (traceSlots || plugins.hasCommands()) {
      throw new BadInputException(
          traceSlots ? "--trace-slots" : "--external", "works only without Spark");
    }
    return new SparkWorkers(settings, plugins.jars(), plugins.watchdog());
  }
}
