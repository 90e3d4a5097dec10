package org.leeway.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

/** The expected values were computed with SciPy, as the example's README says. */
class DistributionsExampleTest {
  @TempDir static Path folder;
  private static Data steps;

  @BeforeAll
  static void runOnce() {
    String study = Checkout.file("examples/choosing-distributions").toString();
    Call call =
        Call.of("run", study, "--json", "--out=" + folder, "--cache=" + folder.resolve("cache"));
    assertEquals(0, call.exit(), call.err());
    steps = call.json().object("steps");
  }

  @Test
  void theLawsAreThoseOfTheDataAndTheKnowledge() {
    assertEquals(
        "gumbel(location=148.599 MNm, scale=13.3937 MNm)",
        steps.object("Moment").text("distribution"));
    assertEquals("gamma(mean=390 MPa, sd=19.5 MPa)", steps.object("Strength").text("distribution"));
    assertEquals(0.12368238716e-3, steps.object("Thickness").number("bandwidth"), 1e-13);
    assertEquals(1.03, steps.object("Model error").number("mean"), 1e-8);
    double[] aic =
        steps.object("Moment").objects("fits").stream()
            .mapToDouble(fit -> fit.number("aic"))
            .toArray();
    assertEquals(9, aic.length);
    assertArrayEquals(Arrays.stream(aic).sorted().toArray(), aic);
  }

  @Test
  void solversAndPropagationUseThem() {
    Data sampled = steps.object("Monte Carlo");
    assertTrue(sampled.number("pf_lower") < 1.164e-4 && 1.164e-4 < sampled.number("pf_upper"));
    Data response = steps.object("Utilisation");
    assertEquals(0.54193, response.number("mean"), response.number("mean_error"));
    assertEquals(0.07956, response.number("sd"), response.number("sd_error"));
    Data quantile = response.objects("quantiles").get(6);
    assertEquals(0.99, quantile.number("fractile"));
    assertTrue(quantile.number("lower") < 0.768 && 0.768 < quantile.number("upper"));
    assertEquals(2000, steps.object("Law of the utilisation").object("sample").count("size"));
  }

  @Test
  void theReportShowsEachView() throws IOException {
    String report = Files.readString(folder.resolve("report.html"));
    for (String part :
        List.of(
            "To type for fy",
            "What is known",
            "Ranking",
            "Quantile plot",
            "Lower tail",
            "Bandwidth",
            "Convergence of the sd")) {
      assertTrue(report.contains(part), part);
    }
    assertFalse(report.contains("cannot be shown"));
  }
}
