package org.leeway.transients.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leeway.kriging.Hyperparameters;
import org.leeway.kriging.Kriging;
import org.leeway.kriging.KrigingSettings;
import org.leeway.kriging.Nugget;
import org.leeway.kriging.TrainingSet;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.transients.internal.LoadLearning.Case;
import org.leeway.transients.internal.LoadLearning.Share;

/** One event's surrogate, which all of its sectors share, and its counted runs. */
final class EventLearner {
  private static final int FIRST_RUNS_A_VARIABLE = 6;
  private static final int MOST_TRAINING = 320;

  /** By what factor the training runs grow before the length scales are sought again. */
  private static final double GROWTH = 1.4;

  /** The share of the runs that are chosen as if the surrogate erred three times as much. */
  private static final double DOUBTING_SHARE = 0.15;

  private final List<Case> cases;
  private final Fragility fragility;
  private final int[] axes;
  private final RandomStream stream;
  private final Function<List<double[]>, double[]> loads;
  private final List<Run> training = new ArrayList<>();
  private final List<Run> counted = new ArrayList<>();
  private final double[] chances = new double[Population.SIZE];
  private final double[] expected = new double[Population.SIZE];
  private Population population;
  private Population.Aim aim;
  private Optional<Kriging> kriging = Optional.empty();
  private int searchedAt;
  private double populationVariance;
  private double countedPopulationVariance;

  /** A run, and the estimate of the event's share of the probability that it gives by itself. */
  private record Run(double[] x, double load, double estimate) {}

  EventLearner(
      List<Case> cases,
      String resistance,
      RandomStream stream,
      Function<List<double[]>, double[]> loads) {
    this.cases = cases;
    this.stream = stream;
    this.loads = loads;
    JointDistribution joint = cases.get(0).joint();
    fragility = new Fragility(joint.variable(resistance).marginal().orElseThrow());
    axes = axes(joint, resistance);
    aim = Population.Aim.wide(axes.length);
    population = new Population(cases, axes, aim, stream);
  }

  private static int[] axes(JointDistribution joint, String resistance) {
    return IntStream.range(0, joint.dimension())
        .filter(i -> !joint.variable(i).isConstant() && i != joint.indexOf(resistance))
        .toArray();
  }

  static int firstRuns(JointDistribution joint, String resistance) {
    return FIRST_RUNS_A_VARIABLE * (axes(joint, resistance).length + 1);
  }

  /** Kish's number of equal terms that would scatter as little. */
  static double effective(double[] terms) {
    double sum = Arrays.stream(terms).sum();
    return 1 / Arrays.stream(terms).map(term -> term / sum * (term / sum)).sum();
  }

  /** Runs the first design, which reaches into the tails. */
  void start() {
    List<double[]> points =
        IntStream.range(0, FIRST_RUNS_A_VARIABLE * (axes.length + 1))
            .mapToObj(population::point)
            .toList();
    double[] found = loads.apply(points);
    IntStream.range(0, found.length)
        .forEach(k -> learn(new Run(points.get(k), found[k], Double.NaN)));
  }

  /** Refits the surrogate, and gives fresh candidates their chances of being run. */
  void prepare() {
    Kriging surrogate = fit();
    population = new Population(cases, axes, aim, stream);
    double[] means = new double[Population.SIZE];
    double[] variances = new double[Population.SIZE];
    surrogate.predict(population.inputs(), Population.SIZE, means, variances);
    double floor =
        surrogate.hyperparameters().nugget() + 1e-6 * surrogate.hyperparameters().variance();
    DoubleFunction<double[]> widened =
        factor ->
            IntStream.range(0, Population.SIZE)
                .mapToDouble(
                    k ->
                        population.weights[k]
                            * fragility.at(means[k], factor * Math.sqrt(variances[k] + floor)))
                .toArray();
    System.arraycopy(widened.apply(1), 0, expected, 0, Population.SIZE);
    // The best density follows the root mean square chance of failure, which is about that at twice
    // the variance.
    double[] best = normalised(widened.apply(Math.sqrt(2)));
    double[] doubting = normalised(widened.apply(3));
    Arrays.setAll(chances, k -> (1 - DOUBTING_SHARE) * best[k] + DOUBTING_SHARE * doubting[k]);
    populationVariance = 1 / effective(expected);
    aim = population.aim(chances);
  }

  /** The event's share of the probability on the surrogate alone. */
  double surrogate() {
    return Arrays.stream(expected).sum();
  }

