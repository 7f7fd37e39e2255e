package org.nrsched.input;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user gave is wrong. The message names the place and the cause; exit status 2.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String place;
  private final String fault;

  public BadInputException(Object place, String cause) {
    this(place, cause, null);
  }

  public BadInputException(Object place, String cause, @Nullable Throwable origin) {
    super(place + ": " + cause, origin);
    this.place = place.toString();
    fault = cause;
  }

  public String place() {
    return place;
  }

  /** Returns the message without its place. */
  public String fault() {
    return fault;
  }

  /** Runs {@code action}, and blames a place for any argument that it rejects. */
  public static <T> T at(Object place, Supplier<T> action) {
    try {
      return action.get();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(place, reason(e), e);
    }
  }

  public static BadInputException unreadable(Object file, IOException e) {
    return new BadInputException(file, "cannot be read: " + reason(e), e);
  }

  public static BadInputException unwritable(Object file, IOException e) {
    return new BadInputException(file, "cannot be written: " + reason(e), e);
  }

  /** Returns why something failed, in words, even if the exception has no message. */
  public static String reason(Throwable e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof EOFException) {
      return "it is empty or cut short";
    }
    String message = e.getMessage();
    if (message != null && !message.isBlank()) {
      return message;
    }
    return e.getCause() == null ? e.getClass().getName() : reason(e.getCause());
  }
}
