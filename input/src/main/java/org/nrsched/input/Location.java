package org.nrsched.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** A file or folder, on the local disk or on whatever a cluster mounts. */
public interface Location {
  /** Writes a file's content. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** One writer's hold on a folder. */
  interface Lock extends Closeable {
    /** Returns false once it is closed or lost. */
    boolean isHeld() throws IOException;
  }

  /** How the names of a lock's files begin. */
  String LOCK = ".nrsched-lock";

  /** The ending of files that an unfinished {@link #write} leaves. */
  String PARTIAL = ".partial";

  /** Returns {@code path}, counted from this folder unless it is absolute. */
  Location resolve(String path);

  Location parent();

  String name();

  /** Returns a path that means the same from any folder. */
  String absolute();

  boolean exists();

  boolean isFolder();

  /** Returns a folder's entries by name, or nothing if it is no folder. */
  List<Location> list() throws IOException;

  InputStream open() throws IOException;

  /** Replaces the file whole or not at all, and makes its folders. */
  void write(Content content) throws IOException;

  /** Deletes a file or an empty folder, if it exists. */
  void delete() throws IOException;

  /**
   * Makes this folder and locks it, or returns nothing if a live writer has it. A lock leaves no
   * file once it is closed, and that of a dead writer does not count.
   */
  Optional<Lock> tryLock() throws IOException;
}
