package org.leeway.longterm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leeway.linear.Elementwise;
import org.leeway.parallel.Workers;
import org.leeway.probability.StandardNormal;

/**
 * Chooses the next states by the rule of HIPERWIND D4.2, Eq. 4.4: where the density of the states
 * that cause an exceedance, times the deviation of the parameters, is largest. Each parameter
 * counts by what it does to ln P. Within a batch, the doubt falls as if the chosen states had been
 * run.
 */
final class Acquisition {
  /** Within about this distance, in standard normal space, a lost state repels new ones. */
  private static final double SHUNNED = 0.7;

  /**
   * The rule alone heaps its states on the density's peak, where the process never learns that it
   * is too smooth. Every other choice therefore takes the density to this power, and in place of
   * the deviation the distance from all states so far.
   */
  private static final double EXPLORING = 0.15;

  /** An event's share at each state if the process's mean were right, and given its doubt. */
  private record Shares(double[] atMean, double[] inDoubt) {
    /** The part that is owed to doubt is about exp(variance / 2), and goes when that does. */
    double[] withDoubtLeft(double[] left) {
      return Numbers.shares(
          Numbers.tabulate(
              left.length,
              i ->
                  Math.pow(Math.max(atMean[i], inDoubt[i] * 1e-12), 1 - left[i])
                      * Math.pow(inDoubt[i], left[i])));
    }
  }

  private final States states;
  private final List<Shares> events = new ArrayList<>();
  private final double[] densityOverWeight;
  private final double[][] leverage;
  private final double[][] covariance;
  private final double[] firstVariance;
  private final double[] gaps;

  Acquisition(
      LongTermProblem problem,
      Integration.Outcome outcome,
      List<ParameterProcess> processes,
      List<Trial> trials) {
    Integrand few = outcome.few();
    states = few.states();
    Predictive predictive =
        new Predictive(
            few, new RegimeModels(few.law(), processes, Workers.SERIAL).covariances(states));
    for (Event event : outcome.events()) {
      double level = event.chiefLevel();
      double[] inDoubt = predictive.shares(event);
      double gain =
          Numbers.sum(predictive.terms(level))
              / Math.max(Double.MIN_NORMAL, Numbers.sum(few.terms(level)));
      Elementwise.scale(gain, inDoubt, 0, inDoubt.length);
      events.add(new Shares(event.shares(few), inDoubt));
    }
    densityOverWeight =
        Numbers.tabulate(
            states.size(),
            i -> siteDensity(problem, i) * distanceFromLost(i, trials) / states.weight()[i]);
    double[][] shares =
        events.stream().map(event -> Numbers.shares(event.inDoubt())).toArray(double[][]::new);
    leverage = new double[states.size()][0];
    Arrays.setAll(
        leverage,
        i ->
            Predictive.leverage(
                Numbers.column(few.parameters(), i),
                outcome
                    .events()
                    .get(Numbers.indexOfLargest(Numbers.column(shares, i)))
                    .chiefLevel()));
    covariance = covariance(states, processes, leverage);
    gaps =
        Numbers.tabulate(
            states.size(),
            i ->
                Math.sqrt(
                    trials.stream()
                        .mapToDouble(trial -> trial.squaredDistanceTo(states, i))
                        .min()
                        .orElseThrow()));
    firstVariance =
        Numbers.tabulate(states.size(), i -> Math.max(Double.MIN_NORMAL, covariance[i][i]));
  }

  /** The next batch. It is asked for once. */
  States choose(int count, int seeds) {
    int[] chosen = new int[Math.min(count, states.size())];
    for (int k = 0; k < chosen.length; k++) {
      double[] scores = scores(k % 2 == 1);
      Arrays.stream(chosen, 0, k).forEach(taken -> scores[taken] = -1);
      int best = Numbers.indexOfLargest(scores);
      chosen[k] = best;
      double[] distances = new double[gaps.length];
      Elementwise.distances(
          states.u(), Numbers.column(states.u(), best), 0, gaps.length, distances);
      Arrays.setAll(
          gaps,
          i ->
              states.regime()[i] == states.regime()[best]
                  ? Math.min(gaps[i], distances[i])
                  : gaps[i]);
      double[] shared = covariance[best].clone();
      double variance = shared[best] + noise(leverage[best]) / seeds;
      for (int i = 0; i < shared.length; i++) {
        Elementwise.addMultiple(-shared[i] / variance, shared, 0, shared.length, covariance[i]);
      }
    }
    return states.select(chosen);
  }

  private double[] scores(boolean exploring) {
    double[] left =
        Numbers.tabulate(states.size(), i -> Math.max(0, covariance[i][i]) / firstVariance[i]);
    double[] shares = new double[left.length];
    events.forEach(
        event -> Elementwise.addMultiple(1, event.withDoubtLeft(left), 0, left.length, shares));
    return Numbers.tabulate(
        left.length,
        i -> {
          double density = shares[i] * densityOverWeight[i];
          return exploring
              ? Math.pow(density, EXPLORING) * gaps[i]
              : density * Math.sqrt(left[i] * firstVariance[i]);
        });
  }

  private double siteDensity(LongTermProblem problem, int index) {
    return problem.site().sectors().get(states.sector()[index]).probability()
        * StandardNormal.density(states.radius(index));
  }

  private double distanceFromLost(int index, List<Trial> trials) {
    double factor = 1;
    for (Trial trial : trials) {
      if (!trial.isUsed()) {
        factor *= -Math.expm1(-trial.squaredDistanceTo(states, index) / (SHUNNED * SHUNNED));
      }
    }
    return factor;
  }

  /** One seed's variance of the weighted parameters, by the inverse of Gumbel's information. */
  private static double noise(double[] leverage) {
    double z = leverage[1];
    double ofShape = leverage.length > 2 ? 0.48 * leverage[2] * leverage[2] : 0;
    return 1.109 + 0.514 * z + 0.608 * z * z + ofShape;
  }

  /** The covariance among the states of the weighted sums of their parameters. */
  private static double[][] covariance(
      States states, List<ParameterProcess> processes, double[][] leverage) {
    double[][] result = new double[states.size()][states.size()];
    for (int regime = 0; regime < processes.size(); regime++) {
      int[] members = states.ofRegime(regime);
      int size = members.length;
      if (size == 0) {
        continue;
      }
      double[][] joint = processes.get(regime).jointCovariance(Numbers.pick(states.x(), members));
      double[] weights = Numbers.tabulate(joint.length, i -> leverage[members[i % size]][i / size]);
      for (int i = 0; i < joint.length; i++) {
        double[] row = result[members[i % size]];
        for (int from = 0; from < joint.length; from += size) {
          for (int j = 0; j < size; j++) {
            row[members[j]] += weights[i] * joint[i][from + j] * weights[from + j];
          }
        }
      }
    }
    return result;
  }
}
