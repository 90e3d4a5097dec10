package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leeway.step.data.Data;
import org.leeway.testing.Shared;

class SolveTest {
  private static final String U = "U=normal(mean=0,sd=1)";

  private static Call solve(String variables, String g, String... more) {
    List<String> arguments = new ArrayList<>(List.of("solve", "--json", "--limit-state", g));
    for (String variable : variables.split(";")) {
      arguments.addAll(List.of("--var", variable));
    }
    arguments.addAll(List.of(more));
    return Call.of(arguments, false);
  }

  private static void assertNoAnswer(Call call, String status) {
    assertEquals(1, call.exit(), call.err());
    assertEquals(status, call.json().text("status"));
    assertTrue(call.out().contains("\"pf\": null") && call.out().contains("\"beta\": null"));
  }

  @Test
  void everyReferenceIndexIsFound() throws IOException {
    String problems = Files.readString(Shared.file("reference/reliability-problems.json"));
    int checked = 0;
    for (Data problem : Data.fromJson("{\"all\": " + problems + "}").objects("all")) {
      if (problem.has("form_beta")) {
        Data laws = problem.object("variables");
        List<String> variables = laws.keys().stream().map(x -> x + "=" + laws.text(x)).toList();
        Call call =
            solve(String.join(";", variables), problem.text("limit_state"), "--method=form");
        assertEquals(0, call.exit(), call.err());
        assertEquals(
            problem.number("form_beta"), call.json().number("beta"), 1e-3, problem.text("name"));
        checked++;
      }
    }
    assertEquals(14, checked);
  }

  @ParameterizedTest
  @ValueSource(strings = {"form", "sorm"})
  void aLimitStateThatNeverFailsHasNoIndex(String method) {
    assertNoAnswer(solve(U, "1 + U^2", "--method", method), "not-converged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "auto",
        "form",
        "sorm",
        "mc",
        "lhs",
        "is",
        "cross-entropy",
        "subset",
        "directional",
        "active"
      })
  void notANumberIsNeverAProbability(String method) {
    assertNoAnswer(solve(U, "ln(U - 1)", "--method", method), "not-a-number");
  }

  @Test
  void noFailuresGiveOnlyABound() {
    Call call = solve(U, "10 - U", "--method=mc", "--samples=1000");
    assertNoAnswer(call, "bound-only");
    assertEquals(1 - Math.pow(0.05, 1e-3), call.json().number("pf_upper"), 1e-12);
  }

  @Test
  void aFailingMeanGivesANegativeIndex() {
    Data answer =
        solve("R=normal(mean=5,sd=3);S=normal(mean=10,sd=4)", "R-S", "--method=form").json();
    assertEquals(-1, answer.number("beta"), 1e-6);
    assertEquals(0.8413447461, answer.number("pf"), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"location=10,scale=2", "mean=11.15443133,sd=2.56509966"})
  void aGumbelLawIsTheSameByEitherPairOfArguments(String arguments) {
    Call call = solve("X=gumbel(" + arguments + ")", "17.80387732 - X", "--method=form");
    assertEquals(0.02, call.json().number("pf"), 1e-6);
  }

  @Test
  void unitsTermsParametersAndCorrelationReachTheSolver() {
    Call call =
        solve(
            "R=normal(mean=0.3 GPa,sd=30 MPa);F=normal(mean=2 MN,sd=400 kN)",
            "R - stress",
            "--param=A=10000 mm^2",
            "--term=stress=F/A",
            "--correlation=R,F=0.5",
            "--method=form");
    assertEquals("", call.err());
    assertEquals(100 / Math.sqrt(900 + 1600 - 1200), call.json().number("beta"), 1e-5);
  }

  @Test
  void aConditionalVariableFollowsItsParent() {
    Call call = solve(U + ";V=normal(mean=2*U,sd=1)", "5 - V", "--method=form");
    assertEquals(Math.sqrt(5), call.json().number("beta"), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "mc, --samples=300001",
    "mc, --cov=0.01",
    "lhs, --samples=300001",
    "auto, --cov=0.01",
    "auto, --samples=300001",
    "is, --cov=0.01",
    "subset, --cov=0.01"
  })
  void theSeedAloneSettlesTheDigits(String method, String size) {
    Data one = solve(U, "2 - U", "--method", method, size, "--seed=7", "--threads=1").json();
    Data two = solve(U, "2 - U", "--method", method, size, "--seed=7", "--threads=2").json();
    assertEquals(one.without(List.of("seconds")), two.without(List.of("seconds")));
    assertEquals(0.02275013, one.number("pf"), 4 * 0.012 * 0.02275);
    assertTrue(size.contains("cov") ? one.number("cov") <= 0.01 : one.count("calls") == 300_001);
    Data other = solve(U, "2 - U", "--method", method, size, "--seed=8").json();
    assertNotEquals(one.object("history"), other.object("history"));
  }

