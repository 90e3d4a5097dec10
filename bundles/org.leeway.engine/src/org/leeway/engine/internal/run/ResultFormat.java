package org.leeway.engine.internal.run;

import org.leeway.step.Figure;
import org.leeway.step.Status;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/**
 * The JSON of a step's result: its data, with the reserved keys beside it. Outputs are left out.
 */
public final class ResultFormat {
  private ResultFormat() {}

  public static Data write(StepResult result) {
    return Data.builder()
        .put("status", result.status().key())
        .put("message", result.message())
        .put("headline", result.headline())
        .putTexts("warnings", result.warnings())
        .putTexts("caveats", result.caveats())
        .putAll(result.data())
        .put("result_type", result.type())
        .putObjects("figures", result.figures().stream().map(Figure::toData).toList())
        .build();
  }

  public static StepResult read(Data json) {
    StepResult.Builder result =
        StepResult.builder(json.text("result_type"))
            .status(Status.ofKey(json.text("status")), json.text("message"))
            .headline(json.text("headline"))
            .data(json.without(StepResult.RESERVED_KEYS));
    json.texts("warnings").forEach(result::warning);
    json.texts("caveats").forEach(result::caveat);
    json.objects("figures").forEach(figure -> result.figures(Figure.fromData(figure)));
    return result.build();
  }
}
