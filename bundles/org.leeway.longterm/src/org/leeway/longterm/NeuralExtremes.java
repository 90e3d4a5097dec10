package org.leeway.longterm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;

/**
 * The long-term law by a Bayesian neural network (HIPERWIND D4.2, section 4.1.2), with the checks
 * that show how far its tail can be trusted.
 *
 * @param used the runs that lie in a regime and have a response
 * @param beyondData the share of the origin that lies outside the range of the runs' states
 */
public record NeuralExtremes(LongTermLaw law, int used, List<TailCount> tail, double beyondData) {
  private static final int LEAST_RUNS = 50;
  private static final int HELD_OUT_EVERY = 5;
  private static final int CHECK_DRAWS = 20;
  private static final double[] CHANCES = {0.1, 0.03, 0.01, 0.003, 0.001, 1e-4};

  /**
   * How many runs exceed what the network says that they exceed with this chance.
   *
   * @param heldOut the same among the fifth of the runs that it was not trained on
   */
  public record TailCount(double chance, double expected, int observed, int heldOut) {
    private static final double SIGNIFICANT = 3;

    /** By the root that makes a Poisson count nearly normal. */
    private double excess() {
      return 2 * (Math.sqrt(observed + 0.375) - Math.sqrt(expected + 0.375));
    }

    /** Whether clearly more runs exceed it than should. */
    public boolean isTooMany() {
      return excess() > SIGNIFICANT;
    }

    /** Whether clearly fewer do. */
    public boolean isTooFew() {
      return excess() < -SIGNIFICANT;
    }
  }

  /**
   * The runs to learn from, in any design, and the network's form.
   *
   * @param x their states, as {@code x[variable][run]}
   * @param maxima NaN where a run failed
   * @param law the law of the output: normal or Gumbel
   * @param units the width of each of the two hidden layers
   */
  public record Training(double[][] x, double[] maxima, ShortTermLaw law, int units, long seed) {
    /** Checks the law. */
    public Training {
      if (law == ShortTermLaw.GEV) {
        throw new IllegalArgumentException("The network gives no shape");
      }
    }
  }

  /** Trains a network for each regime, and integrates them over the site. */
  public static NeuralExtremes solve(
      LongTermProblem problem, Training training, Workers workers, Progress progress) {
    List<BayesianNetwork> networks = new ArrayList<>();
    List<double[][]> ranges = new ArrayList<>();
    int[][] counts = new int[CHANCES.length][2];
    int used = 0;
    for (int regime = 0; regime < problem.regimes().size(); regime++) {
      int[] rows = rows(problem, training, regime);
      int[] learnt =
          IntStream.range(0, rows.length).filter(i -> !isHeldOut(i)).map(i -> rows[i]).toArray();
      BayesianNetwork network =
          BayesianNetwork.fit(
              training.law(),
              Numbers.pick(training.x(), learnt),
              Numbers.pick(training.maxima(), learnt),
              training.units(),
              Numbers.seedOf(training.seed(), regime + 1L),
              progress);
      networks.add(network);
      ranges.add(
          Arrays.stream(Numbers.pick(training.x(), learnt))
              .map(
                  values -> new double[] {Numbers.quantile(values, 0), Numbers.quantile(values, 1)})
              .toArray(double[][]::new));
      count(network, training, rows, counts);
      used += rows.length;
    }
    Integration.Outcome outcome =
        new Integration(problem, Numbers.seedOf(training.seed(), 0), progress)
            .of(new RegimeModels(training.law(), networks, workers));
    LongTermLaw law = new LongTermLaw(outcome.annual(), outcome.kept());
    States states = law.integrand().states();
    double beyond =
        law.origin(problem.resistance(), problem.returnPeriod())
            .share(i -> isOutside(states.state(i), ranges.get(states.regime()[i])));
    int total = used;
    return new NeuralExtremes(
        law,
        used,
        IntStream.range(0, CHANCES.length)
            .mapToObj(
                k -> new TailCount(CHANCES[k], total * CHANCES[k], counts[k][0], counts[k][1]))
            .toList(),
        beyond);
  }

  private static int[] rows(LongTermProblem problem, Training training, int regime) {
    int[] rows =
        IntStream.range(0, training.maxima().length)
            .filter(
                i ->
                    Double.isFinite(training.maxima()[i])
                        && Arrays.stream(Numbers.column(training.x(), i))
                            .allMatch(Double::isFinite))
            .filter(i -> problem.regimeOf().applyAsInt(Numbers.column(training.x(), i)) == regime)
            .toArray();
    if (rows.length < LEAST_RUNS) {
      throw new LongTermException(
          ("The regime \""
                  + problem.regimes().get(regime)
                  + "\" has "
                  + rows.length
                  + " runs, and a")
              + (" network needs " + LEAST_RUNS + " at the very least. Add runs there."));
    }
    return rows;
  }

  private static boolean isHeldOut(int index) {
    return index % HELD_OUT_EVERY == HELD_OUT_EVERY - 1;
  }

  private static boolean isOutside(double[] state, double[][] ranges) {
    return IntStream.range(0, state.length)
        .anyMatch(a -> state[a] < ranges[a][0] || state[a] > ranges[a][1]);
  }

  private static void count(
      BayesianNetwork network, Training training, int[] rows, int[][] counts) {
    double[] chances = new double[rows.length];
    for (double[][] draw :
        network.draws(Numbers.pick(training.x(), rows), CHECK_DRAWS, training.seed())) {
      for (int i = 0; i < rows.length; i++) {
        double z = (training.maxima()[rows[i]] - draw[0][i]) * Math.exp(-draw[1][i]);
        chances[i] -= Math.expm1(-training.law().rate(z, 0)) / CHECK_DRAWS;
      }
    }
    for (int k = 0; k < CHANCES.length; k++) {
      for (int i = 0; i < rows.length; i++) {
        counts[k][0] += chances[i] < CHANCES[k] ? 1 : 0;
        counts[k][1] += chances[i] < CHANCES[k] && isHeldOut(i) ? 1 : 0;
      }
    }
  }
}
