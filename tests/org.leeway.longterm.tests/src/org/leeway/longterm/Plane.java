package org.leeway.longterm;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.probability.RandomStream;
import org.leeway.site.SiteModel;

/**
 * Gumbel maxima of scale 1 whose location is 10 + 2 a, over normal a and b. For a rare level, p = E
 * exp(location - y) = exp(12 - y) if a is standard normal.
 */
record Plane(double offset) implements ResponseModel {
  static final double STATES = 52596;

  static JointDistribution states(double meanOfA) {
    return JointDistribution.builder(Families.builtIn())
        .variable("a", DistributionSpec.parse("normal(mean=" + meanOfA + ", sd=1)"))
        .variable("b", DistributionSpec.parse("normal(mean=0, sd=1)"))
        .build();
  }

  static LongTermProblem problem() {
    return LongTermProblem.of(SiteModel.of(states(0), 600));
  }

  /** The level that a year exceeds with this probability. */
  static double level(double annual) {
    return 12 - Math.log(-Math.log1p(-annual) / STATES);
  }

  /** The law as the exact model gives it. */
  static LongTermLaw law(LongTermProblem problem, Plane... regimes) {
    Integration.Outcome outcome =
        new Integration(problem, 1, Progress.NONE)
            .of(new RegimeModels(ShortTermLaw.GUMBEL, List.of(regimes), Workers.SERIAL));
    return new LongTermLaw(outcome.annual(), outcome.kept());
  }

  /** Draws the location of a state plus a standard variate, which may depend on the state. */
  static Sampler sampler(long seed, ToDoubleBiFunction<double[], RandomStream> variate) {
    RandomStream stream = RandomStream.of(seed, 0);
    return (states, seeds) ->
        IntStream.range(0, states.size())
            .mapToObj(states::state)
            .map(
                x -> Numbers.tabulate(seeds, k -> 10 + 2 * x[0] + variate.applyAsDouble(x, stream)))
            .toArray(double[][]::new);
  }

  static double gumbel(RandomStream stream) {
    return -Math.log(stream.nextStandardExponential());
  }

  @Override
  public double[][] mean(double[][] x) {
    return new double[][] {
      Arrays.stream(x[0]).map(a -> 10 + offset + 2 * a).toArray(), new double[x[0].length]
    };
  }

  @Override
  public double[][][] covariances(double[][] x) {
    return new double[x[0].length][2][2];
  }

  @Override
  public double[][][] draws(double[][] x, int count, long seed) {
    return Collections.nCopies(count, mean(x)).toArray(double[][][]::new);
  }
}
