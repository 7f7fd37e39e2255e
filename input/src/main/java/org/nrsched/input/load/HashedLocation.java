package org.nrsched.input.load;

import java.io.IOException;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.nrsched.input.Location;
import org.nrsched.input.Sha256;

/**
 * A location that gives {@code digests} a hash of each file that is read through it. A file may be
 * a pipe, so it cannot be read again for that.
 */
record HashedLocation(Location inner, Consumer<MessageDigest> digests) implements Location {
  @Override
  public InputStream open() throws IOException {
    DigestInputStream in = new DigestInputStream(inner.open(), Sha256.newDigest());
    digests.accept(in.getMessageDigest());
    return in;
  }

  @Override
  public Location resolve(String path) {
    return hashed(inner.resolve(path));
  }

  @Override
  public Location parent() {
    return hashed(inner.parent());
  }

  @Override
  public List<Location> list() throws IOException {
    return inner.list().stream().map(this::hashed).toList();
  }

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public String absolute() {
    return inner.absolute();
  }

  @Override
  public boolean exists() {
    return inner.exists();
  }

  @Override
  public boolean isFolder() {
    return inner.isFolder();
  }

  @Override
  public void write(Content content) throws IOException {
    inner.write(content);
  }

  @Override
  public void delete() throws IOException {
    inner.delete();
  }

  @Override
  public Optional<Lock> tryLock() throws IOException {
    return inner.tryLock();
  }

  @Override
  public String toString() {
    return inner.toString();
  }

  private Location hashed(Location other) {
    return new HashedLocation(other, digests);
  }
}
