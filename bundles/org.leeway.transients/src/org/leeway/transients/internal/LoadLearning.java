package org.leeway.transients.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;

/**
 * Finds the probability that a simulated load exceeds a resistance, over events and sectors (Eq.
 * 5.9). A Kriging surrogate of each event's load chooses the runs and learns from them, but the
 * answer is an importance-sampling mean over the runs themselves. So a load that is too rough for
 * the surrogate costs runs, and does not bias the answer.
 *
 * @param cov the coefficient of variation at which it stops
 * @param learningRuns the runs that only teach the surrogates
 * @param mostRuns the budget, with those
 * @param batch the runs that are chosen together
 */
public record LoadLearning(double cov, int learningRuns, int mostRuns, int batch, long seed) {
  /** An interval is trusted from this many effective runs on. */
  public static final int FEWEST_EFFECTIVE = 30;

  private static final int FEWEST_COUNTED = 100;

  /**
   * The share of each batch that is spread evenly, so that no event is judged by its surrogate
   * alone.
   */
  private static final double EVEN_SHARE = 0.2;

  /**
   * One event in one sector.
   *
   * @param weight its share of the time
   * @param joint its variables, with the resistance; the sectors of an event have the same ones
   */
  public record Case(double weight, JointDistribution joint) {}

  /** Makes the runs. */
  @FunctionalInterface
  public interface Loads {
    /** The load at each point of an event, or NaN where its run failed. */
    double[] of(int event, List<double[]> points);
  }

  /**
   * An estimate of a probability.
   *
   * @param cov its coefficient of variation; NaN if no run counted
   */
  public record Share(double value, double cov) {
    /**
     * The lower end of the 95 % interval, taken on a logarithmic scale since the runs are skewed.
     */
    public double lower() {
      return value * Math.exp(-1.96 * cov);
    }

    /** The upper end. */
    public double upper() {
      return Math.min(1, value * Math.exp(1.96 * cov));
    }
  }

  /**
   * The state after a batch.
   *
   * @param surrogate the probability on the surrogates alone, their posterior mean (Eq. 5.11)
   * @param counted that from the runs; NaN while they only teach
   */
  public record Round(int runs, double surrogate, Share counted) {}

  /**
   * What was found.
   *
   * @param cases what each adds to the total, as {@code [event][sector]}
   * @param lost the counted runs that failed, for which the surrogate stood in
   * @param effectiveRuns Kish's number for the counted runs
   * @param typical for each event, the mean of its variables in failure, and last that of the load
   */
  public record Result(
      Share total,
      List<List<Share>> cases,
      List<Round> history,
      int lost,
      double effectiveRuns,
      List<double[]> typical) {
    /** The runs in all. */
    public int runs() {
      return history.get(history.size() - 1).runs();
    }
  }

  /** The runs that the first designs of these events take. */
  public static int firstRuns(List<List<Case>> events, String resistance) {
    return events.stream()
        .mapToInt(cases -> EventLearner.firstRuns(cases.get(0).joint(), resistance))
        .sum();
  }

  /**
   * Learns and counts.
   *
   * @param resistance the name of a variable on which no other depends, and which depends on none
   * @throws IllegalStateException if too few runs of an event give a load
   */
  public Result solve(
      List<List<Case>> events, String resistance, Loads loads, Workers workers, Progress progress) {
    List<EventLearner> learners =
        IntStream.range(0, events.size())
            .mapToObj(
                event ->
                    new EventLearner(
                        events.get(event),
                        resistance,
                        RandomStream.of(seed, event),
                        points -> loads.of(event, points)))
            .toList();
    learners.forEach(EventLearner::start);
    int runs = firstRuns(events, resistance);
    List<Round> history = new ArrayList<>();
    do {
      progress.checkCancelled();
      workers.forEach(learners.size(), event -> learners.get(event).prepare());
      double surrogate = learners.stream().mapToDouble(EventLearner::surrogate).sum();
      boolean counted = runs >= learningRuns;
      int size = Math.min(batch, (counted ? mostRuns : learningRuns) - runs);
      for (EventLearner learner : learners) {
        double own = surrogate > 0 ? learner.surrogate() / surrogate : 1.0 / learners.size();
        int count =
            (int)
                Math.max(
                    1, Math.round(size * (EVEN_SHARE / learners.size() + (1 - EVEN_SHARE) * own)));
        learner.run(count, counted);
        runs += count;
      }
      history.add(new Round(runs, surrogate, total(learners)));
      progress.report(Math.min(1, (double) runs / mostRuns));
    } while (runs + learners.size() <= mostRuns && !isDone(learners));
    return new Result(
        total(learners),
        learners.stream().map(EventLearner::byCase).toList(),
        List.copyOf(history),
        learners.stream().mapToInt(EventLearner::lost).sum(),
        effectiveRuns(learners),
        learners.stream().map(EventLearner::typical).toList());
  }

  private boolean isDone(List<EventLearner> learners) {
    return total(learners).cov() <= cov
        && effectiveRuns(learners) >= FEWEST_EFFECTIVE
        && learners.stream().mapToLong(learner -> learner.terms().count()).sum() >= FEWEST_COUNTED;
  }

  private static Share total(List<EventLearner> learners) {
    List<Share> shares = learners.stream().map(EventLearner::share).toList();
    double sum = shares.stream().mapToDouble(Share::value).sum();
    return new Share(
        sum,
        Math.sqrt(
            shares.stream()
                .mapToDouble(
                    each -> each.value() == 0 ? 0 : Math.pow(each.cov() * each.value() / sum, 2))
                .sum()));
  }

  private static double effectiveRuns(List<EventLearner> learners) {
    return EventLearner.effective(learners.stream().flatMapToDouble(EventLearner::terms).toArray());
  }
}
