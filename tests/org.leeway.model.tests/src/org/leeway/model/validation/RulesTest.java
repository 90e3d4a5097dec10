package org.leeway.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leeway.model.Samples.BLYTH;
import static org.leeway.model.Samples.LOADS;
import static org.leeway.model.Samples.MONOPILE;
import static org.leeway.model.Samples.NORTH_SEA;
import static org.leeway.model.Samples.SEMI;
import static org.leeway.model.Samples.SPAR;
import static org.leeway.model.Samples.SPAR_STUDY;
import static org.leeway.model.Samples.STUDY;
import static org.leeway.model.Samples.TEESSIDE;
import static org.leeway.model.Samples.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.model.Samples;
import org.leeway.model.base.Model;
import org.leeway.model.io.ModelFiles;

/** Each row spoils a sound sample: a text, its replacement, and parts of the one problem. */
class RulesTest {
  private Samples samples;

  @BeforeEach
  void copySamples(@TempDir Path folder) throws IOException {
    samples = new Samples(folder);
  }

  private List<Problem> problems(String name) throws IOException {
    Model model = ModelFiles.load(samples.path(name));
    return ModelValidator.validate(model);
  }

  private void assertOneProblem(String name, String from, String to, String parts)
      throws IOException {
    samples.edit(name, from, to);
    assertOneProblem(name, parts);
  }

  private void assertOneProblem(String name, String parts) throws IOException {
    List<Problem> problems = problems(name);
    assertEquals(1, problems.size(), problems.toString());
    assertContains(problems.get(0).toString(), parts.split(" \\.\\. "));
  }

