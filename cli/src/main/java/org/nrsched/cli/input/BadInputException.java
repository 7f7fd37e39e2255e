package org.nrsched.cli.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.function.Supplier;

/**
 * Something that the user gave is wrong. The message names the place and the cause; exit status 2.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInputException(Object place, String cause) {
    super(place + ": " + cause);
  }

  public BadInputException(Object place, String cause, Throwable origin) {
    super(place + ": " + cause, origin);
  }

  /** Runs {@code action}, and blames a place for any argument that it rejects. */
  public static <T> T at(Object place, Supplier<T> action) {
    try {
      return action.get();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(place, String.valueOf(e.getMessage()), e);
    }
  }

  public static BadInputException unreadable(Object file, IOException e) {
    return new BadInputException(file, "cannot be read: " + reason(e), e);
  }

  /** Returns why a file operation failed, in words. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }
}
