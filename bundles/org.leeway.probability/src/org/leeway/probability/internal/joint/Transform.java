package org.leeway.probability.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;

/**
 * The map between independent standard normal u and the variables x, in three stages: independent
 * variables, correlated ones (Nataf), and conditional ones after their parents (Rosenblatt). {@link
 * JointDistribution} documents the operations.
 */
public final class Transform {
  private final List<Node> nodes;
  private final Copula copula;
  private final int[] independent;
  private final int[] correlated;
  private final int[] conditional;
  private final Distribution[] independentLaws;
  private final Distribution[] correlatedLaws;

  Transform(List<Node> nodes, int[] conditional, Copula copula) {
    this.nodes = nodes;
    this.copula = copula;
    this.conditional = conditional;
    correlated = copula.members();
    independent =
        IntStream.range(0, nodes.size())
            .filter(i -> nodes.get(i).marginal().isPresent() && !copula.contains(i))
            .toArray();
    independentLaws = marginals(nodes, independent);
    correlatedLaws = marginals(nodes, correlated);
  }

  private static Distribution[] marginals(List<Node> nodes, int[] indices) {
    Distribution[] laws = new Distribution[indices.length];
    Arrays.setAll(laws, k -> nodes.get(indices[k]).marginal().orElseThrow());
    return laws;
  }

  /** The variables in the user's order. */
  public List<Node> nodes() {
    return nodes;
  }

  int[] conditional() {
    return conditional.clone();
  }

  /** Whether no variable is correlated or conditional. */
  public boolean isIndependent() {
    return independent.length == nodes.size();
  }

  /** The correlation of the normal images of two variables in the copula. */
  public double gaussianCorrelation(int first, int second) {
    return copula.gaussianCorrelation(first, second);
  }

  /** The map with another {@link Node#offset} for one argument. */
  public Transform withOffset(int variable, int argument, double value) {
    List<Node> changed = new ArrayList<>(nodes);
    changed.set(variable, nodes.get(variable).withOffset(argument, value));
    return new Transform(List.copyOf(changed), conditional, copula.refitted(changed, variable));
  }

  /** From u to x for a point. */
  public void toPhysical(double[] u, double[] x) {
    for (int k = 0; k < independent.length; k++) {
      x[independent[k]] = independentLaws[k].fromStandardNormal(u[independent[k]]);
    }
    // Backwards, so that u and x may be one array.
    for (int row = correlated.length - 1; row >= 0; row--) {
      x[correlated[row]] = correlatedLaws[row].fromStandardNormal(copula.correlated(row, u));
    }
    for (int i : conditional) {
      Distribution law = nodes.get(i).lawOrNullAt(x);
      x[i] = law == null ? Double.NaN : law.fromStandardNormal(u[i]);
    }
  }

  /** From u to x for a block. */
  public void toPhysical(double[][] u, double[][] x, int count) {
    for (int k = 0; k < independent.length; k++) {
      map(independentLaws[k], u[independent[k]], x[independent[k]], count);
    }
    for (int i : correlated) {
      System.arraycopy(u[i], 0, x[i], 0, count);
    }
    mapCorrelated(x, count);
    for (int i : conditional) {
      double[] column = u[i];
      nodes
          .get(i)
          .forEachLaw(x, count, x[i], (law, point) -> law.fromStandardNormal(column[point]));
    }
  }

  /** Samples a block. */
  public void sample(RandomStream stream, double[][] x, int count) {
    for (int k = 0; k < independent.length; k++) {
      independentLaws[k].sample(stream, x[independent[k]], count);
    }
    for (int i : correlated) {
      stream.fillStandardNormal(x[i], count);
    }
    mapCorrelated(x, count);
    for (int i : conditional) {
      double[] one = new double[1];
      nodes
          .get(i)
          .forEachLaw(
              x,
              count,
              x[i],
              (law, point) -> {
                law.sample(stream, one, 1);
                return one[0];
              });
    }
  }