  @Test
  void theSamplesAreSound() throws IOException {
    for (String name : Samples.names()) {
      assertEquals(List.of(), problems(name));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          value="0.5" | value="0.5 * * 2" | study.leeway:18: error: parameter "c", column 7:
          value="0.5" | value=" " | parameter "c" .. missing
          name="c" | name="2c" | cannot be a name
          name="c" | name="pi" | reserved
          name="c" | name="fy" | also a variable of uncertainty model "Strength"
          name="c" | name="X_dyn" | also a variable of uncertainty model "Loads"
          name="FORM" | name="Yield" | step "Yield", name .. used twice
          type="form" | `` | step "FORM", type .. missing
          name="cov" | name="mean" | variable "fy", argument "mean" .. given twice
          name="terms" | name="load" | setting "load" .. given twice
          name="terms" | name="terms" value="1" | Keep only one
          unit="MPa" | unit="Mpa" | variable "fy", unit .. MPa
          "5 %" | "5" | characteristic fractile .. below 1; a percentage needs its % sign
          target="form.in.problem" | `` | Choose an input port
          type="problem" | type="table" | gives "table" .. takes "problem"
          """)
  void study(String from, String to, String parts) throws IOException {
    assertOneProblem(STUDY, from, to, parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name="X_dyn" | name="S" | used twice
          "0.3" | "1" | above -1 and below 1
          "0.3" | "-3/2" | above -1 and below 1
          "0.3" | "0.3 m" | pure number
          "0.3" | "0,3" | coefficient, column
          second="x_dyn" | second="stress" | with itself
          second="x_dyn" | second="../study.leeway#fy" | same uncertainty model
          <correlation | <correlation first="x_dyn" second="stress" coefficient="c"/><correlation | twice
          """)
  void correlations(String from, String to, String parts) throws IOException {
    assertOneProblem(LOADS, from, to, parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "thickness" | "thikness" | Did you mean "thickness"?
          #tower-can | #cylinder | nothing that can vary
          "0.027 m" | "27" | must be in mm
          "0.027 m" | "27 MPa" | must be in mm
          "thickness" | "thickness" effect="factor" | A factor is a pure number
          #fifty-years | #dlc-1-3 | nothing to multiply
          <target | <target element="library/oc3-spar.leeway#tower-can" property="thickness"/><target | already
          oc3-spar.leeway#oc3-spar | ../study.leeway#bending | not another study
          """)
  void uncertainProperties(String from, String to, String parts) throws IOException {
    assertOneProblem(SPAR_STUDY, from, to, parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "27 mm" | "27" | error: tower, can "tower-can", thickness: "27" has no unit .. 27 mm
          "27 mm" | "27 MPa" | wrong kind of unit
          "27 mm" | "-27 mm" | above 0 mm
          "27 mm" | "2,7 cm" | decimal point
          "27 mm" | "thick" | Write a number
          "27 mm" | "27 m" | thinner than the can's radius
          "19 mm" | "2 m" | top thickness .. thinner
          "27 mm" | "0.027 mm" | warning .. 1000 times
          thickness="27 mm" | `` | missing .. in mm
          "5 deg" | "5" | tilt .. has no unit
          "12.1 rpm" | "0.2 Hz" | wrong kind of unit
          "97" | "97 m" | pure number
          radius="63 m" | radius="63 m" bladeCount="2.5" | a whole number
          "3 m/s" | "12 m/s" | cut in wind speed (12 m/s) must be below the rated wind speed
          "25 m/s" | "11.4 m/s" | must be below the cut out wind speed
          "12.1 rpm" | "12.1 rpm" minimumRotorSpeed="2 rad/s" | must not be above
          "6.302 deg" | "0 deg" | Sort the entries
          "210 GPa" | "210 MPa" | Check the units of both
          "90 m" | "80 m" | below the tower top, at 87.6 m
          "63 m" | "126 m" | must be below the hub height
          "1.5 m" | "70 m" | must be below the radius
          "61.5 m" | "63 m" | beyond the tip .. 61.5 m long
          cylinder.csv | none.csv | There is no file
          material="steel" | `` | Choose a material
          "14 m" | "12 m" | does not stand on the spar, whose top is at 8 m
          "120 m" | "130 m" | does not reach the surface
          "-89.9155 m" | "89.9155 m" | outside the hull
          "-70 m" | "70 m" | mooring line "Line 1" .. outside the hull
          "853.87 m" | "5 m" | must be below the anchor radius
          "Line 2" | "Line 1" | used twice
          """)
  void spar(String from, String to, String parts) throws IOException {
    assertOneProblem(SPAR, from, to, parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "6 %" | "6" | at most 30 %; a percentage needs its % sign
          "63 mm" | "30 mm" | Sort the entries
          "325 MPa" | "345 MPa" | warning .. stronger than a thinner
          "42 m" | "30 m" | does not sit on the pile, whose top is at -9 m
          "16 m" | "15 m" | does not stand on the transition piece
          "40 m" | "5 m" | point mass "Flange" .. from 10 m to 87.6 m
          mass="17.74 t" | `` | blade has no mass
          """)
  void monopile(String from, String to, String parts) throws IOException {
    assertOneProblem(MONOPILE, from, to, parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "51.75 m" | "10 m" | columns overlap
          "7 m" | "21 m" | must be below the draft
          "100 m" | "900 m" | beyond the end of the line
          """)
  void semiSubmersible(String from, String to, String parts) throws IOException {
    assertOneProblem(SEMI, from, to, parts);
  }

  private void replaceSoil(String soil) throws IOException {
    String text = samples.text(MONOPILE).replaceFirst("<soil[^>]*>", soil);
    Files.writeString(samples.path(MONOPILE), text);
  }

  @ParameterizedTest
  @CsvSource({"-30 GN/rad, unstable", "10 GN/rad, Check its sign"})
  void mudlineSprings(String coupling, String parts) throws IOException {
    replaceSoil(
        "<soil xsi:type='turbine:MudlineSprings' lateral='2.57 GN/m' rocking='263 GN*m/rad'"
            + " coupling='-22.5 GN/rad'/>");
    assertEquals(List.of(), problems(MONOPILE));
    assertOneProblem(MONOPILE, "-22.5 GN/rad", coupling, parts);
  }

  @ParameterizedTest
  @CsvSource({"100 m, keel touches", "600 m, must stretch"})
  void aFloaterSuitsItsSite(String depth, String parts) throws IOException {
    samples.edit(NORTH_SEA, "320 m", depth);
    assertContains(problems(SPAR_STUDY).toString(), parts, "Northern North Sea");
  }

  @Test
  void aSlackLineIsNoticed() throws IOException {
    samples.edit(SPAR, "902.2 m", "1200 m");
    assertOneProblem(SPAR_STUDY, "oc3-spar.leeway .. warning .. lies slack");
  }

  @ParameterizedTest
  @CsvSource({"45 m, does not reach", "39 m, cannot hold it", "8 m, which is 31 m below"})
  void aPileSuitsItsSite(String depth, String parts) throws IOException {
    replaceSoil(
        "<soil xsi:type='turbine:LayeredSoil'><layer thickness='30 m' stiffness='0'"
            + " bottomStiffness='500 MN/m^2'/></soil>");
    samples.edit(
        STUDY,
        "<model",
        "<linkedModel href='library/blyth.leeway#blyth'/>"
            + "<linkedModel href='library/blyth-monopile.leeway#blyth-monopile'/><model");
    assertEquals(List.of(), problems(STUDY));
    samples.edit(BLYTH, "9.3 m", depth);
    assertOneProblem(STUDY, parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "20.47 %" | "10.47 %" | sea states .. sum to 90 %
          "20.47 %" | "20.47" | percentage needs its % sign
          probability="3.73 %" | `` | sea state "State 2" .. Give this one its own
          "2.0 s" | "2.0 s" peakPeriod="3 s" | either the peak period or
          zeroCrossingPeriod="2.0 s" | `` | either the peak period or
          "3.4 m" | "8 m" | warning .. break in 9.3 m
          """)
  void seaStates(String from, String to, String parts) throws IOException {
    assertOneProblem(BLYTH, from, to, parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "0.274" | "0.3" | sectors .. sum to 102.6 %
          to="120 deg" | to="130 deg" | sector "Land" .. overlaps sector "Open sea"
          from="330 deg" | from="320 deg" | overlaps
          to="120 deg" | to="330 deg" | no width
          unit="m/s" | unit="m" | no unit of wind speed
          quantity="waveHeight" | quantity="windSpeed" | given twice
          quantity="waveHeight" | `` | quantity .. missing
          "10 min" | "10 min" windAveragingTime="1 h" | must not be above the state duration
          gridLossTime="310 s" | `` | go together
          situation="gridLoss" | `` | go together
          "310 s" | "800 s" | must be below the duration
          "300 s" | "700 s" | gust comes after the end
          windSpeed="12 m/s" | `` | has no wind speed
          gust="ramp" | seaCondition="still" | still sea has no waves
          gust="ramp" | currentCondition="normal" | current model
          gust="ramp" | windCondition="steady" turbulenceIntensity="10 %" | no turbulence
          """)
  void sectorsAndTransients(String from, String to, String parts) throws IOException {
    assertOneProblem(TEESSIDE, from, to, parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          variable="tp" | variable="hs" | already stands for another
          variable="tp" | variable="loads.leeway#stress" | not in uncertainty model "Johannessen
          unit="s" | unit="m" | no unit of peak period
          <role | <role quantity="currentSpeed"/><role | Choose a variable
          <argument | <argument name="location" value="-0.2"/><argument | variable "U", argument "location"
          "24 m/s" | "2 m/s" | must not be above the last wind speed
          annualMeanSpeed="10 m/s" | `` | DLC 1.3 .. annual mean speed
          currentSpeed="1.2 m/s" | `` | DLC 6.1a .. extreme current
          windCondition="extremeTurbulence" | seaCondition="extreme" | sea state is unknown
          "jonswap" | "piersonMoskowitz" peakEnhancement="3.3" | warning .. Only the JONSWAP
          <loadCase | <extreme name="1" returnPeriod="1 year" windSpeed="45 m/s" waveHeight="6 m" peakPeriod="9 s"/><loadCase | shorter
          """)
  void jointModelsAndLoadCases(String from, String to, String parts) throws IOException {
    assertOneProblem(NORTH_SEA, from, to, parts);
  }
}
