package org.leeway.product.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.product.Product;
import org.leeway.product.Product.Outcome;
import org.leeway.step.data.Data;
import org.leeway.testing.Checkout;

/** Builds docs/example-plugin outside the checkout, and uses it in the packaged product. */
class ExamplePluginTest {
  private static final Path OUR_SITE = Checkout.file("releng/org.leeway.product/target/repository");
  private static final String STEP = "com.example.mean-value";
  private static final String VIEW = "Shares of the variance";

  @TempDir static Path shared;
  private static Path example;
  private static Path site;
  private static Installation installed;

  @TempDir Path folder;

  @BeforeAll
  static void buildAndInstallThroughP2() throws Exception {
    example = Installation.copy(Checkout.file("docs/example-plugin"), shared.resolve("example"));
    String maven = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    Outcome build =
        Product.run(
            example,
            Map.of("MAVEN_OPTS", Installation.QUICK_START),
            List.of(
                Path.of(System.getProperty("leeway.maven"), "bin", maven).toString(),
                "-B",
                "-q",
                "-Dmaven.repo.local=" + System.getProperty("leeway.maven.repository"),
                "-Dleeway.site=" + OUR_SITE.toUri(),
                "package"));
    assertEquals(0, build.exit(), build.out() + build.err());
    site = example.resolve("site/target/repository");
    installed = Installation.copyTo(shared.resolve("product"));
    installed.install(site, "com.example.leeway.feature");
  }

  @Test
  void stepIsListedAndBringsTheSimulationStep() throws Exception {
    Outcome steps = installed.leeway(0, "steps");
    assertContains(steps.out(), STEP, "org.leeway.simulation");
    assertEquals("", steps.err());
  }

  @Test
  void studyRunsAndItsReportHasTheView() throws Exception {
    Path study = study();
    Data steps = installed.leeway(0, "run", study.toString(), "--json").json().object("steps");
    // (350 - 200) / hypot(30, 40)
    assertEquals(3, steps.object("Mean value").number("beta"), 1e-9);
    assertContains(Files.readString(study.resolve("results/report.html")), VIEW, "TwrBsMyt");

    // Four standard errors of the mean of six 600 s series with a correlation time of 10 s.
    Data wind = steps.object("Loads").object("channels").object("Wind1VelX");
    assertEquals(10, wind.number("mean"), 4 * Math.sqrt(2.0 * 10 / 3600));

    Outcome seat =
        installed.leeway(
            0, "run", study.toString(), "--json", "--no-cache", "--executor", "one-seat");
    assertContains(seat.err(), "one-seat: seed 1 done", "one-seat: seed 6 done");
    assertEquals(
        steps.object("Loads").without(List.of("provenance")),
        seat.json().object("steps").object("Loads").without(List.of("provenance")));
  }

  @Test
  void simulatorTakesTheTurbineAndTheSite() throws Exception {
    Data steps =
        installed
            .leeway(0, "run", study().toString(), "--json", "--set", "TI=0")
            .json()
            .object("steps");
    double moment = 0.5 * 1.225 * Math.PI * 63 * 63 * 0.75 * 10 * 10 * (90 - 10);
    Data base = steps.object("Loads").object("channels").object("TwrBsMyt");
    assertEquals(moment, base.number("mean_max"), 1e-12 * moment);
  }

  @Test
  void solveTakesItsMethodAndItsDistribution() throws Exception {
    assertEquals(12 / (Math.PI / Math.sqrt(3)), solve(STEP).number("beta"), 1e-6);
    // FORM is exact for one variable.
    assertEquals(1, solve("form").number("pf") * (1 + Math.exp(12)), 1e-4);
  }

  @Test
  void statsReadsItsFiles() throws Exception {
    Data answer = installed.leeway(0, "stats", gauge(), "--json").json();
    Data moment = answer.object("channels").object("Moment");
    assertEquals(4, answer.count("rows"));
    assertEquals("kN-m", moment.text("unit"));
    assertEquals(
        List.of(5.0, 2.0, 9.0),
        List.of(moment.number("mean"), moment.number("min"), moment.number("max")));
    assertEquals(Math.sqrt(26.0 / 3), moment.number("sd"), 1e-14);
  }

  @Test
  void jarInDropinsWorksUntilItIsRemoved() throws Exception {
    Installation product = Installation.copyTo(folder.resolve("product"));
    Path jar = product.dropIn(Installation.starting(site.resolve("plugins"), "com.example."));
    String study = study().toString();
    Data steps = product.leeway(0, "run", study, "--json").json().object("steps");
    assertEquals(3, steps.object("Mean value").number("beta"), 1e-9);

    Files.delete(jar);
    assertContains(product.leeway(2, "run", study).err(), STEP, "logistic", "thrust-disc");
    assertContains(product.leeway(2, "stats", gauge()).err(), "No installed reader knows");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
  void windowHasTheStepInItsPaletteAndShowsTheView() throws Exception {
    String shown = installed.window(study(), "mean-value");
    assertContains(shown, "tree: Solvers > Mean-value method", "tree: Loads > Simulation");
    assertContains(shown, "chart: " + VIEW, "text: Cornell index");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
  void windowWithoutThePluginNamesWhatIsMissingAndSavesItAll() throws Exception {
    Path file = study().resolve("study.leeway");
    String before = Files.readString(file);
    String shown = Installation.copyTo(folder.resolve("product")).window(file, "mean-value");
    assertContains(shown, STEP, "'logistic'", "\"thrust-disc\"", "tree: Solvers > FORM");
    assertFalse(shown.contains("Mean-value method"), shown);
    assertEquals(before.replace("\"Example plug-in\"", "\"Edited\""), Files.readString(file));
  }

  @Test
  void sdkInstallsWithSourcesAndJavadoc() throws Exception {
    Installation product = Installation.copyTo(folder.resolve("product"));
    product.install(OUR_SITE, "org.leeway.sdk.feature");
    for (String type :
        List.of(
            "step/StepType",
            "presentation/ResultView",
            "probability/DistributionFamily",
            "series/SeriesReader",
            "simulation/Simulator",
            "step/jobs/JobExecutor")) {
      Path page = product.home().resolve("sdk/javadoc/org/leeway/" + type + ".html");
      assertContains(Files.readString(page), "OSGi service");
      String bundle = "org.leeway." + type.split("/")[0] + ".source_";
      Path jar = Installation.starting(product.home().resolve("plugins"), bundle);
      try (ZipFile sources = new ZipFile(jar.toFile())) {
        assertNotNull(sources.getEntry("org/leeway/" + type + ".java"), type);
      }
    }
  }

  private static Data solve(String method) throws Exception {
    String variable = "X=logistic(location=0,scale=1)";
    return installed
        .leeway(
            0, "solve", "--var", variable, "--limit-state", "12 - X", "--method", method, "--json")
        .json();
  }

  private Path study() throws IOException {
    return Installation.copy(example.resolve("study"), folder.resolve("study"));
  }

  private static String gauge() {
    return example.resolve("study/tower.gauge").toString();
  }

  private static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> part + " is not in:\n" + text);
    }
  }
}
