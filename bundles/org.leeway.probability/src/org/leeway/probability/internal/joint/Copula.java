package org.leeway.probability.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.internal.laws.Require;
import org.leeway.units.Suggestions;

/**
 * The Gaussian copula of the correlated variables: z = L u, where L is the Cholesky factor of their
 * correlations in normal space, in the user's order. Arrays are indexed by variable.
 */
final class Copula {
  private static final double LEAST_PIVOT = 1e-12;

  private record Pair(int first, int second, double rho, double gaussian) {}

  private final List<Pair> pairs;
  private final int[] members;
  private final double[][] factor;

  private Copula(List<Node> nodes, List<Pair> pairs) {
    this.pairs = pairs;
    members =
        pairs.stream()
            .flatMapToInt(pair -> IntStream.of(pair.first, pair.second))
            .distinct()
            .sorted()
            .toArray();
    factor = new double[members.length][];
    Arrays.setAll(factor, row -> new double[row + 1]);
    for (Pair pair : pairs) {
      factor[rowOf(Math.max(pair.first, pair.second))][rowOf(Math.min(pair.first, pair.second))] =
          pair.gaussian;
    }
    for (int row = 0; row < members.length; row++) {
      factorise(row, nodes);
    }
  }

  static Copula of(List<Node> nodes, List<Correlation> correlations) {
    List<String> names = nodes.stream().map(Node::name).toList();
    Set<List<Integer>> seen = new HashSet<>();
    List<Pair> pairs = new ArrayList<>();
    Nataf nataf = new Nataf();
    for (Correlation given : correlations) {
      int first = indexOf(given.first(), names);
      int second = indexOf(given.second(), names);
      String subject = "The correlation of " + given.first() + " and " + given.second();
      if (first == second) {
        throw new ProbabilityException("It cannot be correlated with itself.")
            .inVariable(given.first());
      }
      if (!seen.add(List.of(Math.min(first, second), Math.max(first, second)))) {
        throw new ProbabilityException(subject + " is given twice. Remove one.")
            .inVariable(given.first());
      }
      if (!(Math.abs(given.rho()) < 1)) {
        throw new ProbabilityException(
                subject
                    + " must be above -1 and below 1, but is "
                    + Require.text(given.rho())
                    + ". For full dependence, write one as constant(value=a formula of the other).")
            .inVariable(given.first());
      }
      if (given.rho() != 0) {
        pairs.add(
            new Pair(
                first,
                second,
                given.rho(),
                nataf.gaussianCorrelation(nodes.get(first), nodes.get(second), given.rho())));
      }
    }
    return new Copula(nodes, pairs);
  }

