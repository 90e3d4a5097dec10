package org.leeway.testing;

import java.nio.file.Path;

/** The source tree under test. */
public final class Checkout {
  private Checkout() {}

  /** A file or folder, by its path from the root of the checkout. */
  public static Path file(String path) {
    return Path.of(System.getProperty("leeway.checkout")).resolve(path).normalize();
  }
}
