package org.leeway.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

class DimensionCheckTest {
  private static final Scope SCOPE =
      Scope.builder()
          .input("R", Dimension.STRESS)
          .input("F", Dimension.FORCE)
          .input("Hs", Dimension.LENGTH)
          .input("Tp", Dimension.TIME)
          .input("tilt", Dimension.ANGLE)
          .input("rotor", Unit.parse("rpm").dimension())
          .input("chi", Dimension.NONE)
          .input("any")
          .constant("n", 2, Dimension.NONE)
          .term("fitted", Formula.parse("0.1 + 1.489*Hs^0.1901"), Dimension.TIME)
          .term("wrong", Formula.parse("R + F"))
          .build();

  private static CompiledFormula compile(String text) {
    return CompiledFormula.compile(Formula.parse(text), SCOPE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chi*R - F/Hs^2               | Pa
          R - F/Hs^n                   | Pa
          R - 355 [MPa]                | Pa
          27 mm                        | m
          max(0, R) - 0                | Pa
          if(R > 0, Hs, 0)             | m
          sqrt(F/R) - Hs               | m
          1 - chi^any                  | 1
          R - any                      | Pa
          R*any                        | unknown
          Hs*tilt - Hs*sin(tilt)       | m
          atan(chi) - tilt             | rad
          1/Tp - rotor/(2*pi)          | Hz
          0.1 + 1.489*Hs^0.1901        | unknown
          Tp - 4.5*sqrt(Hs)            | s
          4.5*sqrt(Hs)                 | unknown
          Tp - 3*exp(-0.2*Hs)          | s
          fitted - Tp                  | s
          max(chi,0) + min(chi, 0, 5)  | 1
          """)
  void derivesTheDimensionWithoutComplaint(String text, String dimension) {
    CompiledFormula formula = compile(text);
    assertEquals(List.of(), formula.warnings());
    assertEquals(dimension, formula.dimension().map(Dimension::toString).orElse("unknown"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          R - 355             | 3  | counts as Pa
          R - chi             | 3  | without a unit
          R - F/Hs            | 3  | subtracts a value in N/m from a value in Pa
          2*(R + F) - R       | 6  | adds
          if(Hs > 5, R, R)    | 7  | compares
          if(chi, R, F)       | 1  | branch
          min(R, R, Hs)       | 11 | compares
          fitted - Hs         | 8  | value in s
          1/Tp - 3*rotor      | 6  | 2*pi
          tilt - 10           | 6  | counts as rad
          max(chi, 0,5)       | 11 | decimal comma
          """)
  void warnsOnceAtTheColumn(String text, int column, String words) {
    List<FormulaWarning> warnings = compile(text).warnings();
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).message().contains(words), warnings.toString());
    assertEquals(column, warnings.get(0).column());
  }

  @Test
  void namesTheTermThatHoldsTheMismatch() {
    assertEquals(Optional.of("wrong"), compile("R - wrong").warnings().get(0).term());
  }
}
