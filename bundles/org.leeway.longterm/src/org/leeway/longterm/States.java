package org.leeway.longterm;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.leeway.linear.Elementwise;
import org.leeway.site.Sector;

/**
 * States of a site, weighted so that their sum integrates over its law. Nobody may change the
 * arrays.
 *
 * @param u standard normal coordinates within the state's sector, as {@code u[variable][state]}
 * @param x the values, likewise
 */
public record States(double[][] u, double[][] x, int[] sector, int[] regime, double[] weight) {
  /** Places points in the site, and leaves out those that lie in no regime. */
  static States at(LongTermProblem problem, double[][] u, int[] sector, double[] weight) {
    double[][] x = new double[u.length][weight.length];
    List<Sector> sectors = problem.site().sectors();
    for (int s = 0; s < sectors.size(); s++) {
      int index = s;
      int[] own = IntStream.range(0, sector.length).filter(i -> sector[i] == index).toArray();
      double[][] values = new double[u.length][own.length];
      sectors.get(s).toPhysical(Numbers.pick(u, own), values, own.length);
      for (int axis = 0; axis < u.length; axis++) {
        for (int i = 0; i < own.length; i++) {
          x[axis][own[i]] = values[axis][i];
        }
      }
    }
    int[] regime = new int[weight.length];
    for (int i = 0; i < regime.length; i++) {
      double[] state = Numbers.column(x, i);
      if (Arrays.stream(state).allMatch(Double::isFinite)) {
        regime[i] = problem.regimeOf().applyAsInt(state);
      } else if (weight[i] * problem.site().statesPerYear() < AnnualMaximum.SMALLEST) {
        regime[i] = -1;
      } else {
        throw new LongTermException(
            ("The site's law has no value at " + problem.site().names() + " = ")
                + (Arrays.toString(state) + ". Make its arguments valid far into the tails."));
      }
    }
    States all = new States(u, x, sector, regime, weight);
    return all.select(all.where(i -> regime[i] >= 0));
  }

  /** The number of states. */
  public int size() {
    return weight.length;
  }

  /** The values of one state. */
  public double[] state(int index) {
    return Numbers.column(x, index);
  }

  /** A state's distance from the origin of standard normal space. */
  public double radius(int index) {
    double[] point = Numbers.column(u, index);
    return Math.sqrt(Elementwise.dot(point, point, 0, point.length));
  }

  /** A function's value at each state. */
  public double[] evaluate(ToDoubleFunction<double[]> function) {
    return Numbers.tabulate(size(), i -> function.applyAsDouble(state(i)));
  }

  int[] where(IntPredicate wanted) {
    return IntStream.range(0, size()).filter(wanted).toArray();
  }

  int[] ofRegime(int index) {
    return where(i -> regime[i] == index);
  }

  States select(int[] indices) {
    return new States(
        Numbers.pick(u, indices),
        Numbers.pick(x, indices),
        Arrays.stream(indices).map(i -> sector[i]).toArray(),
        Arrays.stream(indices).map(i -> regime[i]).toArray(),
        Numbers.pick(weight, indices));
  }

  States withWeights(double[] others) {
    return new States(u, x, sector, regime, others);
  }
}
