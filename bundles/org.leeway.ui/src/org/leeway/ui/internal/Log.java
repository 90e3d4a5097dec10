package org.leeway.ui.internal;

import org.eclipse.core.runtime.ILog;

/** Writes to the Error Log, which is for faults of the program and not for bad input. */
public final class Log {
  private Log() {}

  /** Records a fault that was not foreseen. */
  public static void error(String message, Throwable cause) {
    ILog.of(Log.class).error(message, cause);
  }

  /** Runs code that a plug-in may have written, so that its fault stops nothing else. */
  public static void guarded(String what, Runnable code) {
    try {
      code.run();
    } catch (RuntimeException | LinkageError fault) {
      error(what + " failed.", fault);
    }
  }
}
