package org.leeway.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.units.Unit;

class RangeLogTest {
  private static final Unit METRE = Unit.parse("m");
  private static final Unit SECOND = Unit.parse("s");

  private record Sum(int arity) implements BlockFunction {
    @Override
    public void evaluate(double[][] x, int count, double[] out) {
      IntStream.range(0, count).forEach(point -> out[point] = x[0][point] + x[1][point]);
    }
  }

  /** The function f is trusted for a from 100 to 1999 and b from 0 to 1. */
  private static CompiledFormula compile(String text) {
    Scope scope =
        Scope.builder()
            .input("x")
            .input("length", METRE.dimension())
            .input("time", SECOND.dimension())
            .function("f", new Sum(2))
            .range("f", ValidRange.of("f").with("a", METRE, 100, 1999).with("b", SECOND, 0, 1))
            .build();
    return CompiledFormula.compile(Formula.parse(text), scope);
  }

  private static List<Long> counts(RangeLog log) {
    return log.strayed().stream()
        .flatMap(use -> List.of(use.calls(), use.outside(), use.below(0), use.above(0)).stream())
        .toList();
  }

  /** x runs from 0 to 2499, over several chunks. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "f(x, 1);                                             [2500, 600, 100, 500]",
        "sin(f(x + 50, 0.5)) * cos(x) + exp(-x) * (x + 7);    [2500, 600, 50, 550]",
        "f(x, 2);                                             [2500, 2500, 100, 500]",
        "f(x, 0) - f(x + 100, 0);                             [5000, 1200, 100, 1100]",
        "if(x < 2000, f(x, 0), 0);                            [2000, 100, 100, 0]",
        "if(x < 100, 0, if(x >= 2000, 1, 2 * f(x, 0)));       []",
        "if(x < 100, 0, f(x, 0)) + if(x < 10, f(x, 0), 0);    [2410, 510, 10, 500]",
        "if(f(x, 0) > 5, 1, 2);                               [2500, 600, 100, 500]"
      })
  void countsTheCallsThatTheResultDependsOn(String text, String expected) {
    CompiledFormula formula = compile(text);
    double[] x = IntStream.range(0, 2500).asDoubleStream().toArray();
    double[] block = new double[x.length];
    RangeLog ofBlock = new RangeLog();
    ofBlock.during(
        () -> {
          formula.evaluate(new double[][] {x, x, x}, x.length, block);
          return block;
        });
    RangeLog ofPoints = new RangeLog();
    double[] points =
        ofPoints.during(
            () ->
                IntStream.range(0, x.length)
                    .mapToDouble(i -> formula.value(new double[] {i, 0, 0}))
                    .toArray());
    assertArrayEquals(points, block, 1e-9);
    assertEquals(expected, counts(ofBlock).toString());
    assertEquals(expected, counts(ofPoints).toString());
  }

  @Test
  void anInnerLogTakesItsOwnCallsOnly() {
    CompiledFormula formula = compile("f(x, 0)");
    RangeLog outer = new RangeLog();
    RangeLog inner = new RangeLog();
    outer.during(
        () ->
            inner.during(() -> formula.value(new double[] {7, 0, 0}))
                + formula.gradient(new double[] {3000, 0, 0}, new double[3]));
    assertEquals(7, inner.strayed().get(0).least(0));
    assertEquals(List.of(1L, 1L, 0L, 1L), counts(outer));
    assertEquals(3000, outer.strayed().get(0).greatest(0));
    assertTrue(RangeLog.current().isEmpty());
  }

  @Test
  void argumentsInTheWrongOrderShowInTheirUnits() {
    assertEquals(List.of(), compile("f(length, time) + f(x, 0)").warnings());
    assertEquals(
        "Argument 1 of 'f', a, takes a value in m but is given a value in s.",
        compile("f(time, length)").warnings().get(0).reason());
  }
}
