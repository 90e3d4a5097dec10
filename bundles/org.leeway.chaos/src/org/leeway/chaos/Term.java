package org.leeway.chaos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A product of polynomials: of these degrees, all above 0, in these arguments. */
record Term(int[] arguments, int[] degrees) {
  private static final double ROUNDING = 1e-9;

  /**
   * The terms, but for the constant, whose degrees have a q-norm up to {@code degree}; nothing if
   * there are more than {@code most}.
   */
  static Optional<List<Term>> upTo(int degree, double q, int[] highest, int most) {
    List<Term> terms = new ArrayList<>();
    terms.add(new Term(new int[0], new int[0]));
    double budget = StrictMath.pow(degree, q) + ROUNDING;
    for (int grown = 0; grown < terms.size(); grown++) {
      Term term = terms.get(grown);
      double left =
          budget - Arrays.stream(term.degrees).mapToDouble(k -> StrictMath.pow(k, q)).sum();
      int first = term.arguments.length == 0 ? 0 : term.arguments[term.arguments.length - 1] + 1;
      for (int k = 1; StrictMath.pow(k, q) <= left; k++) {
        for (int argument = first; argument < highest.length; argument++) {
          if (k <= highest[argument]) {
            terms.add(new Term(plus(term.arguments, argument), plus(term.degrees, k)));
          }
        }
      }
      if (terms.size() - 1 > most) {
        return Optional.empty();
      }
    }
    return Optional.of(terms.subList(1, terms.size()));
  }

  private static int[] plus(int[] values, int last) {
    int[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = last;
    return longer;
  }

  int degreeIn(int argument) {
    int place = Arrays.binarySearch(arguments, argument);
    return place < 0 ? 0 : degrees[place];
  }

  /** Fills {@code out} with the term's values, from {@code p[argument][degree][point]}. */
  void evaluate(double[][][] p, double[] out) {
    System.arraycopy(p[arguments[0]][degrees[0]], 0, out, 0, out.length);
    for (int factor = 1; factor < arguments.length; factor++) {
      double[] values = p[arguments[factor]][degrees[factor]];
      for (int i = 0; i < out.length; i++) {
        out[i] *= values[i];
      }
    }
  }
}
