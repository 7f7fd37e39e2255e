package org.nrsched.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nrsched.core.testing.Program.command;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nrsched.core.testing.Program;
import org.nrsched.core.testing.Slow;

/** Submits the packaged jar to a master and two executor processes on the loopback address. */
class SparkIT {

  @TempDir Path folder;

  @Test
  @Slow
  void aClusterThatPrefersKryoAndLosesAnExecutorWritesTheFilesOfALocalRun() throws Exception {
    Files.writeString(folder.resolve("frames.csv"), "time_ms,size_bytes\n0,9000\n4,2000\n9,700\n");
    Files.writeString(folder.resolve("sites.csv"), "x_m,y_m,bearing_deg\n0,0,0\n300,0,180\n");
    Files.writeString(
        folder.resolve("s.yaml"),
        """
        {schedulers: [jade, best-fit], ues: [2, 4], seeds: 12, slots: 300, carrier: {bandwidthMhz: 5}, link: {model: harq},
         network: {siteFile: {path: sites.csv}},
         traffic: [{name: frames, model: trace, fiveQi: 80, trace: {path: frames.csv}}]}
        """);
    Path plugin =
        Program.ROOT.resolve(
            "examples/target/nrsched-examples-" + System.getProperty("nrsched.version") + ".jar");
    Program.run(
        folder,
        0,
        command(
            Path.of(Program.JAVA),
            "-jar",
            Program.ROOT.resolve("cli/target/nrsched.jar"),
            "run s.yaml --out local --plugin",
            plugin));

    // viewfs is not the local file system to nrsched, so every file goes through Hadoop's
    // interface.
    try (Program spark =
        submit(
            "local-cluster[2,1,1024]",
            command(
                "run viewfs://lab/data/s.yaml --out viewfs://lab/data/cluster --plugin", plugin))) {
      spark.awaitDrop(folder.resolve("cluster"));
      List<ProcessHandle> executors =
          spark
              .process()
              .descendants()
              .filter(process -> process.info().command().orElse("").endsWith("java"))
              .toList();
      assertThat(executors).hasSize(2);
      assertThat(executors.get(0).destroyForcibly()).isTrue();
      assertThat(spark.finish(0)).contains("Lost executor");
    }
    for (String file :
        List.of("summary.csv", "ues.csv", "cells.csv", "drops/v0-ues4-seed12.json.gz")) {
      assertThat(folder.resolve("cluster").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("local").resolve(file));
    }
    assertThat(folder.resolve("cluster/report.html")).isNotEmptyFile();
  }

  @Test
  void badInputExitsWithTwoBeforeAnyClusterStarts() throws Exception {
    try (Program spark = submit("local[1]", command("run --set seeds=x"))) {
      assertThat(spark.finish(2))
          .contains("seeds: expected a finite number")
          .doesNotContain("Running Spark");
    }
  }

  private Program submit(String master, List<String> arguments) throws IOException {
    Path home = Program.ROOT.resolve("spark/target/spark-home");
    Map<String, String> environment =
        Map.of(
            "SPARK_HOME",
            home.toString(),
            "SPARK_SCALA_VERSION",
            "2.13",
            "SPARK_LOCAL_IP",
            "127.0.0.1",
            "SPARK_LOCAL_HOSTNAME",
            "127.0.0.1");
    return Program.start(
        folder,
        environment,
        command(
            Path.of(Program.JAVA),
            JavaModuleOptions.defaultModuleOptions(),
            List.of(
                "-Dspark.test.home=" + home, "-cp", home.resolve("jars") + File.separator + "*"),
            "org.apache.spark.deploy.SparkSubmit --master",
            master,
            "--conf spark.serializer=org.apache.spark.serializer.KryoSerializer",
            "--conf spark.kryo.registrationRequired=true",
            "--conf spark.ui.enabled=false --conf",
            List.of("spark.hadoop.fs.viewfs.mounttable.lab.link./data=" + folder.toUri()),
            Program.ROOT.resolve("spark/target/nrsched-spark.jar"),
            arguments));
  }
}
