package org.nrsched.input;

/** A position in a file, or a flag of the command line. A line or column of 0 is not known. */
public record Place(String source, int line, int column) {
  public static Place of(String source) {
    return new Place(source, 0, 0);
  }

  @Override
  public String toString() {
    return source + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
  }
}
