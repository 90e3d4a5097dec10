package org.leeway.probability;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A law with its expected values, from the data files beside this class. */
record ReferenceLaw(String spec, double mean, double sd, List<Row> rows) {
  /**
   * A fractile in one tail.
   *
   * @param atX cdf, survival, density and u at x; empty where x rounds onto an end of the support
   */
  record Row(boolean lower, double p, double u, double x, double slope, double[] atX) {}

  static List<ReferenceLaw> all() throws IOException {
    List<ReferenceLaw> laws = new ArrayList<>();
    for (String file : List.of("whole-laws.txt", "truncated-laws.txt")) {
      try (InputStream in = ReferenceLaw.class.getResourceAsStream(file)) {
        new String(in.readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .forEach(line -> read(line, laws));
      }
    }
    return laws;
  }

  private static void read(String line, List<ReferenceLaw> laws) {
    String[] head = line.split(" \\| ");
    if (head.length > 1) {
      laws.add(
          new ReferenceLaw(
              head[0],
              Double.parseDouble(head[1]),
              Double.parseDouble(head[2]),
              new ArrayList<>()));
      return;
    }
    double[] v = Arrays.stream(line.split(",")).skip(1).mapToDouble(Double::parseDouble).toArray();
    laws.get(laws.size() - 1)
        .rows
        .add(
            new Row(
                line.startsWith("lower"),
                v[0],
                v[1],
                v[2],
                v[3],
                Arrays.copyOfRange(v, 4, v.length)));
  }

  Distribution law() {
    return Laws.law(spec);
  }

  @Override
  public String toString() {
    return spec;
  }
}
