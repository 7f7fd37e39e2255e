package org.nrsched.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.nrsched.cli.input.BadInputException;
import org.nrsched.cli.input.Location;

/** A path on any Hadoop file system. One without a scheme is on the default system. */
record HadoopLocation(Configuration settings, Path path) implements Location {
  private interface Question<T> {
    T ask() throws IOException;
  }

  static Location workingFolder(Configuration settings) {
    HadoopLocation here = new HadoopLocation(settings, new Path("."));
    return new HadoopLocation(settings, here.ask(() -> here.system().getWorkingDirectory()));
  }

  @Override
  public Location resolve(String other) {
    return BadInputException.at(
        other,
        () ->
            new HadoopLocation(
                settings,
                new Path(other).toUri().getScheme() == null
                    ? new Path(path, other)
                    : new Path(other)));
  }

  @Override
  public Location parent() {
    return new HadoopLocation(settings, Objects.requireNonNullElse(path.getParent(), path));
  }

  @Override
  public String name() {
    return path.getName();
  }

  /** Where everything is local, a plain path keeps the stored scenario usable without Spark. */
  @Override
  public String absolute() {
    boolean allLocal =
        "file".equals(path.toUri().getScheme())
            && "file".equals(FileSystem.getDefaultUri(settings).getScheme());
    return allLocal ? path.toUri().getPath() : path.toString();
  }

  @Override
  public boolean exists() {
    return ask(() -> system().exists(path));
  }

  @Override
  public boolean isFolder() {
    return exists() && ask(() -> system().getFileStatus(path).isDirectory());
  }

  @Override
  public List<Location> list() throws IOException {
    return isFolder()
        ? Arrays.stream(system().listStatus(path))
            .map(status -> status.getPath().getName())
            .sorted()
            .map(this::resolve)
            .toList()
        : List.of();
  }

  @Override
  public InputStream open() throws IOException {
    return system().open(path);
  }

  /** Some systems refuse to rename onto a file. Drops are never replaced, so they stay atomic. */
  @Override
  public void write(Content content) throws IOException {
    FileSystem system = system();
    Path partial = path.suffix("." + UUID.randomUUID() + PARTIAL);
    try {
      try (OutputStream out = system.create(partial, false)) {
        content.writeTo(out);
      }
      if (!system.rename(partial, path)
          && !(system.delete(path, false) && system.rename(partial, path))) {
        throw new IOException("cannot rename " + partial + " to " + name());
      }
    } finally {
      system.delete(partial, false);
    }
  }

  @Override
  public void delete() throws IOException {
    system().delete(path, false);
  }

  @Override
  public String toString() {
    return absolute();
  }

  /** The raw local system leaves no checksum files among the results. */
  private FileSystem system() throws IOException {
    FileSystem system = path.getFileSystem(settings);
    return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
  }

  private <T> T ask(Question<T> question) {
    try {
      return question.ask();
    } catch (IOException e) {
      throw BadInputException.unreadable(path, e);
    }
  }
}
