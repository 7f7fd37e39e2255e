package org.nrsched.study.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.nrsched.input.LocalLocation;
import org.nrsched.input.Location;
import org.nrsched.input.testing.FolderFixture;

class FolderLockTest extends FolderFixture {
  @Test
  void aWriterWhoseLockIsGoneWritesNoMore() throws IOException {
    try (FolderLock owner = FolderLock.of(new LocalLocation(folder))) {
      Files.delete(folder.resolve(Location.LOCK));
      assertThatThrownBy(() -> owner.folder().writeText("summary.csv", "late"))
          .hasMessageContaining("no longer locked");
    }
    assertThat(folder).isEmptyDirectory();
  }
}
