package org.leeway.engine.internal.plan;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The SHA-256 hash of a sequence of texts. Read it once, with {@link #toString()}. */
public final class Digest {
  private final MessageDigest sha;

  /** Starts an empty sequence. */
  public Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException requiredOfEveryJvm) {
      throw new IllegalStateException(requiredOfEveryJvm);
    }
  }

  /** The hash of a file's bytes, as {@code sha256sum} prints it. */
  public static String ofFile(Path file) {
    Digest digest = new Digest();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest.sha)) {
      in.transferTo(OutputStream.nullOutputStream());
      return digest.toString();
    } catch (IOException unreadable) {
      return "unreadable";
    }
  }

  /** Adds a text with its length, so that "ab", "c" differs from "a", "bc". */
  public Digest add(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    sha.update(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
    sha.update(bytes);
    return this;
  }

  @Override
  public String toString() {
    return HexFormat.of().formatHex(sha.digest());
  }
}