  @Test
  void theAutomaticMethodSaysWhenItCannotConfirm() {
    Call call = solve(U + ";V=normal(mean=0,sd=1)", "if(min(U, V) > 6, -1, 1)", "--samples=5000");
    assertEquals(1, call.exit(), call.out());
    assertEquals("unconfirmed", call.json().text("status"));
    assertEquals("", call.json().text("confirmed_by"));
    assertEquals(8.76, call.json().number("beta"), 0.1);
  }

  @Test
  void theAutomaticMethodFindsWhatFormMissesAndSaysHow() {
    String g = "min(5.5 - U, 1000*(4.5 + U))";
    Data answer = solve(U, g, "--cov=0.02").json();
    assertEquals("ok", answer.text("status"));
    assertEquals(3.397673e-6 + 1.898956e-8, answer.number("pf"), 3e-7);
    assertEquals(
        answer.count("calls"),
        answer.objects("stages").stream().mapToLong(stage -> stage.count("calls")).sum());
    String text = Call.of("solve", "--var", U, "--limit-state", g).out();
    for (String part : List.of("Confirmed by", "too rare for Monte Carlo", "which agrees")) {
      assertTrue(text.contains(part), text);
    }
  }

  @Test
  void subsetSimulationEndsAtTheFirstLevelWhenAllFails() {
    Call call = solve(U, "U - 100", "--method=subset");
    assertEquals(0, call.exit(), call.err());
    assertEquals(1, call.json().number("pf"));
    assertEquals(call.json().count("samples"), call.json().count("calls"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Load=normal(mean=0,sd=1)     | 3 - Laod | --seed=1      | Did you mean 'Load'?
          U=normal(mean=0,sd=1)        | 3 - (U   | --seed=1      | --limit-state, column
          U=normal(mean=0,sd=1)        | U < 3    | --seed=1      | Write the margin
          U=norml(mean=0,sd=1)         | U        | --seed=1      | Did you mean 'normal'?
          U=normal(mean=0,sd=-1)       | U        | --seed=1      | --var U, sd=-1
          U=normal(mean=9 MPa,sd=1)    | U        | --seed=1      | MPa
          normal(mean=0,sd=1)          | U        | --seed=1      | Name the variable
          U=bernoulli(p=0.1)           | U        | --method=form | U is discrete
          U=normal(mean=0,sd=1)        | U        | --method=fast | Choose from: active, auto,
          U=normal(mean=0,sd=1)        | U        | --samples=0   | --samples: It must be at least 1
          U=normal(mean=0,sd=1)        | U        | --period=50   | Write it like 50 year
          U=normal(mean=0,sd=1)        | U        | --threads=0   | --threads
          U=normal(mean=0,sd=1)        | U        | --sed=1       | Did you mean --seed
          """)
  void badInputNamesThePlaceAndTheCure(String variable, String g, String option, String expected) {
    Call call = solve(variable, g, option);
    assertEquals(2, call.exit(), call.err());
    assertTrue(call.err().contains(expected), call.err());
    assertFalse(call.err().contains("Exception"), call.err());
    assertEquals(1, call.json().objects("problems").size(), call.err());
  }

  @Test
  void aSavedProblemIsTheSameBytesAndRunsToTheSameAnswer(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("first.leeway");
    Data solved = solve(U, "2 - U", "--method=mc", "--seed=3", "--save=" + file).json();
    solve(U, "2 - U", "--method=mc", "--seed=3", "--save=" + folder.resolve("second"));
    assertArrayEquals(
        Files.readAllBytes(file), Files.readAllBytes(folder.resolve("second/study.leeway")));
    Data run = Call.of("run", file.toString(), "--json").json();
    assertEquals(solved.number("pf"), run.object("steps").object("Monte Carlo").number("pf"));
  }

  @Test
  void onlyATerminalGetsAProgressBar() {
    List<String> arguments = List.of("solve", "--var", U, "--limit-state", "2 - U");
    assertTrue(Call.of(arguments, true).err().contains("%  step 1 of 3: Variables"));
    assertEquals("", Call.of(arguments, false).err());
  }
}
