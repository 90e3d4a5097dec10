package org.leeway.views.kriging.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** A function's bias and scatter, and whether a lognormal factor describes them. */
@Component
public final class ModelUncertaintyView implements ResultView {
  @Override
  public String label() {
    return "Model uncertainty";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.model-uncertainty");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    Shown response = Shown.response(data);
    String call = data.text("function") + "(" + String.join(", ", data.texts("arguments")) + ")";
    return List.of(
        KeyFigures.of("")
            .with("Bias", NumberText.of(data.number("bias"), 5))
            .with("CoV", NumberText.of(data.number("cov"), 3))
            .with("NRMSE", NumberText.of(data.number("nrmse"), 3))
            .with("R²", NumberText.of(data.number("r2")))
            .with("Test points", String.valueOf(data.count("points"))),
        Paragraph.ofCode("In the limit state", data.text("variable") + " * " + call),
        response
            .parityChart()
            .with(response.points("Test points", data.object("test")))
            .with(response.line("Bias times prediction", data.number("bias"), data.object("test"))),
        probabilityPlot(data.object("probability_plot"), data.number("log_sd")));
  }

  private static Chart probabilityPlot(Data plot, double deviation) {
    double[] quantiles = plot.numbers("normal_quantile");
    double[] logs = plot.numbers("log_error");
    double mean = Arrays.stream(logs).average().orElse(0);
    double[] fitted = Arrays.stream(quantiles).map(u -> mean + deviation * u).toArray();
    return Chart.of(
            "Probability plot of the error",
            Axis.linear("Standard normal quantile", ""),
            Axis.linear("Logarithm of the error", ""))
        .with(Series.points("Test points", quantiles, logs))
        .with(Series.line("Lognormal", quantiles, fitted))
        .withNote(
            "Ends that are steeper than the line mean more large errors than the variable has.");
  }
}
