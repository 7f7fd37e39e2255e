package org.nrsched.spark;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.nrsched.core.testing.Slow;

/** Hadoop's own mini cluster, on the loopback address. */
@Slow
class HdfsIT extends HadoopContract {
  private static MiniDFSCluster cluster;

  @BeforeAll
  static void start(@TempDir java.nio.file.Path disks) throws IOException {
    Configuration settings = new Configuration();
    for (String key :
        List.of(
            "dfs.namenode.rpc-bind-host", "dfs.namenode.http-bind-host", "dfs.datanode.hostname")) {
      settings.set(key, "127.0.0.1");
    }
    cluster = new MiniDFSCluster.Builder(settings, disks.toFile()).numDataNodes(1).build();
    cluster.waitActive();
  }

  @AfterAll
  static void stop() {
    if (cluster != null) {
      cluster.close();
    }
  }

  @Override
  HadoopLocation newFolder(java.nio.file.Path scratch) throws IOException {
    return new HadoopLocation(
        cluster.getConfiguration(0),
        cluster.getFileSystem().makeQualified(new Path("/" + UUID.randomUUID())));
  }
}
