package org.leeway.ui.models.internal.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leeway.ui.models.internal.Desk.assertContains;
import static org.leeway.ui.models.internal.Desk.cell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leeway.engine.StepCatalog;
import org.leeway.model.uncertainty.UncertaintyFactory;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.validation.ModelValidator;
import org.leeway.presentation.Series;
import org.leeway.probability.Families;
import org.leeway.ui.forms.internal.fields.Fault;
import org.leeway.ui.forms.internal.fields.Field;
import org.leeway.ui.forms.internal.fields.Proposal;
import org.leeway.ui.models.internal.Desk;

class VariablesTest {
  private final UncertaintyModel model = UncertaintyFactory.eINSTANCE.createUncertaintyModel();
  private final Laws laws = new Laws(model, Families.builtIn());
  private final VariableRows table = new VariableRows(laws, StepCatalog.of());
  private Desk desk;

  @BeforeEach
  void makeStudy(@TempDir Path folder) throws IOException {
    model.setName("Variables");
    desk = new Desk(folder, model);
  }

  /** In the sheets, a bar is a tab and a backslash the end of a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "Name|Distribution|Mean|CoV|Unit\\\\fy|LogNormal|355|5%|MPa\\ # lognormal(mean=355 MPa, cov=5 %)",
        "Unit|CoV (%)|Mean|Type|Symbol|Variable\\[MPa]|5|355|Log-normal|fy|Yield # lognormal(cov=5 %, mean=355 MPa)",
        "name|dist|mean [mm]|std. dev. [mm]\\t|NORMAL|27,5|0,8 # normal(mean=27.5 mm, sd=0.8 mm)",
        "name;distribution;mean;sd\\\"x\";\"Gumbel\";\"1,250\";0,5 # gumbel(mean=1.250, sd=0.5)",
        "name,distribution,shape,scale,unit\\Hs,Weibull,1.5,2.8,m # weibull(shape=1.5, scale=2.8 m)",
        "name|distribution|mean|sd|cov|unit\\x|normal|10|2|0.2|- # normal(mean=10, sd=2)",
        "name|distribution|mean|sd\\x|Deterministic|10|0 # constant(mean=10)",
        "name|distribution|characteristic value|fractile|cov\\x|normal|10|5%|0.1 # normal(characteristic=10, cov=0.1, fractile=5 %)",
        "fy|Lognormal|355|5 %|MPa # lognormal(mean=355 MPa, cov=5 %)",
        "fy|normal|355 MPa|18 MPa # normal(mean=355 MPa, sd=18 MPa)",
        "fy|normal|mean=355, cov=0.05|MPa # normal(mean=355 MPa, cov=0.05)",
        "fy|Normal(mean=3, sd=1) # normal(mean=3, sd=1)"
      })
  void pastesAVariable(String sheet, String expected) {
    assertEquals("", paste(sheet));
    assertEquals(expected, law(0));
    assertTrue(laws.find(model.getVariables().get(0)).isPresent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "name|distribution|mean|sd\\a|normal|1|1\\b|normal|1,500|2 # Row 3, column 3",
        "name|distribution|mean|cov\\a|normal|10|5 # Row 2, column 4",
        "name|distribution|mean|sd\\a|normal|10|5% # could be a CoV",
        "name|distribution|mean|sd|cov\\a|normal|10|2|0.1 # do not agree",
        "name|distribution|mean|sd\\a|normal|1|1\\\\b|Lognorml|1|1 # Row 4, column 2: There is no distribution \"Lognorml\". Did you mean \"lognormal\"?",
        "name|distribution|mean|sd\\a|Gumbel (min)|1|1 # Row 2, column 2",
        "name|distribution|mean|sd|bias\\a|normal|1|1|1.1 # Row 1, column 5",
        "name|distribution|mean|sd\\a|normal|1|1\\a|normal|2|1 # given twice",
        "name|distribution|mean|sd\\a|normal|1|1\\f y|normal|2|1 # Row 3, column 1",
        "name|distribution|mean|sd|unit\\a|normal|1|1|Mpaa # Row 2, column 5",
        "a|normal|mean=3,5; sd=1 # Row 1, column 3",
        "a|weibull|1|2|3 # Add a header row"
      })
  void refusesWithThePlaceAndChangesNothing(String sheet, String reason) {
    assertContains(reason, paste(sheet));
    assertEquals(List.of(), model.getVariables());
    assertFalse(desk.domain.getCommandStack().canUndo());
  }

  @Test
  void asksOnceWhetherABareSpreadIsAnSdOrACov() {
    Iterator<OptionalInt> answers = List.of(OptionalInt.empty(), OptionalInt.of(1)).iterator();
    desk.questions = (question, choices) -> answers.next();
    String sheet = "fy|lognormal|355|0.05|MPa\\S|gumbel|200|0.2|MPa";
    paste(sheet);
    assertEquals(List.of(), model.getVariables());
    paste(sheet);
    assertEquals("gumbel(mean=200 MPa, cov=0.2)", law(1));
  }

  @Test
  void newNumbersForAVariableAreInItsUnitAndKeepItsOtherArguments() {
    paste("fy|normal|mean=355 MPa, cov=0.05, lower=0");
    assertEquals("", paste("name|mean|sd\\fy|360|20"));
    assertEquals("normal(mean=360 MPa, sd=20 MPa, lower=0)", law(0));
  }

  @Test
  void whatIsCopiedPastesBackAndOneUndoTakesItAway() throws IOException {
    paste(
        "name|distribution|mean|cov|unit|fractile|description\\fy|lognormal|355|0.05|MPa|5%|=yield\\S|gumbel|2*fy|0.1|||");
    String copied = Desk.copy(table);
    desk.domain.getCommandStack().undo();
    String empty = desk.file();
    assertEquals("", desk.paste(table, copied, 0, 0));
    assertEquals(copied, Desk.copy(table));
    assertEquals("=yield", model.getVariables().get(0).getDescription());
    assertEquals(List.of(), ModelValidator.validate(desk.study));
    desk.domain.getCommandStack().undo();
    assertEquals(empty, desk.file());
  }

  @Test
  void showsTheMomentsOfAnyParameterisation() {
    paste("x|gumbel|location=10 kN, scale=2 kN\\y|normal|mean=x, sd=1 kN");
    // 10 + 2 * 0.57722 and 2 pi / sqrt 6.
    assertEquals("11.15 kN", cell(table, 0, "Computed mean").text());
    assertEquals("2.565 kN", cell(table, 0, "Computed sd").text());
    assertEquals("conditional", cell(table, 1, "Computed mean").text());
    assertEquals(
        3, Densities.of(laws.find(model.getVariables().get(1)).orElseThrow()).series().size());
  }

  @Test
  void theDensityIsPerUnitOfTheAxis() {
    paste("fy|normal|mean=355 MPa, sd=10 MPa");
    Series curve =
        Densities.of(laws.find(model.getVariables().get(0)).orElseThrow()).series().get(0);
    for (int at = 0; at < curve.size(); at++) {
      double u = (curve.x(at) - 355) / 10;
      assertEquals(Math.exp(-u * u / 2) / (10 * Math.sqrt(2 * Math.PI)), curve.y(at), 1e-12);
    }
  }

  @Test
  void faultyArgumentsAreKeptAndMarkedAtTheirColumn() {
    paste("Hs|normal|mean=3, sd=1\\x|normal|mean=3, sd=1");
    assertEquals("", desk.type(table, 1, "Arguments", "mean=3,5, sd=1"));
    assertEquals("normal(mean=3,5, sd=1)", law(1));
    assertEquals("", cell(table, 1, "Computed mean").text());
    Field arguments = cell(table, 1, "Arguments");
    assertTrue(arguments.fault().isPresent());
    Fault misspelt = arguments.check("mean=1, sd=2*hs").orElseThrow();
    assertEquals(14, misspelt.column());
    assertContains("Hs", misspelt.message());
    assertEquals(
        List.of("sd=", "cov=", "lower=", "upper="),
        arguments.proposals("mean=1, ").stream().map(Proposal::insert).toList());
  }

  @Test
  void aUnitSetLaterDoesNotRescaleStoredNumbers() {
    paste("fy|normal|mean=355e6, cov=0.05");
    desk.type(table, 0, "Unit", "MPa");
    desk.type(table, 0, "Arguments", "mean=355e6, cov=0.07");
    assertContains("has no unit", cell(table, 0, "Arguments").fault().orElseThrow().message());
    desk.type(table, 0, "Arguments", "mean=355, cov=0.07");
    assertEquals("normal(mean=355 MPa, cov=0.07)", law(0));
  }

  @Test
  void theMatrixIsSymmetricAndLosesARemovedVariable() {
    paste("a|normal|mean=1, sd=1\\b|normal|mean=1, sd=1\\c|normal|mean=1, sd=1");
    CorrelationRows matrix = new CorrelationRows(model);
    assertContains("not symmetric", desk.paste(matrix, "1\t0,5\n0,4\t1", 0, 1));
    assertContains("diagonal", desk.paste(matrix, "0.5", 0, 1));
    assertContains("below 1", desk.paste(matrix, "50", 0, 2));
    assertEquals("", desk.paste(matrix, "\tc\ta\nc\t1\t0,3\na\t0,3\t1", 0, 0));
    desk.type(matrix, 1, "a", "-0.2");
    assertEquals("0.3", cell(matrix, 0, "c").text());
    assertEquals("-0.2", cell(matrix, 0, "b").text());
    assertEquals("", desk.paste(matrix, Desk.copy(matrix), 0, 0));
    assertEquals(2, model.getCorrelations().size());

    desk.edit(changes -> table.remove(changes, List.of(model.getVariables().get(2))));
    assertEquals(1, model.getCorrelations().size());
    desk.type(matrix, 0, "b", "0");
    assertEquals(List.of(), model.getCorrelations());
  }

  private String paste(String sheet) {
    return desk.paste(table, sheet.replace("|", "\t").replace("\\", "\r\n"), 0, 0);
  }

  private String law(int row) {
    return cell(table, row, "Distribution").text()
        + "("
        + cell(table, row, "Arguments").text()
        + ")";
  }
}
