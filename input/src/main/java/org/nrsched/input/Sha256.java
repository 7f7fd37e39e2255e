package org.nrsched.input;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The hash of every fingerprint. */
public final class Sha256 {
  private Sha256() {}

  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
