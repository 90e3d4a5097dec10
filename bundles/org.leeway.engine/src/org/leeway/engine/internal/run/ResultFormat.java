package org.leeway.engine.internal.run;

import java.util.List;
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
    List<Data> figures =
        result.figures().stream()
            .map(
                figure ->
                    Data.builder()
                        .put("key", figure.key())
                        .put("label", figure.label())
                        .put("unit", figure.unit())
                        .put("probability", figure.probability())
                        .build())
            .toList();
    return Data.builder()
        .put("status", result.status().key())
        .put("message", result.message())
        .put("headline", result.headline())
        .putTexts("warnings", result.warnings())
        .putAll(result.data())
        .put("result_type", result.type())
        .putObjects("figures", figures)
        .build();
  }

  public static StepResult read(Data json) {
    StepResult.Builder result =
        StepResult.builder(json.text("result_type"))
            .status(Status.ofKey(json.text("status")), json.text("message"))
            .headline(json.text("headline"))
            .data(json.without(StepResult.RESERVED_KEYS));
    json.texts("warnings").forEach(result::warning);
    for (Data figure : json.objects("figures")) {
      result.figures(
          new Figure(
              figure.text("key"),
              figure.text("label"),
              figure.text("unit"),
              figure.flag("probability")));
    }
    return result.build();
  }
}
