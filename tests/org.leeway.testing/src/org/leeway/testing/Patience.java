package org.leeway.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.Callable;

/** Waits for what another process or thread brings about. */
public final class Patience {
  private static final int TRIES = 2400;

  private Patience() {}

  /** Fails unless the condition comes to hold within two minutes. */
  public static void until(String what, Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      assertTrue(tries < TRIES, "Gave up waiting for " + what);
      Thread.sleep(50);
    }
  }
}
