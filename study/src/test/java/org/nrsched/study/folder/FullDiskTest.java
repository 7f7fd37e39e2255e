package org.nrsched.study.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nrsched.input.LocalLocation;
import org.nrsched.input.Location;

class FullDiskTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "b.html"})
  void filesThatBelongTogetherAreWrittenAllOrNotAtAll(String tooLarge) throws IOException {
    assertThatThrownBy(() -> write('1', tooLarge)).hasMessage("No space left on device");
    assertThat(folder).isEmptyDirectory();

    write('2', "neither");
    assertThatThrownBy(() -> write('3', tooLarge)).hasMessage("No space left on device");
    assertThat(folder.toFile().listFiles())
        .hasSize(2)
        .allSatisfy(file -> assertThat(file).hasContent("2"));
  }

  private void write(char text, String tooLarge) throws IOException {
    Map<String, Location.Content> files = new TreeMap<>();
    for (String name : new String[] {"a.csv", "b.html"}) {
      files.put(
          name,
          out -> {
            out.write(text);
            if (name.equals(tooLarge)) {
              throw new IOException("No space left on device");
            }
          });
    }
    try (FolderLock lock = FolderLock.of(new LocalLocation(folder))) {
      lock.folder().writeAll(files);
    }
  }
}