  private static int indexOf(String name, List<String> names) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new ProbabilityException(
          "A correlation names '"
              + name
              + "', which is not a variable."
              + Suggestions.closest(name, names)
                  .map(meant -> " Did you mean '" + meant + "'?")
                  .orElse(""));
    }
    return index;
  }

  /** The copula that keeps the Pearson correlations after the law of one variable has changed. */
  Copula refitted(List<Node> nodes, int changed) {
    if (rowOf(changed) < 0) {
      return this;
    }
    Nataf nataf = new Nataf();
    List<Pair> refitted = new ArrayList<>();
    for (Pair pair : pairs) {
      boolean touched = pair.first == changed || pair.second == changed;
      double gaussian =
          touched
              ? nataf.gaussianCorrelation(nodes.get(pair.first), nodes.get(pair.second), pair.rho)
              : pair.gaussian;
      refitted.add(new Pair(pair.first, pair.second, pair.rho, gaussian));
    }
    return refitted.equals(pairs) ? this : new Copula(nodes, refitted);
  }

  /** Written out, since the row that fails tells which variables contradict each other. */
  private void factorise(int row, List<Node> nodes) {
    double[] entries = factor[row];
    double pivot = 1;
    // Leading zeros stay zeros, so separate groups and chains cost little.
    int first = 0;
    while (first < row && entries[first] == 0) {
      first++;
    }
    for (int column = first; column < row; column++) {
      for (int k = first; k < column; k++) {
        entries[column] -= entries[k] * factor[column][k];
      }
      entries[column] /= factor[column][column];
      pivot -= entries[column] * entries[column];
    }
    if (!(pivot > LEAST_PIVOT)) {
      throw contradiction(row, nodes);
    }
    entries[row] = Math.sqrt(pivot);
  }

  private ProbabilityException contradiction(int row, List<Node> nodes) {
    // The regression of the failing variable on the earlier ones shows which of them take part.
    double[] weights = factor[row].clone();
    for (int i = row - 1; i >= 0; i--) {
      weights[i] /= factor[i][i];
      for (int k = 0; k < i; k++) {
        weights[k] -= weights[i] * factor[i][k];
      }
    }
    String others =
        IntStream.range(0, row)
            .filter(i -> Math.abs(weights[i]) > 1e-9)
            .mapToObj(i -> nodes.get(members[i]).name())
            .collect(Collectors.joining(", "));
    String last = nodes.get(members[row]).name();
    return new ProbabilityException(
            "The correlations among "
                + others
                + " and "
                + last
                + " contradict each other: their matrix in normal space is not positive definite. Weaken them, or give the pairs that are missing, which count as 0.")
        .inVariable(last);
  }

  private int rowOf(int variable) {
    return Arrays.binarySearch(members, variable);
  }

  boolean contains(int variable) {
    return rowOf(variable) >= 0;
  }

  int[] members() {
    return members.clone();
  }

  double gaussianCorrelation(int first, int second) {
    return pairs.stream()
        .filter(
            pair ->
                pair.first == first && pair.second == second
                    || pair.first == second && pair.second == first)
        .mapToDouble(Pair::gaussian)
        .findFirst()
        .orElse(first == second ? 1 : 0);
  }

  /** The z of the member in this row. */
  double correlated(int row, double[] u) {
    double[] entries = factor[row];
    double z = 0;
    for (int column = 0; column <= row; column++) {
      z += entries[column] == 0 ? 0 : entries[column] * u[members[column]];
    }
    return z;
  }

  /** Turns a block of u into z in place. */
  void correlate(double[][] block, int count) {
    for (int row = members.length - 1; row > 0; row--) {
      double[] z = block[members[row]];
      double own = factor[row][row];
      for (int i = 0; i < count; i++) {
        z[i] *= own;
      }
      for (int column = 0; column < row; column++) {
        double weight = factor[row][column];
        double[] u = block[members[column]];
        if (weight != 0) {
          for (int i = 0; i < count; i++) {
            z[i] += weight * u[i];
          }
        }
      }
    }
  }

  /** Turns z into u in place. */
  void decorrelate(double[] point) {
    for (int row = 0; row < members.length; row++) {
      double rest = point[members[row]];
      for (int column = 0; column < row; column++) {
        rest -= factor[row][column] == 0 ? 0 : factor[row][column] * point[members[column]];
      }
      point[members[row]] = rest / factor[row][row];
    }
  }

  /** Turns a gradient by z into one by u in place. */
  void pullBack(double[] gradient) {
    for (int column = 0; column < members.length; column++) {
      double sum = 0;
      for (int row = column; row < members.length; row++) {
        sum += factor[row][column] * gradient[members[row]];
      }
      gradient[members[column]] = sum;
    }
  }

  /** The logarithm of the copula's density at z, which it overwrites. */
  double logDensity(double[] z) {
    double sum = 0;
    for (int member : members) {
      sum += 0.5 * z[member] * z[member];
    }
    decorrelate(z);
    for (int row = 0; row < members.length; row++) {
      sum -= 0.5 * z[members[row]] * z[members[row]] + Math.log(factor[row][row]);
    }
    return sum;
  }
}
