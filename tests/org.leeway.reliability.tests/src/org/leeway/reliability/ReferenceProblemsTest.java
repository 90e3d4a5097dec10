package org.leeway.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.leeway.parallel.Progress;
import org.leeway.parallel.Workers;
import org.leeway.reliability.Warning.Kind;
import org.leeway.testing.Shared;

class ReferenceProblemsTest {
  private static List<JsonObject> references() throws IOException {
    String json = Files.readString(Shared.file("reference/reliability-problems.json"));
    return JsonParser.parseString(json).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static ReliabilityProblem problem(JsonObject reference) {
    return Problems.of(
        reference.get("limit_state").getAsString(),
        reference.getAsJsonObject("variables").entrySet().stream()
            .map(variable -> variable.getKey() + "=" + variable.getValue().getAsString())
            .toArray(String[]::new));
  }

  @Test
  void matchesEveryIndexAndBreitungProbabilityWithAndWithoutGradients() throws IOException {
    for (JsonObject reference : references()) {
      if (reference.get("form_beta").isJsonNull()) {
        continue;
      }
      String name = reference.get("name").getAsString();
      JsonElement breitung = reference.get("sorm_breitung_pf");
      for (ReliabilityProblem problem : Problems.bothWays(problem(reference))) {
        SormResult result = Problems.sorm(problem);
        double beta = result.form().beta().orElse(Double.NaN);
        assertEquals(reference.get("form_beta").getAsDouble(), beta, 1e-5, name);
        if (breitung.isJsonNull()) {
          assertEquals(OptionalDouble.empty(), result.breitung(), name);
        } else {
          assertEquals(1, result.breitung().orElse(0) / breitung.getAsDouble(), 1e-3, name);
        }
      }
    }
  }

  @Test
  void anAnswerWithoutAWarningIsNearTheTruth() throws IOException {
    for (JsonObject reference : references()) {
      SormResult sorm = Problems.sorm(problem(reference));
      for (ReliabilityResult result : List.of(sorm, sorm.form())) {
        boolean doubted = Problems.kinds(result).stream().anyMatch(k -> k != Kind.MOSTLY_FAILING);
        if (result.pf().isPresent() && !doubted) {
          double ratio = result.pf().getAsDouble() / reference.get("pf").getAsDouble();
          assertEquals(0, Math.log(ratio), Math.log(1.5), reference.get("name").getAsString());
        }
      }
    }
  }

  @Test
  void samplingAgreesWithEveryProbabilityThatItCanReach() throws IOException {
    SamplingSettings settings = SamplingSettings.untilCov(0.1, 1_000_000);
    for (JsonObject reference : references()) {
      double pf = reference.get("pf").getAsDouble();
      if (pf > 2e-3) {
        ReliabilityProblem problem = problem(reference);
        for (SamplingResult result :
            List.of(
                MonteCarlo.solve(problem, settings, Workers.SERIAL, Progress.NONE),
                LatinHypercube.solve(problem, settings, Workers.SERIAL, Progress.NONE))) {
          double error = 4 * pf * result.cov().orElseThrow();
          assertEquals(pf, result.pf().orElseThrow(), error, reference.get("name").getAsString());
        }
      }
    }
  }
}
