package org.leeway.linear;

/** The indices from {@code from} up to, but without, {@code to}. */
record Span(int from, int to) {
  int length() {
    return to - from;
  }
}
