package org.nrsched.core;

/** A grant breaks a rule of the standard or a limit of its slot. */
public final class IllegalGrantException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Names the UE and what is wrong with its grant. */
  public IllegalGrantException(String ueId, String cause) {
    super("illegal grant to UE '" + ueId + "': " + cause);
  }
}
