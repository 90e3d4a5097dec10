package org.leeway.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final Map<String, Double> VALUES =
      Map.of("x", 3.0, "m", 4.0, "σ_y", 5.0, "thickness", 0.5, "gamma", 2.0);

  // By hand, or from tables of the special functions.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2*x - 8/4/2                | 6
          -x^2                           | -9
          2^x^2                          | 512
          2**-x*4                        | 0.5
          2*-x + +1                      | -5
          σ_y − 2×x·1                    | -1
          x > 2 and not x >= 4 or 0      | 1
          1 or 0 and 0                   | 1
          (x == 3) + (x != 3) + (x ≤ 3)  | 2
          if(x < m, 10, 20)              | 10
          min(m, x, 7) + max(1, m, 2)    | 7
          hypot(x, m, 12)                | 13
          cos(pi) + sin(30 [deg])        | -0.5
          log(exp(2)) + log10(1000)      | 5
          floor(log2(8)) + ceil(0.1)     | 4
          round(2.5) - round(-0.5)       | 4
          gamma*gamma(5)                 | 48
          lgamma(3)                      | 0.6931471805599453
          erf(1)                         | 0.8427007929497149
          normcdf(-10)                   | 7.619853024160527e-24
          norminv(0.975)                 | 1.959963984540054
          355 MPa                        | 355e6
          5 %                            | 0.05
          -27 mm                         | -0.027
          3 [m]                          | 3
          1e9 - 355 [N/mm2]              | 645e6
          12/m                           | 3
          """)
  void computes(String text, double expected) {
    assertEquals(expected, Formula.parse(text).value(VALUES), 1e-13 * Math.abs(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''               | 1  | empty
          x +              | 4  | ends too soon
          x * / 2          | 5  | before '/'
          2*(x + 1         | 3  | no ')'
          x + 1)           | 6  | no '('
          1,5*x            | 2  | decimal point
          1,5 m            | 2  | decimal point
          sqrt(1,5)        | 1  | decimal point
          x - 355 MPa      | 9  | 355 [MPa]
          355 Mpa          | 5  | Did you mean 'MPa'
          x - 355 [Mpa]    | 10 | Did you mean 'MPa'
          x [m]            | 3  | follow a number
          2x               | 2  | 2*x
          3 m              | 3  | Write 3*m for a product or 3 [m]
          3e2m/s           | 4  | both a unit and a name
          10^3 [MPa]       | 6  | exponent
          10 [mm]^2        | 8  | two ways
          x*5%             | 4  | 5 [%]
          1 < x < 5        | 7  | chained
          g = x - 1        | 3  | right-hand side
          x > 1 && x < 2   | 7  | Write 'and'
          1 + thicknes     | 5  | Did you mean 'thickness'
          X                | 1  | Did you mean 'x'
          2*PI             | 3  | Did you mean 'pi'
          e^x              | 1  | exp(x)
          x*MPa            | 3  | 1 [MPa]
          load             | 1  | Known: gamma, m,
          1 + sqr(x)       | 5  | Did you mean 'sqrt'
          arctan(x)        | 1  | Did you mean 'atan'
          x(1 + m)         | 1  | x*(...)
          if(x, 1)         | 1  | if(c, a, b)
          x + 1e999        | 5  | out of range
          """)
  void pointsAtTheFaultAndGivesTheCure(String text, int column, String cure) {
    FormulaException e =
        assertThrows(FormulaException.class, () -> Formula.parse(text).value(VALUES));
    assertTrue(e.reason().contains(cure), e.getMessage());
    assertEquals(column, e.column(), e.getMessage());
    assertEquals(Optional.empty(), e.term());
  }

  @Test
  void listsAndRenamesWholeNamesOnly() {
    Formula formula = Formula.parse("m*mm  +  f( m )-2 [m]");
    assertEquals(List.of("m", "mm"), List.copyOf(formula.names()));
    assertEquals(Set.of("f"), formula.functions());
    assertEquals(new Formula.Occurrence("m", 12), formula.occurrences().get(2));
    assertEquals("mass*mm  +  f( mass )-2 [m]", formula.renamed("m", "mass").text());
    assertEquals("m*mm  +  load( m )-2 [m]", formula.renamed("f", "load").text());
    assertThrows(FormulaException.class, () -> formula.renamed("m", "pi"));
    assertThrows(FormulaException.class, () -> formula.renamed("f", "sin"));
  }

  @Test
  void knowsLegalNames() {
    List.of("χ_aero", "x1", "_a", "f₁", "gamma").forEach(n -> assertTrue(Names.isLegal(n), n));
    List.of("", "1x", "a b", "a-b", "pi", "and", "if").forEach(n -> assertFalse(Names.isLegal(n)));
  }

  @Test
  void tellsAConditionFromAMargin() {
    assertTrue(Formula.parse("R < S").isCondition());
    assertFalse(Formula.parse("if(R < S, -1, 1)").isCondition());
  }

  @ParameterizedTest
  @CsvSource({"(,)", "abs(,)", "-,''", "1^,''", "'not ',''", "'max(0, 1 or 1 and 1<1+1*',)"})
  void nestsToTheLimitAndRefusesMore(String open, String close) {
    int limit = Formula.MAX_NESTING;
    assertEquals(1, Formula.parse(open.repeat(limit) + "1" + close.repeat(limit)).value(Map.of()));
    String deep = open.repeat(10_000) + "1" + close.repeat(10_000);
    assertTrue(
        assertThrows(FormulaException.class, () -> Formula.parse(deep))
            .reason()
            .contains("nested"));
  }

  @Test
  void sumsThousandsOfTermsAndRefusesEndlessText() {
    int n = 10_000;
    Scope.Builder scope = Scope.builder();
    IntStream.range(0, n).forEach(i -> scope.input("x" + i));
    String sum = IntStream.range(0, n).mapToObj(i -> i + "*x" + i).collect(Collectors.joining("+"));
    CompiledFormula compiled = CompiledFormula.compile(Formula.parse(sum), scope.build());
    double[][] x = IntStream.range(0, n).mapToObj(i -> new double[] {1}).toArray(double[][]::new);
    double[] out = new double[1];
    compiled.evaluate(x, 1, out);
    double[] gradient = new double[n];
    compiled.gradient(new double[n], gradient);
    assertEquals(n * (n - 1) / 2, out[0]);
    assertEquals(n - 1, gradient[n - 1]);
    assertThrows(FormulaException.class, () -> Formula.parse("1+".repeat(250_000) + "1"));
  }
}
