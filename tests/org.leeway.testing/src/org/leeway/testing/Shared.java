package org.leeway.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** The reference data that lies beside the checkout, in {@code ../shared}. */
public final class Shared {
  private Shared() {}

  /** A shared file. Without it the calling test is skipped, except in CI, where it fails. */
  public static Path file(String path) {
    Path file = Checkout.file("../shared").resolve(path);
    if (!Files.exists(file)) {
      String missing = "../shared/" + path + " is missing";
      assertFalse(Boolean.parseBoolean(System.getenv("CI")), missing);
      System.out.println("Skipped: " + missing);
      abort(missing);
    }
    return file;
  }
}