  /** Runs so many of the candidates, drawn by their chances. */
  void run(int count, boolean counts) {
    double[] cumulative = chances.clone();
    IntStream.range(1, cumulative.length).forEach(k -> cumulative[k] += cumulative[k - 1]);
    int[] chosen =
        DoubleStream.generate(stream::nextOpenUniform)
            .limit(count)
            .mapToInt(
                share ->
                    Math.min(
                        Population.SIZE - 1, Math.abs(Arrays.binarySearch(cumulative, share) + 1)))
            .toArray();
    List<double[]> points = Arrays.stream(chosen).mapToObj(population::point).toList();
    double[] found = loads.apply(points);
    for (int k = 0; k < count; k++) {
      int place = chosen[k];
      double weighted =
          Double.isFinite(found[k])
              ? population.weights[place] * fragility.at(found[k])
              : expected[place];
      Run run = new Run(points.get(k), found[k], weighted / chances[place]);
      learn(run);
      if (counts) {
        counted.add(run);
      }
    }
    // The runs of a batch share the error of their candidates.
    countedPopulationVariance += counts ? (double) count * count * populationVariance : 0;
  }

  Share share() {
    return share(run -> 1);
  }

  /** A run counts for each sector by that sector's part of the density there. */
  List<Share> byCase() {
    return cases.stream()
        .map(
            own ->
                share(
                    run -> {
                      double base =
                          cases.stream()
                              .mapToDouble(each -> each.joint().logDensity(run.x()))
                              .max()
                              .orElseThrow();
                      ToDoubleFunction<Case> density =
                          each -> each.weight() * Math.exp(each.joint().logDensity(run.x()) - base);
                      return Double.isFinite(base)
                          ? density.applyAsDouble(own) / cases.stream().mapToDouble(density).sum()
                          : 1.0 / cases.size();
                    }))
        .toList();
  }

  /** What each counted run adds to the estimate. */
  DoubleStream terms() {
    return counted.stream().mapToDouble(run -> run.estimate() / counted.size());
  }

  int lost() {
    return (int) counted.stream().filter(run -> !Double.isFinite(run.load())).count();
  }

  /** The means in failure of the variables, of which those not drawn are NaN, and of the load. */
  double[] typical() {
    List<Run> sound = counted.stream().filter(run -> Double.isFinite(run.load())).toList();
    double sum = sound.stream().mapToDouble(Run::estimate).sum();
    double[] means = new double[population.x.length + 1];
    Arrays.fill(means, Double.NaN);
    Arrays.stream(axes)
        .forEach(
            i ->
                means[i] =
                    sound.stream().mapToDouble(run -> run.estimate() * run.x()[i]).sum() / sum);
    means[population.x.length] =
        sound.stream().mapToDouble(run -> run.estimate() * run.load()).sum() / sum;
    return means;
  }

  private Share share(ToDoubleFunction<Run> part) {
    double[] terms =
        counted.stream().mapToDouble(run -> run.estimate() * part.applyAsDouble(run)).toArray();
    double n = terms.length;
    double relative = Math.max(0, n / effective(terms) - 1) / (n - 1);
    return new Share(
        Arrays.stream(terms).sum() / n, Math.sqrt(relative + countedPopulationVariance / (n * n)));
  }

  private void learn(Run run) {
    if (Double.isFinite(run.load())
        && training.size() < MOST_TRAINING
        && training.stream().noneMatch(seen -> Arrays.equals(seen.x(), run.x()))) {
      training.add(run);
    }
  }

  private Kriging fit() {
    if (kriging.isPresent() && kriging.get().data().size() == training.size()) {
      return kriging.get();
    }
    if (training.size() < 2 * (axes.length + 1)) {
      throw new IllegalStateException(
          "Only " + training.size() + " of an event's first runs gave a load.");
    }
    KrigingSettings settings =
        KrigingSettings.defaults().withNugget(Nugget.ESTIMATED).withStarts(2);
    boolean search = training.size() >= GROWTH * searchedAt;
    searchedAt = search ? training.size() : searchedAt;
    if (kriging.isPresent()) {
      Hyperparameters old = kriging.get().hyperparameters();
      settings = search ? settings.withWarmStart(old) : settings.withFixed(old);
    }
    double[][] x =
        Arrays.stream(axes)
            .mapToObj(i -> training.stream().mapToDouble(run -> run.x()[i]).toArray())
            .toArray(double[][]::new);
    kriging =
        Optional.of(
            Kriging.fit(
                TrainingSet.of(x, training.stream().mapToDouble(Run::load).toArray()), settings));
    return kriging.get();
  }

  private static double[] normalised(double[] values) {
    double sum = Arrays.stream(values).sum();
    return Arrays.stream(values).map(value -> value / sum).toArray();
  }
}
