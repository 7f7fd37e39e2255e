package org.nrsched.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.nrsched.core.Catalog;
import org.nrsched.input.BadInputException;
import org.nrsched.input.schema.YamlWriter;
import org.nrsched.sim.Drop;
import org.nrsched.sim.DropListener;
import org.nrsched.sim.deployment.Traces;
import org.nrsched.sim.threads.Crew;
import org.nrsched.study.folder.DropFile;
import org.nrsched.study.plugin.Watchdog;
import org.nrsched.study.run.Platform;
import org.nrsched.study.scenario.Draft;

/**
 * Runs each drop as a Spark job of one task, so that the driver stores it the moment that it is
 * done. A drop is a pure function, so Spark may repeat it on another executor.
 */
final class SparkWorkers implements Platform.Workers {
  /** Jobs beyond the cluster's cores only wait, and executors may still be joining. */
  private static final int MIN_JOBS = 64;

  private final JavaSparkContext spark;
  private final Watchdog watchdog;
  private final Map<Traces, Broadcast<Traces>> broadcasts = new ConcurrentHashMap<>();

  SparkWorkers(SparkConf settings, List<Path> plugins, Watchdog watchdog) {
    this.watchdog = watchdog;
    // Kryo, a common default of clusters, cannot rebuild records. This application sends little.
    spark =
        new JavaSparkContext(
            settings.clone().set("spark.serializer", JavaSerializer.class.getName()));
    plugins.forEach(jar -> spark.addJar(jar.toUri().toString()));
  }

  @Override
  public int threads() {
    return Math.max(MIN_JOBS, 2 * spark.defaultParallelism());
  }

  @Override
  public boolean shareMemory() {
    return spark.isLocal();
  }

  @Override
  public byte[] run(Drop drop, String fingerprint, DropListener listener, Crew crew) {
    Broadcast<Traces> traces = broadcasts.computeIfAbsent(drop.traces(), spark::broadcast);
    int ues = drop.ues();
    int seed = drop.seed();
    Watchdog limit = watchdog; // The task must not capture this.
    try {
      return spark
          .parallelize(List.of(YamlWriter.write(drop.scenario())), 1)
          .map(
              yaml -> {
                Traces measured = traces.value();
                return limit.call(() -> simulate(yaml, measured, ues, seed, fingerprint));
              })
          .collect()
          .get(0);
    } catch (Exception e) { // Scala throws SparkException without declaring it.
      throw new IllegalStateException(
          "Spark could not run seed "
              + seed
              + " at "
              + ues
              + " UEs: "
              + BadInputException.reason(e).lines().findFirst().orElse(""),
          e);
    }
  }

  @Override
  public void close() {
    spark.close();
  }

  private static byte[] simulate(
      String yaml, Traces traces, int ues, int seed, String fingerprint) {
    Catalog catalog = Catalog.of(Thread.currentThread().getContextClassLoader());
    return DropFile.encode(
        new Drop(Draft.parse("scenario", yaml).bind(), traces, ues, seed)
            .run(catalog, DropListener.NONE),
        fingerprint);
  }
}
