package org.leeway.probability.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leeway.probability.Distribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.internal.laws.Require;

/** Looks at the laws of variables at single points: what kind they are, or why there is none. */
public final class ConditionalLaws {
  private static final double[] PROBES = {0, 1, -1, 2, -2, 3, -3};

  private ConditionalLaws() {}

  /** The law of a variable at a point; the fault names the values of its parents. */
  public static Distribution lawAt(Transform transform, int variable, double[] x) {
    Node node = transform.nodes().get(variable);
    try {
      return node.lawAt(x);
    } catch (ProbabilityException fault) {
      String where =
          IntStream.of(node.parents())
              .mapToObj(parent -> valueOf(transform.nodes().get(parent), x[parent]))
              .collect(Collectors.joining(", "));
      ProbabilityException placed =
          new ProbabilityException(
                  "At "
                      + where
                      + ": "
                      + fault.reason()
                      + " Change the formula, or truncate the variables that it uses.")
              .inVariable(node.name());
      throw fault.argument().map(placed::inArgument).orElse(placed);
    }
  }

  private static String valueOf(Node node, double si) {
    return (node.name() + " = " + Require.text(node.unit().fromSi(si)) + " " + node.unit()).strip();
  }

  /** Why the first variable that has no law at a point has none. */
  public static Optional<ProbabilityException> firstFault(Transform transform, double[] x) {
    try {
      for (int variable : transform.conditional()) {
        lawAt(transform, variable, x);
      }
      return Optional.empty();
    } catch (ProbabilityException fault) {
      return Optional.of(fault);
    }
  }

  /**
   * Which variables are discrete, judged at a few points for conditional ones.
   *
   * @throws ProbabilityException if a fixed argument leaves a variable without a law at them all
   */
  public static boolean[] findDiscrete(Transform transform) {
    List<Node> nodes = transform.nodes();
    List<double[]> points = new ArrayList<>();
    for (int k = 0; k < (transform.conditional().length == 0 ? 1 : PROBES.length); k++) {
      double[] point = new double[nodes.size()];
      Arrays.fill(point, PROBES[k]);
      transform.toPhysical(point, point);
      points.add(point);
    }
    boolean[] discrete = new boolean[nodes.size()];
    for (int i = 0; i < discrete.length; i++) {
      discrete[i] = isDiscrete(nodes.get(i), points);
    }
    return discrete;
  }

  private static boolean isDiscrete(Node node, List<double[]> points) {
    List<ProbabilityException> faults = new ArrayList<>();
    for (double[] point : points) {
      try {
        return node.lawAt(point).isDiscrete();
      } catch (ProbabilityException fault) {
        faults.add(fault);
      }
    }
    if (faults.stream().allMatch(fault -> blamesFixedArgument(fault, node))) {
      throw faults.get(0).inVariable(node.name());
    }
    return false;
  }

  private static boolean blamesFixedArgument(ProbabilityException fault, Node node) {
    return node.terms().stream()
        .anyMatch(term -> !term.varies() && fault.argument().equals(Optional.of(term.name())));
  }
}
