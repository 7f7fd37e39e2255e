package org.nrsched.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Hashes files while they are read. A file may be a pipe, so it cannot be read twice. */
public final class FileHashes {
  private final List<MessageDigest> files = new ArrayList<>();

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public InputStream hashing(InputStream file) {
    MessageDigest digest = sha256();
    files.add(digest);
    return new DigestInputStream(file, digest);
  }

  /** Returns one hash of all the files, whatever their order; empty if none was read. */
  public String fingerprint() {
    MessageDigest all = sha256();
    files.stream()
        .map(file -> HexFormat.of().formatHex(file.digest()))
        .distinct()
        .sorted()
        .forEach(hash -> all.update(hash.getBytes(UTF_8)));
    return files.isEmpty() ? "" : HexFormat.of().formatHex(all.digest());
  }
}
