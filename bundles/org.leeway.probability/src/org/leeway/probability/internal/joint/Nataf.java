package org.leeway.probability.internal.joint;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.leeway.probability.Distribution;
import org.leeway.probability.ProbabilityException;
import org.leeway.probability.internal.laws.Require;

/** Finds the correlation in normal space that gives two variables their Pearson correlation. */
final class Nataf {
  private static final double TOLERANCE = 1e-6;

  private final Map<String, HermiteSeries> series = new HashMap<>();

  double gaussianCorrelation(Node first, Node second, double rho) {
    HermiteSeries a = series.computeIfAbsent(first.name(), name -> expand(first, second));
    HermiteSeries b = series.computeIfAbsent(second.name(), name -> expand(second, first));
    String pair =
        "The correlation " + Require.text(rho) + " of " + first.name() + " and " + second.name();
    double least = a.pearson(b, -1);
    double most = a.pearson(b, 1);
    boolean attainable = rho > least && rho < most;
    double r =
        attainable
            ? new BrentSolver(1e-16, 1e-17, 0)
                .findRoot(trial -> a.pearson(b, trial) - rho, -1, rho, 1)
            : Math.signum(rho);
    if (!(a.error(b, r) < (attainable ? TOLERANCE : 1e-3))) {
      throw new ProbabilityException(
              pair
                  + " cannot be computed accurately for laws so far from normal. Make one variable conditional on the other instead.")
          .inVariable(first.name());
    }
    if (!attainable) {
      throw new ProbabilityException(
              pair
                  + String.format(
                      Locale.ROOT,
                      " cannot be reached: their laws allow only values between %.4f and %.4f.",
                      least,
                      most))
          .inVariable(first.name());
    }
    return r;
  }

  private static HermiteSeries expand(Node node, Node partner) {
    String refusal = "It cannot be correlated with " + partner.name() + ", since it ";
    Distribution law =
        node.marginal()
            .orElseThrow(
                () ->
                    new ProbabilityException(
                            refusal
                                + "is conditional. Put "
                                + partner.name()
                                + " into the formulas of its arguments, or correlate its parents.")
                        .inVariable(node.name()));
    if (law.isDiscrete() || law.isConstant()) {
      throw new ProbabilityException(
              refusal
                  + (law.isConstant()
                      ? "is constant. Remove the correlation."
                      : "is discrete. Make one of them conditional on the other."))
          .inVariable(node.name());
    }
    if (!Double.isFinite(law.sd())) {
      throw new ProbabilityException(
              refusal
                  + "has no finite standard deviation. Truncate it, or make one of them conditional on the other.")
          .inVariable(node.name());
    }
    return new HermiteSeries(law);
  }
}
