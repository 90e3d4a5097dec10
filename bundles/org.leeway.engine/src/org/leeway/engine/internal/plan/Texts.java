package org.leeway.engine.internal.plan;

import org.eclipse.jdt.annotation.Nullable;

/** EMF gives null for a text that is not set. */
final class Texts {
  private Texts() {}

  static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }
}
