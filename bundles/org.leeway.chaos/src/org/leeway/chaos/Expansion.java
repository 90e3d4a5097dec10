package org.leeway.chaos;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leeway.formula.DifferentiableFunction;

/**
 * A constant plus a sum of products of polynomials, each orthonormal for its argument's law. The
 * moments and indices hold if the arguments are independent and follow those laws. Immutable.
 */
public final class Expansion implements DifferentiableFunction {
  private static final int BLOCK = 256;

  private final List<Polynomials> polynomials;
  private final List<Term> terms;
  private final double[] coefficients;
  private final double constant;

  Expansion(List<Polynomials> all, List<Term> terms, double[] coefficients, double constant) {
    this.terms = List.copyOf(terms);
    this.coefficients = coefficients;
    this.constant = constant;
    polynomials =
        IntStream.range(0, all.size())
            .mapToObj(
                i -> all.get(i).upTo(terms.stream().mapToInt(t -> t.degreeIn(i)).max().orElse(0)))
            .toList();
  }

  /** Reads what {@link #encode} wrote. */
  public static Expansion decode(double[] encoded) {
    DoubleBuffer in = DoubleBuffer.wrap(encoded);
    List<Polynomials> polynomials = new ArrayList<>();
    for (int left = (int) in.get(); left > 0; left--) {
      polynomials.add(Polynomials.read(in));
    }
    double constant = in.get();
    double[] coefficients = new double[(int) in.get()];
    in.get(coefficients);
    List<Term> terms = new ArrayList<>();
    while (in.hasRemaining()) {
      Term term = new Term(new int[(int) in.get(in.position())], new int[(int) in.get()]);
      Arrays.setAll(term.arguments(), factor -> (int) in.get());
      Arrays.setAll(term.degrees(), factor -> (int) in.get());
      terms.add(term);
    }
    return new Expansion(polynomials, terms, coefficients, constant);
  }

  /** All of it as finite numbers, for the same version to read again. */
  public double[] encode() {
    DoubleStream.Builder out = DoubleStream.builder().add(arity());
    polynomials.forEach(each -> each.write(out));
    out.add(constant).add(coefficients.length);
    Arrays.stream(coefficients).forEach(out);
    for (Term term : terms) {
      out.add(term.arguments().length);
      Arrays.stream(term.arguments()).forEach(out::add);
      Arrays.stream(term.degrees()).forEach(out::add);
    }
    return out.build().toArray();
  }

  @Override
  public int arity() {
    return polynomials.size();
  }

  @Override
  public void evaluate(double[][] x, int count, double[] out) {
    for (int from = 0; from < count; from += BLOCK) {
      int size = Math.min(BLOCK, count - from);
      double[] sum = new double[size];
      Arrays.fill(sum, constant);
      double[][][] p = new double[arity()][][];
      for (int argument = 0; argument < p.length; argument++) {
        double[] values = Arrays.copyOfRange(x[argument], from, from + size);
        p[argument] = polynomials.get(argument).values(values, size, degreeIn(argument));
        for (int i = 0; i < size; i++) {
          // A missing value stays missing, even in an argument that no term uses.
          sum[i] += 0 * values[i];
        }
      }
      double[] product = new double[size];
      for (int term = 0; term < coefficients.length; term++) {
        terms.get(term).evaluate(p, product);
        double coefficient = coefficients[term];
        for (int i = 0; i < size; i++) {
          sum[i] += coefficient * product[i];
        }
      }
      System.arraycopy(sum, 0, out, from, size);
    }
  }

  @Override
  public double gradient(double[] point, double[] gradientOut) {
    double value = constant;
    double[][][] p = new double[arity()][][];
    for (int argument = 0; argument < p.length; argument++) {
      p[argument] = polynomials.get(argument).valuesAndSlopes(point[argument]);
      gradientOut[argument] = 0;
      value += 0 * point[argument];
    }
    for (int term = 0; term < coefficients.length; term++) {
      value += coefficients[term] * product(terms.get(term), p, -1);
      for (int argument : terms.get(term).arguments()) {
        gradientOut[argument] += coefficients[term] * product(terms.get(term), p, argument);
      }
    }
    return value;
  }

  private static double product(Term term, double[][][] p, int differentiated) {
    double product = 1;
    for (int factor = 0; factor < term.arguments().length; factor++) {
      int argument = term.arguments()[factor];
      product *= p[argument][argument == differentiated ? 1 : 0][term.degrees()[factor]];
    }
    return product;
  }

  /** The constant, which is the mean. */
  public double mean() {
    return constant;
  }

  /** The sum of the squared coefficients. */
  public double variance() {
    return squares(term -> true);
  }

  /** The first-order Sobol index of an argument; NaN if there is no variance. */
  public double firstIndex(int argument) {
    return squares(term -> term.arguments().length == 1 && term.degreeIn(argument) > 0)
        / variance();
  }

  /** The total Sobol index of an argument; NaN if there is no variance. */
  public double totalIndex(int argument) {
    return squares(term -> term.degreeIn(argument) > 0) / variance();
  }

  /** The number of terms, not counting the constant. */
  public int size() {
    return coefficients.length;
  }

  /** The coefficient of a term. */
  public double coefficient(int term) {
    return coefficients[term];
  }

  /** A term's degree in each argument. */
  public int[] degrees(int term) {
    return IntStream.range(0, arity()).map(terms.get(term)::degreeIn).toArray();
  }

  /** The highest degree of an argument in any term. */
  public int degreeIn(int argument) {
    return polynomials.get(argument).degree();
  }

  /** Whether an argument's polynomials are in its logarithm. */
  public boolean isLogarithmic(int argument) {
    return polynomials.get(argument).logarithmic();
  }

  private double squares(Predicate<Term> counted) {
    return IntStream.range(0, size())
        .filter(term -> counted.test(terms.get(term)))
        .mapToDouble(term -> coefficients[term] * coefficients[term])
        .sum();
  }
}
