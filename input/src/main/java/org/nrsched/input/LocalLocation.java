package org.nrsched.input;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** A path on the local disk. */
public record LocalLocation(Path path) implements Location {
  public static final Location WORKING_FOLDER = new LocalLocation(Path.of(""));

  @Override
  public Location resolve(String other) {
    return BadInputException.at(other, () -> new LocalLocation(path.resolve(other)));
  }

  @Override
  public Location parent() {
    return new LocalLocation(Objects.requireNonNullElse(path.getParent(), Path.of("")));
  }

  @Override
  public String name() {
    return String.valueOf(path.getFileName());
  }

  @Override
  public String absolute() {
    return path.toAbsolutePath().toString();
  }

  @Override
  public boolean exists() {
    return Files.exists(path);
  }

  @Override
  public boolean isFolder() {
    return Files.isDirectory(path);
  }

  @Override
  public List<Location> list() throws IOException {
    if (!isFolder()) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.sorted().<Location>map(LocalLocation::new).toList();
    }
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  @Override
  public void write(Content content) throws IOException {
    if (!parent().isFolder()) {
      Files.createDirectories(path.toAbsolutePath().getParent());
    }
    Path partial = path.resolveSibling(name() + "." + UUID.randomUUID() + PARTIAL);
    try {
      try (FileChannel file =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
        content.writeTo(out);
        out.flush();
        file.force(false); // Or a power cut could leave an empty file under the final name.
      }
      Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  @Override
  public void delete() throws IOException {
    Files.deleteIfExists(path);
  }

  @Override
  public Optional<Lock> tryLock() throws IOException {
    return LocalLock.tryLock(path);
  }

  @Override
  public String toString() {
    return path.toString().isEmpty() ? "." : path.toString();
  }
}
