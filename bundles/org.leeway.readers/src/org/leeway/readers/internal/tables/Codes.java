package org.leeway.readers.internal.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the numbers, such as -999, that stand for a missing value in a column. */
final class Codes {
  private static final double[] USUAL = {
    -999_999, -99_999, -9999.99, -9999.9, -9999, -999.99, -999.9, -999.25, -999, -99.99, -99.9, -99,
    99, 99.9, 99.99, 999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99_999, 999_999
  };
  private static final double SURELY_APART = 10;
  private static final double APART = 2;

  private final long[] counts = new long[USUAL.length];
  private double least = Double.POSITIVE_INFINITY;
  private double largestSize;

  void add(double value) {
    int code = Math.abs(value) < 99 ? -1 : Arrays.binarySearch(USUAL, value);
    if (code >= 0) {
      counts[code]++;
    } else if (!Double.isNaN(value)) {
      least = Math.min(least, value);
      largestSize = Math.max(largestSize, Math.abs(value));
    }
  }

  /** Those that cannot be measurements: they lie far from all else, or alone below zero. */
  List<Double> sure() {
    return found().filter(this::isSure).toList();
  }

  /** Those that stand out, but could be measurements. */
  List<Double> doubtful() {
    return found().filter(code -> !isSure(code) && Math.abs(code) > APART * largestSize).toList();
  }

  private Stream<Double> found() {
    return IntStream.range(0, USUAL.length)
        .filter(code -> counts[code] > 0 && largestSize > 0)
        .mapToObj(code -> USUAL[code]);
  }

  private boolean isSure(double code) {
    boolean farOff = Math.abs(code) > SURELY_APART * largestSize;
    boolean repeated = counts[Arrays.binarySearch(USUAL, code)] > 1;
    return code < 0 ? farOff || code <= -999 && least >= 0 : farOff && (code >= 999 || repeated);
  }
}
