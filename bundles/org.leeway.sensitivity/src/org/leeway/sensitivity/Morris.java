package org.leeway.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.Distribution;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.probability.RandomVariable;
import org.leeway.probability.StandardNormal;

/**
 * Morris's screening by random trajectories that move one variable at a time, by half the levels.
 *
 * <p>Of p levels, those of an independent uniform variable lie at the fractiles k / (p - 1), with
 * both ends. Those of any other lie at (k + 1/2) / p, so they are finite. Dependent variables are
 * moved along the axes of standard normal space, and take others with them.
 */
public final class Morris {
  private final Response response;
  private final JointDistribution joint;
  private final int levels;
  private final int[] places;
  private final boolean[] hasEnds;
  private final boolean[] moved;

  private Morris(Response response, int levels) {
    this.response = response;
    this.levels = levels;
    joint = response.distribution();
    places = response.randomPlaces();
    moved = new boolean[places.length];
    hasEnds = new boolean[joint.dimension()];
    for (int[] group : response.groups()) {
      RandomVariable first = joint.variable(group[0]);
      hasEnds[group[0]] =
          group.length == 1 && !first.isConditional() && first.spec().family().equals("uniform");
    }
  }

  /**
   * The effects of each variable, at one call for each and one more on every trajectory. More
   * trajectories keep the earlier ones, and a seed gives the same digits with any workers.
   *
   * @param trajectories 2 or more
   * @param levels even, so that all are visited equally often
   * @throws UndefinedResponseException if the response is not finite at any point
   */
  public static List<ElementaryEffects> screen(
      Response response,
      int trajectories,
      int levels,
      long seed,
      Workers workers,
      Progress progress) {
    if (trajectories < 2 || levels < 2 || levels % 2 != 0) {
      throw new IllegalArgumentException(
          "Morris needs 2 trajectories and an even number of levels");
    }
    Morris morris = new Morris(response, levels);
    double[][] effects = new double[morris.places.length][trajectories];
    AtomicInteger done = new AtomicInteger();
    workers.forEach(
        trajectories,
        trajectory -> {
          progress.checkCancelled();
          double[] found = morris.walk(RandomStream.of(seed, trajectory));
          for (int axis = 0; axis < found.length; axis++) {
            effects[axis][trajectory] = found[axis];
          }
          progress.report((double) done.incrementAndGet() / trajectories);
        });
    return IntStream.range(0, effects.length).mapToObj(i -> morris.summary(i, effects[i])).toList();
  }

  private ElementaryEffects summary(int axis, double[] effects) {
    int place = places[axis];
    double step = levels / 2.0 / (hasEnds[place] ? levels - 1 : levels);
    return new ElementaryEffects(joint.names().get(place), step, effects, moved[axis]);
  }

  private double[] walk(RandomStream stream) {
    int count = places.length + 1;
    int[] turn = new int[places.length];
    for (int axis = 0; axis < turn.length; axis++) {
      int other = stream.nextInt(axis + 1);
      turn[axis] = turn[other];
      turn[other] = axis;
    }
    double[][] fractiles = new double[places.length][count];
    for (int axis = 0; axis < turn.length; axis++) {
      int start = stream.nextInt(levels);
      int end = (start + levels / 2) % levels;
      Arrays.fill(fractiles[axis], 0, turn[axis] + 1, fractile(axis, start));
      Arrays.fill(fractiles[axis], turn[axis] + 1, count, fractile(axis, end));
    }
    double[][] x = toPhysical(fractiles, count);
    double[] y = response.evaluate(x);
    double[] effects = new double[places.length];
    for (int axis = 0; axis < turn.length; axis++) {
      int from = turn[axis];
      effects[axis] = (y[from + 1] - y[from]) / (fractiles[axis][from + 1] - fractiles[axis][from]);
      if (x[places[axis]][from + 1] != x[places[axis]][from]) {
        moved[axis] = true;
      }
    }
    return effects;
  }

  private double fractile(int axis, int level) {
    return hasEnds[places[axis]] ? level / (levels - 1.0) : (level + 0.5) / levels;
  }

  private double[][] toPhysical(double[][] fractiles, int count) {
    double[][] x = new double[joint.dimension()][count];
    for (int axis = 0; axis < places.length; axis++) {
      if (!hasEnds[places[axis]]) {
        x[places[axis]] = Arrays.stream(fractiles[axis]).map(StandardNormal::quantile).toArray();
      }
    }
    joint.toPhysical(x, x, count);
    for (int axis = 0; axis < places.length; axis++) {
      if (hasEnds[places[axis]]) {
        Distribution law = joint.variable(places[axis]).marginal().orElseThrow();
        x[places[axis]] = Arrays.stream(fractiles[axis]).map(law::quantile).toArray();
      }
    }
    return x;
  }
}
