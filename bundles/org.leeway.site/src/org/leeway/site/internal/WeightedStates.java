package org.leeway.site.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.site.Sector;
import org.leeway.site.SiteException;

/**
 * States drawn from a standard normal space that is widened so as to reach the tails, with the
 * weights that undo it.
 *
 * @param x the block {@code [variable][state]}
 * @param weights they add up to about 1
 */
public record WeightedStates(double[][] x, double[] weights) {
  /** Beyond this radius the weights are nothing, and the laws may overflow. */
  private static final double REACH = 9.5;

  /**
   * Draws so many states from each sector.
   *
   * @param variables those that matter; the others may stay at their medians
   * @param spread the standard deviation of the widened space
   * @param tolerance the probability of states without a law that may be passed over
   * @throws SiteException if such states are more likely
   */
  public static WeightedStates draw(
      List<Sector> sectors,
      Set<Integer> variables,
      double spread,
      int count,
      long seed,
      double tolerance) {
    int dimension = sectors.get(0).joint().dimension();
    double share = sectors.stream().mapToDouble(Sector::probability).sum();
    List<DoubleStream.Builder> columns =
        Stream.generate(DoubleStream::builder).limit(dimension + 1).toList();
    double lost = 0;
    for (int s = 0; s < sectors.size(); s++) {
      JointDistribution joint = sectors.get(s).joint();
      Set<Integer> drawn = new TreeSet<>(variables);
      variables.forEach(i -> drawn.addAll(Conditionals.ancestors(joint, i)));
      double[][] x = new double[dimension][count];
      double[] squares = new double[count];
      RandomStream stream = RandomStream.of(seed, s);
      for (int i : drawn) {
        stream.fillNormal(x[i], count, 0, spread);
        Arrays.setAll(squares, k -> squares[k] + x[i][k] * x[i][k]);
      }
      joint.toPhysical(x, x, count);
      double scale = sectors.get(s).probability() / share * Math.pow(spread, drawn.size()) / count;
      for (int k = 0; k < count; k++) {
        double weight = scale * Math.exp(-0.5 * squares[k] * (1 - 1 / (spread * spread)));
        double sum = 0;
        for (int i : variables) {
          sum += x[i][k];
        }
        if (!Double.isFinite(sum)) {
          lost += weight;
          requireSound(lost <= tolerance, joint, x, k);
        } else if (squares[k] < REACH * REACH) {
          for (int i = 0; i < dimension; i++) {
            columns.get(i).add(x[i][k]);
          }
          columns.get(dimension).add(weight);
        }
      }
    }
    double[][] all =
        columns.stream().map(column -> column.build().toArray()).toArray(double[][]::new);
    return new WeightedStates(Arrays.copyOf(all, dimension), all[dimension]);
  }

  private static void requireSound(
      boolean sound, JointDistribution joint, double[][] x, int state) {
    if (!sound) {
      double[] point = Arrays.stream(x).mapToDouble(column -> column[state]).toArray();
      throw new SiteException(
          joint
              .explain(point)
              .map(fault -> String.valueOf(fault.getMessage()))
              .orElse("The site model gives states that are not finite. Check its laws."));
    }
  }

  /** The value that is exceeded with this weight, by selection; NaN if there is less in all. */
  public static double exceeded(double[] values, double[] weights, double probability) {
    double[] v = values.clone();
    double[] w = weights.clone();
    double left = probability;
    for (int count = v.length; count > 0; ) {
      double pivot = v[count / 2];
      double above = 0;
      double equal = 0;
      for (int k = 0; k < count; k++) {
        above += v[k] > pivot ? w[k] : 0;
        equal += v[k] == pivot ? w[k] : 0;
      }
      boolean higher = above > left;
      if (!higher && above + equal >= left) {
        return pivot;
      }
      left -= higher ? 0 : above + equal;
      int kept = 0;
      for (int k = 0; k < count; k++) {
        if (higher ? v[k] > pivot : v[k] < pivot) {
          v[kept] = v[k];
          w[kept++] = w[k];
        }
      }
      count = kept;
    }
    return Double.NaN;
  }
}
