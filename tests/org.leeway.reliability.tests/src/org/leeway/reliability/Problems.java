package org.leeway.reliability;

import java.util.List;
import org.leeway.formula.Formula;
import org.leeway.parallel.Progress;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.Warning.Kind;

/** Short ways to state the problems of the tests. */
final class Problems {
  private Problems() {}

  /** Variables given as {@code name=distribution}. */
  static JointDistribution.Builder variables(String... variables) {
    JointDistribution.Builder builder = JointDistribution.builder(Families.builtIn());
    for (String variable : variables) {
      String[] parts = variable.split("=", 2);
      builder.variable(parts[0], DistributionSpec.parse(parts[1]));
    }
    return builder;
  }

  static ReliabilityProblem of(String limitState, String... variables) {
    return of(limitState, variables(variables));
  }

  static ReliabilityProblem of(String limitState, JointDistribution.Builder variables) {
    return ReliabilityProblem.of(variables.build(), Formula.parse(limitState));
  }

  /** A limit state of the standard normal variables a and b. */
  static ReliabilityProblem standard(String limitState) {
    return of(limitState, "a=normal(mean=0,sd=1)", "b=normal(mean=0,sd=1)");
  }

  /** The same problem without its gradient or anything else known of the formula. */
  static ReliabilityProblem blackBox(ReliabilityProblem problem) {
    LimitState hidden = problem.limitState()::evaluate;
    return ReliabilityProblem.of(problem.distribution(), hidden);
  }

  static List<ReliabilityProblem> bothWays(ReliabilityProblem problem) {
    return List.of(problem, blackBox(problem));
  }

  /** Amlashi et al. (2023), with the mean of x10 at 0.9, for a ratio c of wave to wind moment. */
  static ReliabilityProblem monopile(double c) {
    return of(
        "1.35^2*(1 + " + c + ")*x1*x2*x3 - (" + c + "*x4*x5*x6*x7 + x8*x9*x10*x11*x12)",
        "x1=normal(mean=1,cov=0.1)",
        "x2=normal(mean=1,cov=0.1)",
        "x3=lognormal(mean=1.1,cov=0.15)",
        "x4=gumbel(mean=1.05,cov=0.1)",
        "x5=normal(mean=0.9,cov=0.15)",
        "x6=normal(mean=1,cov=0.1)",
        "x7=normal(mean=1,cov=0.15)",
        "x8=normal(mean=0.9,cov=0.15)",
        "x9=gumbel(mean=1.05,cov=0.1)",
        "x10=normal(mean=0.9,cov=0.1)",
        "x11=normal(mean=1,cov=0.1)",
        "x12=normal(mean=0.9,cov=0.1)");
  }

  static FormResult form(ReliabilityProblem problem) {
    return Form.solve(problem, FormSettings.defaults(), Progress.NONE);
  }

  static SormResult sorm(ReliabilityProblem problem) {
    return Sorm.solve(problem, FormSettings.defaults(), Progress.NONE);
  }

  static List<Kind> kinds(ReliabilityResult result) {
    return result.warnings().stream().map(Warning::kind).toList();
  }

  /** Records reports, and cancels once the given share is reported. */
  static Progress watching(List<Double> reports, double cancelAt) {
    return new Progress() {
      @Override
      public void report(double fraction) {
        reports.add(fraction);
      }

      @Override
      public boolean isCancelled() {
        return !reports.isEmpty() && reports.get(reports.size() - 1) >= cancelAt;
      }
    };
  }
}
