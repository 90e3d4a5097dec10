package org.leeway.longterm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.leeway.linear.Elementwise;

/**
 * The long-term law by counting simulated states, with no model of the response. A guide, if there
 * is one, only chooses where to draw them; the weights undo its choice. Immutable.
 */
public final class BruteForce {
  /** A level is within reach while its exceedances are worth so many equal ones. */
  public static final double LEAST_EXCEEDANCES = 10;

  private static final int MAX_DRAWN = 1 << 20;
  private static final double OWN_SHARE = 0.15;
  private static final double WIDE_SHARE = 0.03;
  private static final int RUNGS = 5;

  private final States states;
  private final int lost;
  private final double[] levels;
  private final double[] sums;
  private final double[] errors;
  private final double reach;

  private BruteForce(
      States states, double[] maxima, int drawn, DoubleUnaryOperator expectedExceedances) {
    this.states = states;
    int[] sound = states.where(i -> Double.isFinite(maxima[i]));
    lost = maxima.length - sound.length;
    if (sound.length < 2 * LEAST_EXCEEDANCES) {
      throw new LongTermException(
          "Only "
              + sound.length
              + " states have a response. Allow more runs, or mend those that fail.");
    }
    int[] order = Numbers.order(Arrays.stream(sound).mapToDouble(i -> -maxima[i]).toArray());
    levels = Numbers.tabulate(order.length, rank -> maxima[sound[order[rank]]]);
    sums = new double[levels.length];
    errors = new double[levels.length];
    double sum = 0;
    double squares = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int rank = 0; rank < levels.length; rank++) {
      double weight = states.weight()[sound[order[rank]]] * maxima.length / sound.length;
      sum += weight;
      squares += weight * weight;
      sums[rank] = sum;
      errors[rank] = Math.sqrt(Math.max(0, squares / (sum * sum) - 1.0 / drawn));
      if (levels[rank] > highest
          && sum * sum / squares >= LEAST_EXCEEDANCES * (1 - 1e-9)
          && expectedExceedances.applyAsDouble(levels[rank]) >= LEAST_EXCEEDANCES) {
        highest = levels[rank];
      }
    }
    reach = highest;
  }

  /**
   * Simulates at most so many runs.
   *
   * @throws LongTermException unless a whole number of runs makes a state
   */
  public static BruteForce solve(
      LongTermProblem problem, Optional<LongTermLaw> guide, int runs, long seed, Sampler sampler) {
    int seeds = (int) Math.round(problem.blocks());
    if (Math.abs(problem.blocks() - seeds) > 1e-6) {
      throw new LongTermException(
          "Counting needs a whole number of runs to make one state. Change the runs' duration.");
    }
    Proposal proposal =
        guide.map(law -> guided(problem, law)).orElseGet(() -> Proposal.widened(problem, 1, 1));
    int wanted = Math.max(1, runs / seeds);
    int pilot = Math.max(wanted, 1 << 14);
    int drawn =
        (int) Math.min(MAX_DRAWN, (long) wanted * pilot / proposal.draw(pilot, seed).size());
    States states = proposal.draw(drawn, seed);
    while (states.size() > wanted) {
      drawn -= Math.max(1, (int) ((long) drawn * (states.size() - wanted) / states.size()));
      states = proposal.draw(drawn, seed);
    }
    double[] maxima =
        Arrays.stream(sampler.maxima(states, seeds))
            .mapToDouble(each -> Arrays.stream(each).max().orElseThrow())
            .toArray();
    int count = drawn;
    return new BruteForce(
        states,
        maxima,
        drawn,
        guide
            .map(law -> expectedExceedances(law.integrand(), proposal, count))
            .orElse(level -> Double.POSITIVE_INFINITY));
  }

  /** The best density for counting is the site's times the root of the chance to exceed. */
  private static Proposal guided(LongTermProblem problem, LongTermLaw guide) {
    Integrand integrand = guide.integrand();
    double[] weight = integrand.states().weight();
    double rarest = guide.annual().perState(1 / problem.returnPeriod());
    double loaded = Numbers.sum(weight);
    List<Proposal.Aim> aims = new ArrayList<>();
    for (int rung = 1; rung <= RUNGS; rung++) {
      double level =
          Event.withProbability(
                  guide.annual(), loaded * Math.pow(rarest / loaded, (double) rung / RUNGS))
              .chiefLevel();
      aims.add(
          new Proposal.Aim(
              Numbers.shares(
                  Numbers.tabulate(
                      weight.length, i -> weight[i] * Math.sqrt(integrand.conditional(i, level)))),
              rung));
    }
    return Proposal.fitted(problem, integrand.states(), aims, OWN_SHARE, WIDE_SHARE);
  }

  /**
   * The effective exceedances that the guide expects. The sample's own count is too kind where the
   * exceedance comes from common states, whose rare large maxima it has not seen.
   */
  private static DoubleUnaryOperator expectedExceedances(
      Integrand guide, Proposal proposal, int drawn) {
    States own = guide.states();
    double[] ratios =
        Numbers.tabulate(
            own.size(), i -> proposal.ratio(Numbers.column(own.u(), i), own.sector()[i]));
    return level -> {
      double[] terms = guide.terms(level);
      return drawn
          * Math.pow(Numbers.sum(terms), 2)
          / Elementwise.dot(terms, ratios, 0, terms.length);
    };
  }

  /** The states that were simulated. */
  public States states() {
    return states;
  }

  /** The number of states of which a run failed. The others stand in for them. */
  public int lost() {
    return lost;
  }

  /** The largest response of all. */
  public double largest() {
    return levels[0];
  }

  /** The smallest response of all. */
  public double smallest() {
    return levels[levels.length - 1];
  }

  /** The highest level that the runs can vouch for; minus infinity if there is none. */
  public double reach() {
    return reach;
  }

  /** The probability that one state reaches a level; NaN beyond the reach. */
  public Band stateExceedance(double level) {
    int rank = (int) Arrays.stream(levels).filter(own -> own >= level).count() - 1;
    return level <= reach
        ? new Band(sums[rank], bound(rank, -1), Math.min(1, bound(rank, 1)))
        : Band.NONE;
  }

  /** The level that one state reaches with this probability; NaN beyond the reach. */
  public Band level(double perState) {
    double value = firstLevel(perState, 0);
    return value <= reach
        ? new Band(value, firstLevel(perState, -1), firstLevel(perState, 1))
        : Band.NONE;
  }

  private double bound(int rank, int side) {
    return sums[rank] * Math.exp(side * ErrorBudget.WIDTH * errors[rank]);
  }

  private double firstLevel(double probability, int side) {
    return IntStream.range(0, levels.length)
        .filter(rank -> bound(rank, side) >= probability)
        .mapToDouble(rank -> levels[rank])
        .findFirst()
        .orElse(Double.NaN);
  }
}
