package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.model.io.ModelFiles;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

/** The stress is a product of powers of lognormal variables, so all has a closed form. */
class SensitivityExampleTest {
  private static final double[] COVS = {0.12, 0.1, 0.03, 0.15, 0.02};
  private static final double[] POWERS = {2, 1, 1, 1, -1};

  /** For each factor of the stress, its mean square over its squared mean. */
  private static final double[] SPREADS =
      IntStream.range(0, 5)
          .mapToDouble(i -> Math.pow(1 + COVS[i] * COVS[i], POWERS[i] * POWERS[i]))
          .toArray();

  private static final double SPREAD = Arrays.stream(SPREADS).reduce(1, (a, b) -> a * b);
  private static final double MEAN =
      1.5
          * 0.5
          * 1.225
          * 0.8
          * 12469
          * 11.4
          * 11.4
          * 1.0144
          * 110
          * 1.0004
          / (Math.PI * 36 * 0.06 / 4);

  @TempDir static Path folder;
  private static Data steps;

  private static Data run(String... more) {
    String study = Checkout.file("examples/sensitivity").toString();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "run", study, "--json", "--out=" + folder, "--cache=" + folder.resolve("cache")));
    arguments.addAll(List.of(more));
    Call call = Call.of(arguments, false);
    assertEquals(0, call.exit(), call.err());
    return call.json().object("steps");
  }

  @BeforeAll
  static void runOnce() {
    steps = run();
  }

  private static double[] numbers(String step, String rows, String key) {
    return steps.object(step).objects(rows).stream().mapToDouble(row -> row.number(key)).toArray();
  }

  @Test
  void theChaosHasTheMomentsAndIndicesOfTheStress() {
    assertEquals(MEAN, steps.object("Polynomial chaos").number("mean"), 1e-3 * MEAN);
    assertEquals(
        MEAN * Math.sqrt(SPREAD - 1), steps.object("Polynomial chaos").number("sd"), 1e-3 * MEAN);
    assertArrayEquals(
        Arrays.stream(SPREADS).map(own -> (SPREAD - SPREAD / own) / (SPREAD - 1)).toArray(),
        numbers("Polynomial chaos", "indices", "total"),
        1e-3);
  }

  @Test
  void theStrengthSharesTheVarianceOfTheMargin() {
    double strength = Math.pow(0.07 * 355e6, 2);
    double all = strength + MEAN * MEAN * (SPREAD - 1);
    double[] first = numbers("Sobol indices", "indices", "first");
    assertEquals(MEAN * MEAN * (SPREADS[0] - 1) / all, first[0], 0.005);
    assertEquals(strength / all, first[5], 0.005);
  }

  @Test
  void theScreeningsSeeThePowers() {
    assertArrayEquals(
        IntStream.range(0, 5).mapToDouble(i -> Math.sqrt(SPREADS[i] - 1) / COVS[i]).toArray(),
        numbers("CoV ratio", "ratios", "ratio"),
        0.01);
    assertArrayEquals(
        Arrays.stream(POWERS).map(Math::signum).toArray(),
        Arrays.stream(numbers("Morris", "effects", "mu")).map(Math::signum).toArray());
  }

  @Test
  void theFileIsAsTheEditorWritesIt() throws IOException {
    Path file = Checkout.file("examples/sensitivity/study.leeway");
    byte[] saved = ModelFiles.toBytes(ModelFiles.loadStudy(file).eResource());
    assertEquals(new String(saved, StandardCharsets.UTF_8), Files.readString(file));
  }

  @Test
  void theStoredExpansionGivesTheSameDigits() throws IOException {
    Data again = run("--set", "Sobol indices.max-samples=1e6");
    assertTrue(again.object("Polynomial chaos").object("provenance").flag("reused"));
    assertFalse(again.object("Sobol indices").object("provenance").flag("reused"));
    assertEquals(
        steps.object("Sobol indices").objects("indices"),
        again.object("Sobol indices").objects("indices"));
    assertTrue(again.object("Sobol indices").texts("warnings").toString().contains("outside"));
    assertFalse(Files.readString(folder.resolve("report.html")).contains("cannot be shown"));
  }
}
