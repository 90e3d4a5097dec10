package org.leeway.steps.chaos.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.chaos.ChaosFit;
import org.leeway.chaos.Expansion;
import org.leeway.ports.NamedFunction;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** Lays out the result of a polynomial chaos fit. */
final class ChaosResults {
  private ChaosResults() {}

  static StepResult.Builder of(
      NamedFunction function, ChaosFit fit, TrainingRows rows, ArgumentLaws laws) {
    Expansion expansion = fit.expansion();
    String unit = rows.response().unit().symbol();
    StepResult.Builder result =
        StepResult.builder("org.leeway.chaos")
            .figures(
                Figure.ofProbability("cv_error", "Cross-validation error"),
                new Figure("mean", "Mean", unit, false),
                new Figure("sd", "Standard deviation", unit, false));
    rows.remarks().forEach(result::warning);
    laws.doubts(expansion).forEach(result::warning);
    List<Data> indices = new ArrayList<>();
    if (laws.areOrthonormal()) {
      for (String name : rows.names()) {
        indices.add(
            Data.builder()
                .put("name", name)
                .put("first", expansion.firstIndex(indices.size()))
                .put("total", expansion.totalIndex(indices.size()))
                .build());
      }
    } else {
      result.warning(
          "Some arguments are correlated, conditional or constant, so the coefficients give no Sobol"
              + " indices, and the moments are sampled. For indices, wire the function into a"
              + " Sobol step.");
    }
    List<Data> terms =
        IntStream.range(0, expansion.size()).mapToObj(t -> term(expansion, t, rows)).toList();
    double[] moments = laws.moments(expansion);
    return result
        .headline(
            (expansion.size()
                + 1
                + " terms, error "
                + NumberText.of(fit.crossValidationError(), 2)))
        .data(
            Data.builder()
                .put("function", function.name())
                .putTexts("arguments", function.arguments())
                .put("response", rows.response().name())
                .put("unit", unit)
                .put("rows", rows.size())
                .put("candidates", fit.candidates())
                .put(
                    "degree",
                    terms.stream().mapToLong(term -> term.count("degree")).max().orElse(0))
                .put("loo_error", fit.leaveOneOutError())
                .put("cv_error", fit.crossValidationError())
                .put("mean", moments[0])
                .put("sd", moments[1])
                .putObjects("indices", indices)
                .put("constant", expansion.mean())
                .putObjects("terms", terms)
                .put("observed", rows.response().values())
                .put("predicted", fit.heldOutPredictions())
                .build());
  }

  private static Data term(Expansion expansion, int term, TrainingRows rows) {
    int[] degrees = expansion.degrees(term);
    List<String> factors = new ArrayList<>();
    for (int argument = 0; argument < degrees.length; argument++) {
      if (degrees[argument] > 0) {
        String name = rows.arguments().get(argument).name();
        factors.add(
            "P"
                + degrees[argument]
                + (expansion.isLogarithmic(argument) ? "(ln " : "(")
                + name
                + ")");
      }
    }
    return Data.builder()
        .put("name", String.join(" ", factors))
        .put("degree", Arrays.stream(degrees).sum())
        .put("coefficient", expansion.coefficient(term))
        .build();
  }
}
