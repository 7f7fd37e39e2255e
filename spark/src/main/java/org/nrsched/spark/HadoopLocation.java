package org.nrsched.spark;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.nrsched.input.BadInputException;
import org.nrsched.input.LocalLocation;
import org.nrsched.input.Location;

/** A path on any Hadoop file system. One without a scheme is on the default system. */
record HadoopLocation(Configuration settings, Path path) implements Location {
  private interface FileCall<T> {
    T call() throws IOException;
  }

  static Location workingFolder(Configuration settings) {
    HadoopLocation here = new HadoopLocation(settings, new Path("."));
    return new HadoopLocation(settings, here.call(() -> here.system().getWorkingDirectory()));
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
    boolean allLocal = isLocal() && "file".equals(FileSystem.getDefaultUri(settings).getScheme());
    return allLocal ? path.toUri().getPath() : path.toString();
  }

  @Override
  public boolean exists() {
    return call(() -> system().exists(replacement().current()));
  }

  @Override
  public boolean isFolder() {
    return call(() -> system().exists(path) && system().getFileStatus(path).isDirectory());
  }

  @Override
  public List<Location> list() throws IOException {
    return isFolder()
        ? Arrays.stream(system().listStatus(path))
            .map(status -> FileReplacement.targetName(status.getPath().getName()))
            .distinct()
            .sorted()
            .map(this::resolve)
            .toList()
        : List.of();
  }

  @Override
  public InputStream open() throws IOException {
    return system().open(replacement().current());
  }

  @Override
  public void write(Content content) throws IOException {
    if (isLocal()) {
      local().write(content);
      return;
    }
    FileSystem system = system();
    Path partial = path.suffix("." + UUID.randomUUID() + PARTIAL);
    try {
      try (OutputStream out = system.create(partial, false)) {
        content.writeTo(out);
      }
      replacement().with(partial);
    } catch (IOException | RuntimeException e) {
      try {
        system.delete(partial, false);
      } catch (IOException again) {
        e.addSuppressed(again);
      }
      throw e;
    }
  }

  @Override
  public void delete() throws IOException {
    replacement().delete();
  }

  /** On the local disk, a run without Spark must see the same lock. */
  @Override
  public Optional<Lock> tryLock() throws IOException {
    return isLocal() ? local().tryLock() : Lease.tryLock(system(), path, Lease.HEARTBEAT_MS);
  }

  @Override
  public String toString() {
    return absolute();
  }

  private boolean isLocal() {
    return "file".equals(path.toUri().getScheme());
  }

  private Location local() {
    return new LocalLocation(new File(path.toUri().getPath()).toPath());
  }

  private FileReplacement replacement() throws IOException {
    return new FileReplacement(system(), path);
  }

  /** The raw local system leaves no checksum files among the results. */
  private FileSystem system() throws IOException {
    FileSystem system = path.getFileSystem(settings);
    return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
  }

  private <T> T call(FileCall<T> action) {
    try {
      return action.call();
    } catch (IOException e) {
      throw BadInputException.unreadable(path, e);
    }
  }
}
