package org.leeway.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leeway.engine.Plan;
import org.leeway.engine.RunOptions;
import org.leeway.model.io.ModelFiles;
import org.leeway.model.workflow.Study;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.report.ReportWriter;
import org.leeway.step.StepResult;
import org.leeway.testing.Checkout;
import org.osgi.framework.ServiceRegistration;

class ReportTest {
  @TempDir Path folder;

  private String report(TieRod rod) throws IOException {
    TieRod.service(ReportWriter.class).write(rod.plan(), rod.run(), folder);
    return Files.readString(folder.resolve(ReportWriter.FILE_NAME));
  }

  private static List<String> all(String regex, String html) {
    return Pattern.compile(regex).matcher(html).results().map(match -> match.group(1)).toList();
  }

  private static void assertHas(String html, String... parts) {
    for (String part : parts) {
      assertTrue(html.contains(part), part);
    }
  }

  private static String summary(String html) {
    return html.substring(html.indexOf("<h2 id=\"summary\""), html.indexOf("<h2 id=\"workflow\""));
  }

  @Test
  void itHasEveryChapterWithTheDiagramAndCharts() throws IOException {
    String html = report(TieRod.with());
    assertEquals(
        List.of("summary", "workflow", "inputs", "methods", "results", "warnings", "provenance"),
        all("<h2 id=\"(\\w+)\"", html));
    assertHas(summary(html), "Verdict: Target met", "Pf = 0.02275, beta = 2.000");
    assertHas(
        html,
        "class=\"diagram\"><svg",
        "aria-label=\"Importance factors\"",
        "normal(mean = load, sd = scatter)",
        "The first-order reliability method",
        "<td>Tolerance</td><td>1e-5</td>");
  }

  @Test
  void itNeedsNoScriptAndNothingBeyondItself() throws IOException {
    String html = report(TieRod.with());
    assertEquals(List.of(), all("(<script|<link|<img|<iframe|@import|\\ssrc=|\\son\\w+=)", html));
    List<String> ids = all("\\sid=\"([^\"]*)\"", html);
    assertEquals(ids.size(), Set.copyOf(ids).size());
    for (String target : all("(?:href=\"|url\\()([^\")]*)", html)) {
      assertTrue(target.startsWith("data:text/csv") || ids.contains(target.substring(1)), target);
    }
  }

  @Test
  void usersTextStaysTextInThePageAndInItsCsvFiles() throws IOException {
    String html = report(TieRod.with());
    assertHas(
        html, "&lt;script&gt;alert(&#39;note&#39;)", "=Storm &lt;b&gt; &amp; &quot;gust&quot;");
    assertFalse(html.contains("Storm <b>"));
    List<String> files =
        all("base64,([^\"]*)", html).stream()
            .map(text -> new String(Base64.getDecoder().decode(text), StandardCharsets.UTF_8))
            .toList();
    assertTrue(files.size() >= all("(<table)", html).size());
    assertHas(String.join("", files), "\"'=Storm <b> & \"\"gust\"\"\",0.1,", ",-0.");
    assertEquals(List.of(), all("(?m)((^|,)\"?=)", String.join("", files)));
  }

  @Test
  void theSummaryOwnsUpToOverridesAndMissingAnswers() throws IOException {
    String html =
        report(TieRod.with("Margin.formula", "1 + (R / S)^2", "Monte Carlo.samples", "1000"));
    assertHas(
        summary(html),
        "without an answer that stands",
        "not converged",
        "skipped",
        "Monte Carlo.samples = 1000");
    assertFalse(html.contains("Target met"));
  }

  @Test
  void stepsLeftOutOfARunAreListed() throws IOException {
    Plan part = TieRod.with().plan().upTo("form");
    assertHas(
        summary(report(new TieRod(part, part.run(RunOptions.defaults())))),
        "3 steps in this run, 7 left out",
        "<td>Verdict</td><td></td><td>not run</td>");
  }

  @Test
  void linkedTurbinesAndSitesAreListedWithTheHashesOfTheirFiles() throws Exception {
    Study study = TieRod.study();
    Path library =
        Checkout.file("tests/org.leeway.model.tests/src/org/leeway/model/samples/library");
    for (String name : List.of("oc3-spar.leeway", "north-sea.leeway")) {
      study
          .getLinkedModels()
          .add(ModelFiles.load(study.eResource().getResourceSet(), library.resolve(name)));
    }
    byte[] spar = Files.readAllBytes(library.resolve("oc3-spar.leeway"));
    assertHas(
        report(TieRod.of(study)),
        "Turbine: ",
        "Site: ",
        "<td>Draft</td><td>120 m</td>",
        "Tower › Cans",
        "Water depth",
        "<tr><td>Name</td><td>DLC 1.3</td>",
        HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(spar)));
  }

  @Test
  void aPlugInsViewThatThrowsSpoilsOnlyItsOwnSection() throws IOException {
    ResultView broken =
        new ResultView() {
          @Override
          public String label() {
            return "Broken";
          }

          @Override
          public Set<String> resultTypes() {
            return Set.of("org.leeway.form");
          }

          @Override
          public List<Section> sections(StepResult result) {
            throw new IllegalStateException("out of order");
          }
        };
    ServiceRegistration<ResultView> installed =
        TieRod.context().registerService(ResultView.class, broken, null);
    try {
      assertHas(
          report(TieRod.with()),
          "&quot;Broken&quot; cannot be shown",
          "out of order",
          "Design point");
    } finally {
      installed.unregister();
    }
  }
}
