package org.leeway.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomVariable;
import org.leeway.reliability.LimitState;

/** A function of random variables, with the groups of them that depend on each other. Immutable. */
public final class Response {
  static final int BLOCK = 256;

  private final JointDistribution joint;
  private final LimitState function;
  private final Set<String> used;
  private final List<int[]> groups;

  private Response(JointDistribution joint, LimitState function, Collection<String> used) {
    this.joint = joint;
    this.function = function;
    this.used = Set.copyOf(used);
    groups = findGroups().stream().filter(group -> !usedOf(group).isEmpty()).toList();
  }

  /**
   * The response of a function that takes all the variables in their order.
   *
   * @param used those that it reads; no calls are spent on the others
   */
  public static Response of(JointDistribution joint, LimitState function, Collection<String> used) {
    return new Response(joint, function, used);
  }

  /** The joint law of the variables. */
  public JointDistribution distribution() {
    return joint;
  }

  /** The random variables that are read, in groups that are independent of each other. */
  public List<List<String>> factors() {
    return groups.stream().map(this::usedOf).toList();
  }

  /** The groups of more than one variable, with those too that are not read. */
  public List<List<String>> dependentGroups() {
    return groups.stream().filter(group -> group.length > 1).map(this::namesOf).toList();
  }

  /** The places of each factor's variables, with those that they depend on. Not to be changed. */
  List<int[]> groups() {
    return groups;
  }

  /** The places of the variables of all groups, in rising order. */
  int[] randomPlaces() {
    return groups.stream().flatMapToInt(Arrays::stream).sorted().toArray();
  }

  /** Evaluates a block {@code x[variable][point]}; throws {@link UndefinedResponseException}. */
  double[] evaluate(double[][] x) {
    double[] y = new double[x[0].length];
    function.evaluate(x, y.length, y);
    for (int point = 0; point < y.length; point++) {
      if (!Double.isFinite(y[point])) {
        int at = point;
        throw new UndefinedResponseException(
            Arrays.stream(x).mapToDouble(row -> row[at]).toArray());
      }
    }
    return y;
  }

  private List<String> namesOf(int[] group) {
    return Arrays.stream(group).mapToObj(joint.names()::get).toList();
  }

  private List<String> usedOf(int[] group) {
    return namesOf(group).stream().filter(used::contains).toList();
  }

  private List<int[]> findGroups() {
    int[] random =
        IntStream.range(0, joint.dimension())
            .filter(i -> !joint.variable(i).isConstant())
            .toArray();
    boolean[] placed = new boolean[joint.dimension()];
    List<int[]> found = new ArrayList<>();
    for (int first : random) {
      if (placed[first]) {
        continue;
      }
      placed[first] = true;
      List<Integer> group = new ArrayList<>(List.of(first));
      for (int reached = 0; reached < group.size() && !joint.isIndependent(); reached++) {
        for (int other : random) {
          if (!placed[other] && areLinked(group.get(reached), other)) {
            placed[other] = true;
            group.add(other);
          }
        }
      }
      found.add(group.stream().mapToInt(Integer::intValue).sorted().toArray());
    }
    return found;
  }

  private boolean areLinked(int first, int second) {
    RandomVariable a = joint.variable(first);
    RandomVariable b = joint.variable(second);
    return a.parents().contains(b.name())
        || b.parents().contains(a.name())
        || joint.gaussianCorrelation(a.name(), b.name()) != 0;
  }
}
