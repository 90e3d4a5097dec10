package org.leeway.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leeway.linear.Elementwise;

/**
 * The terms of a trend. Those that the points cannot tell from earlier ones are left out, such as
 * the square of an input with two levels.
 */
final class Basis {
  private static final int NONE = -1;
  private static final double DEPENDENT = 1e-7;

  /** The product of up to two inputs. */
  private record Term(int first, int second) {
    void evaluate(double[][] x, int count, double[] out) {
      if (first == NONE) {
        Arrays.fill(out, 0, count, 1);
      } else if (second == NONE) {
        System.arraycopy(x[first], 0, out, 0, count);
      } else {
        for (int point = 0; point < count; point++) {
          out[point] = x[first][point] * x[second][point];
        }
      }
    }
  }

  private final List<Term> terms = new ArrayList<>();
  private int dropped;

  Basis(Trend trend, Sample sample) {
    int count = sample.size();
    List<double[]> directions = new ArrayList<>();
    for (Term term : candidates(trend, sample.dimension())) {
      double[] values = new double[count];
      term.evaluate(sample.x(), count, values);
      for (double[] direction : directions) {
        double share = Elementwise.dot(direction, values, 0, count);
        Elementwise.addMultiple(-share, direction, 0, count, values);
      }
      double rest = Math.sqrt(Elementwise.dot(values, values, 0, count));
      if (rest > DEPENDENT * Math.sqrt(count)) {
        Elementwise.scale(1 / rest, values, 0, count);
        directions.add(values);
        terms.add(term);
      } else {
        dropped++;
      }
    }
  }

  private static List<Term> candidates(Trend trend, int dimension) {
    List<Term> all = new ArrayList<>();
    if (trend != Trend.ZERO) {
      all.add(new Term(NONE, NONE));
    }
    for (int first = 0; first < dimension && trend.compareTo(Trend.LINEAR) >= 0; first++) {
      all.add(new Term(first, NONE));
    }
    for (int first = 0; first < dimension && trend == Trend.QUADRATIC; first++) {
      for (int second = first; second < dimension; second++) {
        all.add(new Term(first, second));
      }
    }
    return all;
  }

  int size() {
    return terms.size();
  }

  int dropped() {
    return dropped;
  }

  /** The values {@code [term][point]}. */
  double[][] evaluate(double[][] x, int count) {
    double[][] values = new double[size()][count];
    for (int term = 0; term < size(); term++) {
      terms.get(term).evaluate(x, count, values[term]);
    }
    return values;
  }

  /** Writes the sum of the terms times their coefficients. */
  void combine(double[] coefficients, double[][] x, int count, double[] out, double[] work) {
    Arrays.fill(out, 0, count, 0);
    for (int term = 0; term < size(); term++) {
      terms.get(term).evaluate(x, count, work);
      Elementwise.addMultiple(coefficients[term], work, 0, count, out);
    }
  }

  /** The gradient of that sum at the first point of x. */
  double[] gradient(double[] coefficients, double[][] x) {
    double[] gradient = new double[x.length];
    for (int index = 0; index < size(); index++) {
      Term term = terms.get(index);
      if (term.second() != NONE) {
        gradient[term.first()] += coefficients[index] * x[term.second()][0];
        gradient[term.second()] += coefficients[index] * x[term.first()][0];
      } else if (term.first() != NONE) {
        gradient[term.first()] += coefficients[index];
      }
    }
    return gradient;
  }
}
