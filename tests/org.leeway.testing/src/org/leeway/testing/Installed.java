package org.leeway.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

/** Programs and facilities that tests need, and that CI has. */
public final class Installed {
  private Installed() {}

  /** Without it the calling test is skipped, except in CI, where it fails. */
  public static void require(boolean found, String whyMissing) {
    if (!found) {
      assertFalse(Boolean.parseBoolean(System.getenv("CI")), whyMissing);
      System.out.println("Skipped: " + whyMissing);
      abort(whyMissing);
    }
  }
}
