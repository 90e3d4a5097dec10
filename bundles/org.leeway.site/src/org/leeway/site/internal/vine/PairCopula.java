package org.leeway.site.internal.vine;

import org.apache.commons.numbers.gamma.LogGamma;
import org.leeway.probability.StandardNormal;
import org.leeway.site.internal.ScoreLaw;

/** An exchangeable copula of two variables, which are given by their normal scores a and b. */
interface PairCopula {
  /** No dependence. */
  PairCopula INDEPENDENT = new Gaussian(0);

  double logDensity(double a, double b);

  /** The normal score of P(A &le; a | B = b). */
  double given(double a, double b);

  /** The a whose {@link #given} is this score. */
  double inverse(double score, double b);

  /** The copula of the normal law with this correlation. */
  record Gaussian(double rho) implements PairCopula {
    @Override
    public double logDensity(double a, double b) {
      double score = given(a, b);
      return 0.5 * (a * a - score * score - Math.log1p(-rho * rho));
    }

    @Override
    public double given(double a, double b) {
      return (a - rho * b) / Math.sqrt(1 - rho * rho);
    }

    @Override
    public double inverse(double score, double b) {
      return rho * b + score * Math.sqrt(1 - rho * rho);
    }
  }

  /** The copula of Student's law, with dependence in all four corners. */
  record Student(double rho, int freedom) implements PairCopula {
    @Override
    public double logDensity(double a, double b) {
      return logConstant()
          + logKernel(StudentScores.toT(a, freedom), StudentScores.toT(b, freedom));
    }

    double logConstant() {
      return LogGamma.value(freedom / 2.0 + 1)
          + LogGamma.value(freedom / 2.0)
          - 2 * LogGamma.value((freedom + 1) / 2.0)
          - 0.5 * Math.log1p(-rho * rho);
    }

    /** The rest of the log density, at Student values. */
    double logKernel(double s, double t) {
      double form = (s * s - 2 * rho * s * t + t * t) / (freedom * (1 - rho * rho));
      return (freedom + 1) / 2.0 * Math.log((1 + s * s / freedom) * (1 + t * t / freedom))
          - (freedom + 2) / 2.0 * Math.log(1 + form);
    }

    @Override
    public double given(double a, double b) {
      double t = StudentScores.toT(b, freedom);
      return StudentScores.toScore(
          (StudentScores.toT(a, freedom) - rho * t) / spread(t), freedom + 1);
    }

    @Override
    public double inverse(double score, double b) {
      double t = StudentScores.toT(b, freedom);
      return StudentScores.toScore(
          rho * t + spread(t) * StudentScores.toT(score, freedom + 1), freedom);
    }

    private double spread(double t) {
      return Math.sqrt((freedom + t * t) * (1 - rho * rho) / (freedom + 1));
    }
  }

  /** Clayton's copula, (u^-theta + v^-theta - 1)^(-1 / theta), with dependent low values. */
  record Clayton(double theta) implements PairCopula {
    @Override
    public double logDensity(double a, double b) {
      double logU = StandardNormal.logCdf(a);
      double logV = StandardNormal.logCdf(b);
      return Math.log1p(theta)
          - (1 + theta) * logU
          + theta * logV
          - (2 + 1 / theta) * excess(logU, logV);
    }

    @Override
    public double given(double a, double b) {
      return ScoreLaw.scoreOfLog(
          -(1 + 1 / theta) * excess(StandardNormal.logCdf(a), StandardNormal.logCdf(b)));
    }

    @Override
    public double inverse(double score, double b) {
      double log = logExpm1(-StandardNormal.logCdf(score) / (1 + 1 / theta));
      return ScoreLaw.scoreOfLog(-log1pExp(log - theta * StandardNormal.logCdf(b)) / theta);
    }

    /** ln(1 + v^theta (u^-theta - 1)), whose parts overflow in the tails. */
    private double excess(double logU, double logV) {
      return log1pExp(theta * logV + logExpm1(-theta * logU));
    }
  }

  /**
   * Gumbel's copula, exp(-((-ln u)^theta + (-ln v)^theta)^(1 / theta)), with dependent high values.
   */
  record Gumbel(double theta) implements PairCopula {
    @Override
    public double logDensity(double a, double b) {
      double x = -StandardNormal.logCdf(a);
      double y = -StandardNormal.logCdf(b);
      double norm = y * Math.exp(growth(x, y));
      return x
          + y
          - norm
          + (theta - 1) * Math.log(x / norm * (y / norm))
          + Math.log1p((theta - 1) / norm);
    }

    @Override
    public double given(double a, double b) {
      double y = -StandardNormal.logCdf(b);
      double growth = growth(-StandardNormal.logCdf(a), y);
      return ScoreLaw.scoreOfLog(-y * Math.expm1(growth) - (theta - 1) * growth);
    }

    @Override
    public double inverse(double score, double b) {
      double y = -StandardNormal.logCdf(b);
      double target = -StandardNormal.logCdf(score);
      // The function is convex, so Newton's steps from this upper bound cannot overshoot.
      double growth = Math.min(target / (y + theta - 1), Math.log1p(target / y));
      for (int step = 0; step < 100; step++) {
        double change =
            (y * Math.expm1(growth) + (theta - 1) * growth - target)
                / (y * Math.exp(growth) + theta - 1);
        growth -= change;
        if (!(change > 1e-15 * growth)) {
          break;
        }
      }
      return ScoreLaw.scoreOfLog(-y * Math.exp(logExpm1(theta * growth) / theta));
    }

    /** ln((x^theta + y^theta)^(1 / theta) / y). */
    private double growth(double x, double y) {
      return log1pExp(theta * Math.log(x / y)) / theta;
    }
  }

  /** Frank's copula for theta above 0, with no dependence in the tails. */
  record Frank(double theta) implements PairCopula {
    @Override
    public double logDensity(double a, double b) {
      double u = StandardNormal.cdf(a);
      double v = StandardNormal.cdf(b);
      return Math.log(-theta * Math.expm1(-theta))
          - theta * (u + v)
          - 2 * Math.log(below(a, b) + above(a));
    }

    @Override
    public double given(double a, double b) {
      return ScoreLaw.scoreOfLog(-Math.log1p(above(a) / below(a, b)));
    }

    @Override
    public double inverse(double score, double b) {
      double u = fractile(score, b);
      // The copula is symmetric about its centre, which keeps the digits of the upper half.
      return u <= 0.5
          ? StandardNormal.quantile(u)
          : StandardNormal.inverseSurvival(fractile(-score, -b));
    }

    private double fractile(double score, double b) {
      double odds =
          Math.exp(
              StandardNormal.logCdf(score)
                  - StandardNormal.logCdf(-score)
                  + theta * StandardNormal.cdf(b));
      return Math.log1p(-odds * Math.expm1(-theta) / (1 + odds * Math.exp(-theta))) / theta;
    }

    /** With {@link #above}, in the ratio of P(A &le; a | b) to P(A &gt; a | b). */
    private double below(double a, double b) {
      return -Math.exp(-theta * StandardNormal.cdf(b)) * Math.expm1(-theta * StandardNormal.cdf(a));
    }

    private double above(double a) {
      return Math.exp(-theta) * Math.expm1(theta * StandardNormal.survival(a));
    }
  }

  private static double log1pExp(double a) {
    return a > 40 ? a : Math.log1p(Math.exp(a));
  }

  private static double logExpm1(double a) {
    return a > 40 ? a : Math.log(Math.expm1(a));
  }
}
