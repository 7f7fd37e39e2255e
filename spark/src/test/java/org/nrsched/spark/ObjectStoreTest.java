package org.nrsched.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.input.LocalLocation;
import org.nrsched.input.Location;

class ObjectStoreTest extends HadoopContract {
  /**
   * The local disk with S3A's rule: a rename throws if its source is missing or its target is not.
   */
  public static final class Store extends RawLocalFileSystem {
    int renamesBeforeOutage = Integer.MAX_VALUE;

    @Override
    public URI getUri() {
      return URI.create("store:///");
    }

    @Override
    public boolean rename(Path from, Path to) throws IOException {
      if (!exists(from)) {
        throw new FileNotFoundException(from.toString());
      }
      if (exists(to)) {
        throw new FileAlreadyExistsException(to.toString());
      }
      return renamesBeforeOutage-- > 0 && super.rename(from, to);
    }
  }

  @Override
  HadoopLocation newFolder(java.nio.file.Path scratch) {
    Configuration settings = new Configuration();
    settings.setClass("fs.store.impl", Store.class, FileSystem.class);
    return new HadoopLocation(settings, new Path("store", null, scratch.toUri().getPath()));
  }

  @AfterEach
  void endOutage() {
    ((Store) system).renamesBeforeOutage = Integer.MAX_VALUE;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void anOutageAtAnyRenameLeavesTheOldFileReadable(int renames) throws IOException {
    Location file = folder.resolve("study.json");
    write(file, "old");
    ((Store) system).renamesBeforeOutage = renames;
    assertThatThrownBy(() -> write(file, "new")).hasMessageContaining("cannot rename");
    assertThat(file.exists()).isTrue();
    assertThat(read(file)).isEqualTo("old");
    assertThat(folder.list()).containsExactly(file);

    endOutage();
    write(file, "new");
    assertThat(read(file)).isEqualTo("new");
    assertThat(system.listStatus(path))
        .extracting(FileStatus::getPath)
        .containsExactly(new Path(path, "study.json"));
  }

  @Test
  void aFileThatIsDeletedAfterAnOutageStaysDeleted() throws IOException {
    Location file = folder.resolve("study.json");
    write(file, "old");
    ((Store) system).renamesBeforeOutage = 1;
    assertThatThrownBy(() -> write(file, "new")).hasMessageContaining("cannot rename");
    file.delete();
    assertThat(system.listStatus(path)).isEmpty();
  }

  @Test
  void onTheLocalDiskSparkAndAPlainRunShareOneLock(@TempDir java.nio.file.Path disk)
      throws IOException {
    try (Location.Lock plain = new LocalLocation(disk).tryLock().orElseThrow()) {
      assertThat(new HadoopLocation(new Configuration(), new Path(disk.toUri())).tryLock())
          .isEmpty();
      assertThat(plain.isHeld()).isTrue();
    }
  }
}
