package org.leeway.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  // Expected values follow from the SI definitions; a knot is 1852 m/h.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          27 mm          | 0.027                | m
          27mm           | 0.027                | m
          355 MPa        | 355e6                | Pa
          355 [MPa]      | 355e6                | Pa
          355 N/mm2      | 355e6                | Pa
          355 N/mm^2     | 355e6                | Pa
          355 N/mm²      | 355e6                | Pa
          355 N / mm**2  | 355e6                | Pa
          2.1e5 MPa      | 210e9                | Pa
          2 kN*m         | 2000                 | N*m
          2 kN-m         | 2000                 | N*m
          2 kN·m         | 2000                 | N*m
          2 kN m         | 2000                 | N*m
          2 kN.m         | 2000                 | N*m
          2 kNm          | 2000                 | N*m
          2 MNm          | 2e6                  | N*m
          2 Nmm          | 0.002                | N*m
          2 kNm2         | 2000                 | N*m^2
          2 GNm/rad      | 2e9                  | N*m/rad
          350 t          | 350e3                | kg
          180 deg        | 3.141592653589793    | rad
          90°            | 1.5707963267948966   | rad
          30 rpm         | 3.141592653589793    | rad/s
          0.3 Hz         | 0.3                  | Hz
          5 1/s          | 5                    | Hz
          36 km/h        | 10                   | m/s
          9.81 m/s^2     | 9.81                 | m/s^2
          9.81 m s⁻²     | 9.81                 | m/s^2
          3 m s-1        | 3                    | m/s
          7850 kg/m3     | 7850                 | kg/m^3
          7.85 g/cm³     | 7850                 | kg/m^3
          4 kg/(m*s)     | 4                    | kg/(m*s)
          5 %            | 0.05                 | 1
          10 min         | 600                  | s
          3 h            | 10800                | s
          2 days         | 172800               | s
          1 year         | 31557600             | s
          50 years       | 1577880000           | s
          36 knots       | 18.52                | m/s
          15 MW          | 15e6                 | W
          1 kWh          | 3.6e6                | N*m
          40 µm          | 40e-6                | m
          40 μm          | 40e-6                | m
          −1.5e−3 m      | -0.0015              | m
          4 MPa*m^0.5    | 4e6                  | kg/(m^(1/2)*s^2)
          1 N/mm^(3/2)   | 31622.776601683792   | kg/(m^(1/2)*s^2)
          1 ksi          | 6894757.293168361    | Pa
          .5             | 0.5                  | 1
          """)
  void readsWhatEngineersType(String text, double si, String siUnit) {
    Quantity quantity = Quantity.parse(text);
    assertEquals(si, quantity.si(), 2 * Math.ulp(si));
    assertEquals(siUnit, quantity.unit().dimension().toString());
    assertEquals(quantity.unit().dimension(), Unit.parse(siUnit).dimension());
    assertEquals(quantity.value(), quantity.unit().fromSi(si), 4 * Math.ulp(quantity.value()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,5 m        | decimal point
          1,500        | decimal point
          1.234,5 kN   | decimal point
          ,5           | decimal point
          1 500 kN     | thousands
          1.500.000    | thousands
          355 Mpa      | 'MPa'
          355 mpa      | 'MPa'
          2 KN         | 'kN'
          2 KNm        | 'kNm'
          2 yeras      | 'years'
          12 kn        | knots
          20 °C        | 273.15
          3 ms-1       | millisecond
          4 kg/m*s     | two ways
          4 kg/(m*s    | ')'
          4 m^         | does not belong
          4 m/         | ends too soon
          4 m^0.19     | exponent
          4 km^999     | exponent
          1e999        | out of range
          1e-999       | out of range
          1e308 GPa    | out of range
          NaN          | Write a number
          1/h          | 1/year
          2 -          | one number
          """)
  void refusesWithTheCure(String text, String cure) {
    String message = assertThrows(UnitException.class, () -> Quantity.parse(text)).getMessage();
    assertTrue(message.contains(cure), message);
    assertEquals(Optional.empty(), Quantity.tryParse(text));
  }

  @Test
  void takesNoBreakSpacesAsSpaces() {
    assertEquals(Quantity.parse("2 kN m"), Quantity.parse("\u00a02\u202fkN\u2009m\u00a0"));
  }

  @Test
  void givesTheSameDoubleWhateverThePrefix() {
    for (int tenths = 1; tenths < 1000; tenths++) {
      assertEquals(Double.parseDouble(tenths + "e-4"), Quantity.parse(tenths / 10.0 + " mm").si());
    }
  }

  @Test
  void knowsWhetherAUnitWasGiven() {
    assertFalse(Quantity.parse("5").hasUnit());
    assertTrue(Quantity.parse("5 %").hasUnit());
    assertEquals(Unit.ONE, Unit.parse("-"));
  }

  @Test
  void convertsOnlyBetweenLikeUnits() {
    assertEquals(2.7, Quantity.parse("27 mm").in(Unit.parse("cm")), 1e-15);
    assertThrows(UnitException.class, () -> Quantity.parse("12 rpm").in(Unit.parse("Hz")));
    assertEquals(Unit.parse("Pa"), Unit.si(Dimension.STRESS));
  }

  @Test
  void suggestsOnlyNearWords() {
    List<String> words = List.of("thickness", "Hs", "R", "sqrt");
    assertEquals(Optional.of("thickness"), Suggestions.closest("thicknes", words));
    assertEquals(Optional.of("Hs"), Suggestions.closest("HS", words));
    assertEquals(Optional.of("sqrt"), Suggestions.closest("sqtr", words));
    assertEquals(Optional.empty(), Suggestions.closest("Q", words));
    assertEquals(Optional.empty(), Suggestions.closest("diameter", words));
  }

  @Test
  void randomTextGivesAQuantityThatReadsBackOrAClearError() {
    String[] parts =
        "1|2.5|0|999|e|-|−|,|.| | |m|mm|kN|Nm|MPa|s|%|°|/|*|^|²|⁻|(|)|[|]|µ|year|\ud83d|\u00a0"
            .split("\\|");
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 30_000; trial++) {
      StringBuilder text = new StringBuilder(trial % 4 == 0 ? "" : "3 ");
      random.ints(random.nextInt(8), 0, parts.length).forEach(i -> text.append(parts[i]));
      Optional<Quantity> read = Quantity.tryParse(text.toString());
      if (read.isPresent()) {
        accepted++;
        Dimension dimension = read.get().unit().dimension();
        assertTrue(Double.isFinite(read.get().si()), text.toString());
        assertFalse(text.toString().contains(","), text.toString());
        assertEquals(read.get(), Quantity.parse(read.get().toString()), text.toString());
        assertEquals(dimension, Unit.parse(dimension.toString()).dimension(), text.toString());
      }
    }
    assertTrue(accepted > 3000, "accepted " + accepted);
  }

  @Test
  void refusesHugeTextInAShortMessage() {
    String message =
        assertThrows(UnitException.class, () -> Unit.parse("(".repeat(100_000))).getMessage();
    assertTrue(message.length() < 200, message);
  }
}
