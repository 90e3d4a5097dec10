package org.leeway.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.leeway.units.Dimension;

class FormulaPropertiesTest {
  private static final Scope SCOPE =
      Scope.builder().input("x", Dimension.LENGTH).input("y", Dimension.NONE).build();
  private static final List<String> OPERATORS = List.of("+", "-", "*", "/", "^", "<", " and ");
  private static final List<String> LEAVES = List.of("x", "y", "x", "y", "2", "0.5", "-3", "pi");

  private final Random random = new Random(2);

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String call(BuiltInFunction function, int depth) {
    return IntStream.range(0, function.arity())
        .mapToObj(i -> expression(depth))
        .collect(Collectors.joining(", ", function.name() + "(", ")"));
  }

  private String expression(int depth) {
    if (depth == 0) {
      return pick(LEAVES);
    }
    return random.nextInt(3) == 0
        ? call(pick(BuiltInFunction.all()), depth - 1)
        : "(" + expression(depth - 1) + pick(OPERATORS) + expression(random.nextInt(depth)) + ")";
  }

  private static double difference(CompiledFormula formula, double[] point, int k, double step) {
    double[] moved = point.clone();
    moved[k] += step;
    return (formula.value(moved) - formula.value(point)) / step;
  }

  @Test
  void gradientsOfEveryFunctionAgreeWithDifferences() {
    for (BuiltInFunction function : BuiltInFunction.all()) {
      int compared = 0;
      for (int trial = 0; trial < 100; trial++) {
        String text = call(function, trial % 3);
        CompiledFormula formula = CompiledFormula.compile(Formula.parse(text), SCOPE);
        double[] point = random.doubles(2, -1, 2).toArray();
        double[] gradient = new double[2];
        boolean moderate = Math.abs(formula.gradient(point, gradient)) < 100;
        for (int k = 0; k < 2; k++) {
          double right = difference(formula, point, k, 1e-6);
          double left = difference(formula, point, k, -1e-6);
          // Differences say nothing at a kink or a pole, nor do exact slopes of sqrt(x - x).
          if (moderate && Math.abs(right - left) < 1e-4 && Double.isFinite(gradient[k])) {
            assertEquals((right + left) / 2, gradient[k], 1e-6 * (1 + Math.abs(left)), text);
            compared++;
          }
        }
      }
      assertTrue(compared > 40, function.name() + " was compared " + compared + " times");
    }
  }

  @Test
  void blocksAndPointsGiveTheSameDigits() {
    double[][] x = {random.doubles(20, -2, 2).toArray(), random.doubles(20, -2, 2).toArray()};
    double[] out = new double[20];
    for (int trial = 0; trial < 1500; trial++) {
      String text = expression(trial % 6);
      CompiledFormula formula = CompiledFormula.compile(Formula.parse(text), SCOPE);
      formula.evaluate(x, out.length, out);
      for (int i = 0; i < out.length; i++) {
        assertEquals(formula.value(new double[] {x[0][i], x[1][i]}), out[i], text);
      }
    }
  }

  @Test
  void foldingChangesNoValue() {
    for (int trial = 0; trial < 1500; trial++) {
      Formula formula = Formula.parse(expression(2));
      double[] point = random.doubles(2, -2, 2).toArray();
      double value = CompiledFormula.compile(formula, SCOPE).value(point);
      double tolerance = Double.isFinite(value) ? 1e-9 * Math.abs(value) : 0;
      assertEquals(
          value, formula.value(Map.of("x", point[0], "y", point[1])), tolerance, formula.text());
    }
  }

  @Test
  void termsThatAreComputedAheadKeepTheirValuesAndDimensions() {
    for (int trial = 0; trial < 500; trial++) {
      Scope terms =
          Scope.builder()
              .term("z", Formula.parse(expression(2)))
              .term("x", Formula.parse("sqrt(a) * " + pick(List.of("pi", "sqrt(a)", "0"))))
              .term("y", Formula.parse("a / 3 [mm]"))
              .term("a", Formula.parse("2 m"))
              .build();
      Formula use = Formula.parse("z + a");
      CompiledFormula plain = CompiledFormula.compile(use, terms);
      CompiledFormula ahead = CompiledFormula.compile(use, terms.withConstantTermsComputed());
      assertEquals(plain.value(new double[0]), ahead.value(new double[0]));
      assertEquals(plain.dimension(), ahead.dimension());
    }
  }

  @Test
  void damagedTextCompilesOrFailsAtAColumnInsideIt() {
    List<String> junk =
        List.of("(", ")", ",", "[", "]", "[m]", " ", "e", "1", ".", "^", "not ", "²", "\ud835", "");
    int refused = 0;
    for (int trial = 0; trial < 10_000; trial++) {
      StringBuilder text = new StringBuilder(expression(trial % 4));
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(at, at + random.nextInt(2), pick(junk));
      }
      try {
        CompiledFormula.compile(Formula.parse(text.toString()), SCOPE)
            .gradient(new double[] {1, 2}, new double[2]);
      } catch (FormulaException e) {
        assertTrue(e.column() >= 1 && e.column() <= text.length() + 1, text + ": " + e);
        refused++;
      }
    }
    assertTrue(refused > 1000 && refused < 9900, "refused " + refused);
  }
}
