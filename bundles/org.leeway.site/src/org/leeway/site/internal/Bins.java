package org.leeway.site.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts the rows of a column into bins of equal width, of which thin ones are joined. */
public final class Bins {
  private Bins() {}

  /** The rows of each bin, in rising order of the bins; each has at least the fewest. */
  public static List<int[]> of(double[] x, int slices, int fewest) {
    DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
    double width = (range.getMax() - range.getMin()) / slices;
    int[] slice =
        Arrays.stream(x)
            .mapToInt(value -> (int) Math.min(slices - 1, (value - range.getMin()) / width))
            .toArray();
    int[] counts = new int[slices];
    Arrays.stream(slice).forEach(s -> counts[s]++);
    // From the top down, so that the highest bin is as narrow as the storms allow.
    int[] binOf = new int[slices];
    int full = 0;
    int held = 0;
    for (int s = slices - 1; s >= 0; s--) {
      binOf[s] = full;
      held += counts[s];
      if (held >= fewest) {
        full++;
        held = 0;
      }
    }
    List<IntStream.Builder> rows =
        Stream.generate(IntStream::builder).limit(Math.max(1, full)).toList();
    for (int k = 0; k < x.length; k++) {
      rows.get(Math.max(0, full - 1 - binOf[slice[k]])).add(k);
    }
    return rows.stream().map(bin -> bin.build().toArray()).toList();
  }
}
