package org.leeway.site.internal.vine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.leeway.site.internal.Figures;
import org.leeway.site.internal.Minimum;

/**
 * A pair copula, rotated by turning either variable round.
 *
 * @param signA -1 if the first variable is turned round, else 1
 * @param aic Akaike's criterion of its fit
 */
record Pair(PairCopula copula, int signA, int signB, double aic) {
  /** Scores are kept within this, where every formula is finite. It is a probability of 1e-51. */
  private static final double REACH = 15;

  private static final int[] FREEDOMS = {3, 4, 6, 9, 14, 25};
  private static final double MOST_RHO = 0.995;

  /** The family and rotation with the least AIC, each fitted by maximum likelihood. */
  static Pair select(double[] a, double[] b) {
    List<Pair> tried = new ArrayList<>(List.of(new Pair(PairCopula.INDEPENDENT, 1, 1, 0)));
    tried.add(fit(a, b, 1, 1, PairCopula.Gaussian::new, -MOST_RHO, MOST_RHO));
    int sign = new KendallsCorrelation().correlation(a, b) < 0 ? -1 : 1;
    tried.add(fit(a, b, sign, 1, PairCopula.Frank::new, 1e-3, 60));
    for (int turn : new int[] {1, -1}) {
      tried.add(fit(a, b, sign * turn, turn, PairCopula.Clayton::new, 1e-3, 20));
      tried.add(fit(a, b, sign * turn, turn, PairCopula.Gumbel::new, 1.001, 15));
    }
    for (int freedom : FREEDOMS) {
      tried.add(student(a, b, freedom));
    }
    return tried.stream().min(Comparator.comparingDouble(Pair::aic)).orElseThrow();
  }

  private static Pair fit(
      double[] a,
      double[] b,
      int signA,
      int signB,
      DoubleFunction<PairCopula> family,
      double from,
      double to) {
    DoubleUnaryOperator deviance =
        parameter -> {
          Pair pair = new Pair(family.apply(parameter), signA, signB, 0);
          return -2
              * IntStream.range(0, a.length).mapToDouble(k -> pair.logDensity(a[k], b[k])).sum();
        };
    double best = Minimum.of(deviance, from, to, 2);
    return new Pair(family.apply(best), signA, signB, deviance.applyAsDouble(best) + 2);
  }

  private static Pair student(double[] a, double[] b, int freedom) {
    double[] s = Arrays.stream(a).map(z -> StudentScores.toT(bounded(z), freedom)).toArray();
    double[] t = Arrays.stream(b).map(z -> StudentScores.toT(bounded(z), freedom)).toArray();
    DoubleUnaryOperator deviance =
        rho -> {
          PairCopula.Student copula = new PairCopula.Student(rho, freedom);
          return -2
              * (s.length * copula.logConstant()
                  + IntStream.range(0, s.length)
                      .mapToDouble(k -> copula.logKernel(s[k], t[k]))
                      .sum());
        };
    double best = Minimum.of(deviance, -MOST_RHO, MOST_RHO, 2);
    return new Pair(new PairCopula.Student(best, freedom), 1, 1, deviance.applyAsDouble(best) + 4);
  }

  double logDensity(double a, double b) {
    return copula.logDensity(signA * bounded(a), signB * bounded(b));
  }

  double firstGiven(double a, double b) {
    return signA * bounded(copula.given(signA * bounded(a), signB * bounded(b)));
  }

  double secondGiven(double a, double b) {
    return signB * bounded(copula.given(signB * bounded(b), signA * bounded(a)));
  }

  /** The a whose {@link #firstGiven} is this score. */
  double first(double score, double b) {
    return signA * bounded(copula.inverse(signA * bounded(score), signB * bounded(b)));
  }

  String description() {
    String rotation =
        signA > 0
            ? (signB > 0 ? "" : ", rotated 270 deg")
            : (signB > 0 ? ", rotated 90 deg" : ", rotated 180 deg");
    if (copula instanceof PairCopula.Student student) {
      return "Student(rho=" + Figures.text(student.rho(), 4) + ", nu=" + student.freedom() + ")";
    } else if (copula instanceof PairCopula.Clayton clayton) {
      return "Clayton(theta=" + Figures.text(clayton.theta(), 4) + ")" + rotation;
    } else if (copula instanceof PairCopula.Gumbel gumbel) {
      return "Gumbel(theta=" + Figures.text(gumbel.theta(), 4) + ")" + rotation;
    } else if (copula instanceof PairCopula.Frank frank) {
      return "Frank(theta=" + Figures.text(signA * frank.theta(), 4) + ")";
    } else if (copula instanceof PairCopula.Gaussian normal && normal.rho() != 0) {
      return "Gaussian(rho=" + Figures.text(normal.rho(), 4) + ")";
    }
    return "independent";
  }

  private static double bounded(double score) {
    return Math.max(-REACH, Math.min(REACH, score));
  }
}
