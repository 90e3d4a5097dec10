package org.leeway.probability.internal.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.leeway.probability.Argument;
import org.leeway.probability.Argument.Kind;
import org.leeway.probability.Distribution;
import org.leeway.probability.Parameterisation.Factory;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.internal.laws.Require;

/**
 * A way to give a law by its level (the mean, or a characteristic value at a fractile) and its
 * spread (sd or cov), reduced to the family's one way by mean and sd.
 */
public record MomentForm(
    Factory byMeanAndSd, List<Argument> further, boolean byFractile, boolean byCov) {
  /** The mean, for families that also take it alone. */
  public static final Argument MEAN =
      Argument.of("mean", Kind.VALUE, "mean, before any truncation");

  private static final Argument SD =
      Argument.of("sd", Kind.VALUE, "standard deviation, before any truncation");
  private static final Argument COV =
      Argument.of("cov", Kind.NUMBER, "coefficient of variation, sd / |mean|");
  private static final Argument CHARACTERISTIC =
      Argument.of("characteristic", Kind.VALUE, "value at the fractile");
  private static final Argument FRACTILE =
      Argument.of("fractile", Kind.NUMBER, "probability of not exceeding the characteristic value");

  /** The four forms. */
  public static List<MomentForm> all(Factory byMeanAndSd, List<Argument> further) {
    return List.of(
        new MomentForm(byMeanAndSd, further, false, false),
        new MomentForm(byMeanAndSd, further, false, true),
        new MomentForm(byMeanAndSd, further, true, false),
        new MomentForm(byMeanAndSd, further, true, true));
  }

  /** The level, the spread, and then the further arguments. */
  public List<Argument> arguments() {
    List<Argument> all =
        new ArrayList<>(byFractile ? List.of(CHARACTERISTIC, FRACTILE) : List.of(MEAN));
    all.add(byCov ? COV : SD);
    all.addAll(further);
    return List.copyOf(all);
  }

  /** The law for values in the order of {@link #arguments}. */
  public Distribution create(double[] values, double lower, double upper) {
    double level = values[0];
    double spread = values[byFractile ? 2 : 1];
    String spreadName = byCov ? "cov" : "sd";
    if (spread == 0) {
      throw new ProbabilityException(
              spreadName + " must be above 0. For no scatter, use constant(value=...).")
          .inArgument(spreadName);
    }
    Require.positive(spreadName, spread);
    if (byCov && level == 0) {
      throw new ProbabilityException("cov gives no spread about a value of 0. Give sd instead.")
          .inArgument("cov");
    }
    if (!byFractile) {
      return withMean(level, spread, values).truncated(lower, upper);
    }
    DoubleFunction<Distribution> laws =
        mean -> withMean(mean, spread, values).truncated(lower, upper);
    return new CharacteristicSearch(laws, level, Require.fractile(values[1]), spread, byCov).law();
  }

  private Distribution withMean(double mean, double spread, double[] values) {
    double[] reduced = new double[2 + further.size()];
    reduced[0] = mean;
    reduced[1] = Require.positive("sd", byCov ? spread * Math.abs(mean) : spread);
    System.arraycopy(values, values.length - further.size(), reduced, 2, further.size());
    return byMeanAndSd.create(reduced);
  }
}