  private void mapCorrelated(double[][] block, int count) {
    copula.correlate(block, count);
    for (int row = 0; row < correlated.length; row++) {
      map(correlatedLaws[row], block[correlated[row]], block[correlated[row]], count);
    }
  }

  private static void map(Distribution law, double[] u, double[] x, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = law.fromStandardNormal(u[i]);
    }
  }

  /** From x to u for a point. */
  public void toStandard(double[] x, double[] u) {
    double[] point = x == u ? x.clone() : x;
    for (int i = 0; i < nodes.size(); i++) {
      Distribution law = nodes.get(i).lawOrNullAt(point);
      if (law == null || Double.isNaN(point[i])) {
        u[i] = Double.NaN;
      } else {
        u[i] = law.isConstant() ? 0 : law.toStandardNormal(point[i]);
      }
    }
    copula.decorrelate(u);
  }

  /** The chain rule, from the last stage back to the first. */
  public void pullBack(double[] u, double[] x, double[] byX, double[] byU) {
    System.arraycopy(byX, 0, byU, 0, nodes.size());
    for (int k = conditional.length - 1; k >= 0; k--) {
      int i = conditional[k];
      if (byU[i] != 0) {
        Node node = nodes.get(i);
        Distribution law = node.lawOrNullAt(x);
        node.addParentSlopes(u[i], x, byU[i], byU);
        byU[i] *= law == null ? Double.NaN : law.slope(u[i], x[i]);
      }
    }
    for (int row = 0; row < correlated.length; row++) {
      int i = correlated[row];
      if (byU[i] != 0) {
        byU[i] *= correlatedLaws[row].slope(copula.correlated(row, u), x[i]);
      }
    }
    copula.pullBack(byU);
    for (int k = 0; k < independent.length; k++) {
      int i = independent[k];
      if (byU[i] != 0) {
        byU[i] *= independentLaws[k].slope(u[i], x[i]);
      }
    }
  }

  /** The derivative of x by one argument at fixed u. */
  public void argumentDerivative(int variable, int argument, double[] u, double[] out) {
    Node node = nodes.get(variable);
    if (conditional.length == 0 && !copula.contains(variable)) {
      Arrays.fill(out, 0, nodes.size(), 0);
      out[variable] = ownDerivative(node, argument, u[variable]);
      return;
    }
    Differences.derivative(
        shift -> withOffset(variable, argument, node.offset(argument) + shift).physical(u),
        node.firstStep(argument, physical(u)),
        out,
        nodes.size());
  }

  /** For a variable that no other follows, so that the cost does not grow with their number. */
  private static double ownDerivative(Node node, int argument, double u) {
    double[] derivative = new double[1];
    Differences.derivative(
        shift ->
            new double[] {
              node.withOffset(argument, node.offset(argument) + shift)
                  .marginal()
                  .orElseThrow()
                  .fromStandardNormal(u)
            },
        node.firstStep(argument, new double[0]),
        derivative,
        1);
    return derivative[0];
  }

  private double[] physical(double[] u) {
    double[] x = new double[nodes.size()];
    toPhysical(u, x);
    return x;
  }

  /** The logarithm of the joint density. */
  public double logDensity(double[] x) {
    double sum = 0;
    for (int k = 0; k < independent.length; k++) {
      sum += independentLaws[k].logDensity(x[independent[k]]);
    }
    double[] z = new double[correlated.length == 0 ? 0 : nodes.size()];
    for (int row = 0; row < correlated.length; row++) {
      sum += correlatedLaws[row].logDensity(x[correlated[row]]);
      z[correlated[row]] = correlatedLaws[row].toStandardNormal(x[correlated[row]]);
    }
    // Outside the support of its parents, a conditional variable need not have a law.
    for (int k = 0; k < conditional.length && sum != Double.NEGATIVE_INFINITY; k++) {
      Distribution law = nodes.get(conditional[k]).lawOrNullAt(x);
      sum += law == null ? Double.NaN : law.logDensity(x[conditional[k]]);
    }
    return sum == Double.NEGATIVE_INFINITY ? sum : sum + copula.logDensity(z);
  }
}
