package org.leeway.rare;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.leeway.formula.Formula;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.reliability.ReliabilityProblem;
import org.leeway.testing.Shared;

/** A problem with an answer that was computed by other means. */
record Case(String name, ReliabilityProblem problem, double pf) {
  /** The 22 published problems; the test is skipped if they are absent. */
  static List<Case> reference() throws IOException {
    return parse(Files.readString(Shared.file("reference/reliability-problems.json")));
  }

  /** The problems of make_problems.py. */
  static List<Case> hard() throws IOException {
    try (var in = Case.class.getResourceAsStream("hard-problems.json")) {
      return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  static Case hard(String name) throws IOException {
    return hard().stream().filter(each -> each.name.equals(name)).findFirst().orElseThrow();
  }

  /** A limit state of the standard normal variables x1 to xn. */
  static ReliabilityProblem standard(int count, String g) {
    JointDistribution.Builder joint = JointDistribution.builder(Families.builtIn());
    for (int i = 1; i <= count; i++) {
      joint.variable("x" + i, DistributionSpec.parse("normal(mean=0,sd=1)"));
    }
    return ReliabilityProblem.of(joint.build(), Formula.parse(g));
  }

  static List<Case> parse(String json) {
    List<Case> cases = new ArrayList<>();
    for (JsonElement element : JsonParser.parseString(json).getAsJsonArray()) {
      JsonObject given = element.getAsJsonObject();
      JointDistribution.Builder joint = JointDistribution.builder(Families.builtIn());
      given
          .getAsJsonObject("variables")
          .asMap()
          .forEach((name, law) -> joint.variable(name, DistributionSpec.parse(law.getAsString())));
      if (given.has("correlations")) {
        for (JsonElement row : given.getAsJsonArray("correlations")) {
          List<JsonElement> pair = row.getAsJsonArray().asList();
          joint.correlation(
              pair.get(0).getAsString(), pair.get(1).getAsString(), pair.get(2).getAsDouble());
        }
      }
      Formula g = Formula.parse(given.get("limit_state").getAsString());
      cases.add(
          new Case(
              given.get("name").getAsString(),
              ReliabilityProblem.of(joint.build(), g),
              given.get("pf").getAsDouble()));
    }
    return cases;
  }

  @Override
  public String toString() {
    return name;
  }
}
