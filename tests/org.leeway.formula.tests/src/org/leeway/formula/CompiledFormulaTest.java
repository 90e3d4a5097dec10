package org.leeway.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompiledFormulaTest {
  /** a * b, which counts its points and turns NaN into 0 as a careless surrogate might. */
  private static class Product implements BlockFunction {
    private int points;

    @Override
    public int arity() {
      return 2;
    }

    @Override
    public void evaluate(double[][] x, int count, double[] out) {
      points += count;
      for (int i = 0; i < count; i++) {
        out[i] = Double.isNaN(x[0][i]) ? 0 : x[0][i] * x[1][i];
      }
    }
  }

  private static final class SmoothProduct extends Product implements DifferentiableFunction {
    @Override
    public double gradient(double[] point, double[] gradientOut) {
      gradientOut[0] = point[1];
      gradientOut[1] = point[0];
      return point[0] * point[1];
    }
  }

  private static Scope.Builder xy() {
    return Scope.builder().input("x").input("y");
  }

  private static CompiledFormula compile(String text, Scope.Builder scope) {
    return CompiledFormula.compile(Formula.parse(text), scope.build());
  }

  private static double inBlock(CompiledFormula formula, double x, double y) {
    double[] out = new double[1];
    formula.evaluate(new double[][] {{x}, {y}}, 1, out);
    return out[0];
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt(x) > 0",
        "sqrt(x) != 0",
        "not sqrt(x)",
        "0 and sqrt(x)",
        "1 or sqrt(x)",
        "min(1, sqrt(x))",
        "max(sqrt(x), 1)",
        "sqrt(x)^0",
        "1^sqrt(x)",
        "0*sqrt(x)",
        "sqrt(x) - sqrt(x)",
        "if(sqrt(x) > 0, 1, 1)",
        "hypot(1/0, sqrt(x))",
        "sign(sqrt(x))",
        "f(sqrt(x), 1)"
      })
  void neverSwallowsNaN(String text) {
    CompiledFormula formula = compile(text, xy().function("f", new Product()));
    double[] gradient = new double[2];
    assertEquals(Double.NaN, formula.value(new double[] {-1, 0}));
    assertEquals(Double.NaN, inBlock(formula, -1, 0));
    assertEquals(Double.NaN, formula.gradient(new double[] {-1, 0}, gradient));
    assertEquals(Double.NaN, gradient[0]);
    Scope.Builder folded = Scope.builder().constant("x", -1).function("f", new Product());
    assertEquals(Double.NaN, compile(text, folded).value(new double[0]));
  }

  @Test
  void aNaNInTheBranchNotTakenHarmsNothing() {
    CompiledFormula formula = compile("if(x > 0, y*sqrt(x), 2*x + y)", xy());
    double[] gradient = new double[2];
    assertEquals(3, formula.gradient(new double[] {-1, 5}, gradient));
    assertArrayEquals(new double[] {2, 1}, gradient);
    assertEquals(3, inBlock(formula, -1, 5));
  }

  @Test
  void differentiatesPowersAtZeroAndBelow() {
    double[] gradient = new double[2];
    compile("x^y", xy()).gradient(new double[] {0, 2.5}, gradient);
    assertArrayEquals(new double[] {0, 0}, gradient);
    compile("x^20 + y^-2", xy()).gradient(new double[] {-1, -2}, gradient);
    assertArrayEquals(new double[] {-20, 0.25}, gradient);
  }

  @Test
  void takesTermsInAnyOrder() {
    Scope.Builder scope =
        xy().term("stress", Formula.parse("x/area"))
            .term("area", Formula.parse("pi*r^2"))
            .constant("r", 2);
    CompiledFormula formula = compile("1 - stress", scope);
    double[] gradient = {9, 9};
    assertEquals(-1, formula.gradient(new double[] {8 * Math.PI, 7}, gradient), 1e-15);
    assertArrayEquals(new double[] {-0.25 / Math.PI, 0}, gradient, 1e-16);
    assertEquals(List.of("x"), formula.usedInputs());
  }

  @Test
  void sharesALongChainOfTerms() {
    Scope.Builder scope = xy().term("t5000", Formula.parse("x"));
    for (int i = 0; i < 5000; i++) {
      scope.term("t" + i, Formula.parse("(t" + (i + 1) + " + t" + (i + 1) + ")/2 + 1"));
    }
    assertEquals(5003, inBlock(compile("t0", scope), 3, 0));
  }

  @Test
  void namesTheTermAtFault() {
    Scope.Builder ring = xy().term("a", Formula.parse("b")).term("b", Formula.parse("1 + a"));
    FormulaException cycle = assertThrows(FormulaException.class, ring::build);
    assertEquals(
        "The term 'a' depends on itself: a -> b -> a. (term b, column 5)", cycle.getMessage());
    Scope.Builder typo = xy().term("a", Formula.parse("2*Y"));
    assertEquals(Optional.of("a"), assertThrows(FormulaException.class, typo::build).term());
    assertThrows(FormulaException.class, () -> xy().constant("x", 1));
    assertThrows(FormulaException.class, () -> xy().function("sin", new Product()));
    assertThrows(FormulaException.class, () -> Formula.parse("a").value(Map.of()));
  }

  @Test
  void callsAnExternalFunctionOnceForEqualArguments() {
    Product product = new Product();
    CompiledFormula formula = compile("f(x + y, 2) + f(y + x, 1 + 1)", xy().function("f", product));
    assertEquals(12, inBlock(formula, 1, 2));
    assertEquals(1, product.points);
    assertThrows(FormulaException.class, () -> compile("f(x)", xy().function("f", product)));
  }

  @Test
  void chainsTheGradientsOfExternalFunctions() {
    CompiledFormula exact = compile("f(x^2, y)", xy().function("f", new SmoothProduct()));
    CompiledFormula differenced = compile("f(x^2, y)", xy().function("f", new Product()));
    assertTrue(exact.hasExactGradient());
    assertFalse(differenced.hasExactGradient());
    double[] gradient = new double[2];
    exact.gradient(new double[] {3, 5}, gradient);
    assertArrayEquals(new double[] {30, 9}, gradient);
    differenced.gradient(new double[] {3, 5}, gradient);
    assertArrayEquals(new double[] {30, 9}, gradient, 1e-8);
  }

  @Test
  void evaluatesLongBlocksFromManyThreadsAndLeavesTheRestAlone() {
    CompiledFormula formula = compile("x*x - 2*y", xy());
    IntStream.range(0, 64)
        .parallel()
        .forEach(
            y -> {
              double[] xs = IntStream.range(0, 2600).asDoubleStream().toArray();
              double[] ys = IntStream.range(0, 2600).mapToDouble(i -> y).toArray();
              double[] out = new double[2600];
              formula.evaluate(new double[][] {xs, ys}, 2500, out);
              for (int i = 0; i < out.length; i++) {
                assertEquals(i < 2500 ? i * i - 2 * y : 0, out[i]);
                assertEquals(i, xs[i]);
              }
            });
  }
}
