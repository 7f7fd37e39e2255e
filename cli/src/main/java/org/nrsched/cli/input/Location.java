package org.nrsched.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** A file or folder, on the local disk or on whatever a cluster mounts. */
public interface Location {
  /** Writes a file's content. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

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
}
