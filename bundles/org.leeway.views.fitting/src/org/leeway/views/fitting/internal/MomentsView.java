package org.leeway.views.fitting.internal;

import java.util.List;
import java.util.Set;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The moments of a propagated formula. */
@Component
public final class MomentsView implements ResultView {
  @Override
  public String label() {
    return "Moments";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(Shown.PROPAGATION);
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Shown shown = Shown.of(result);
    Data data = result.data();
    return List.of(
        KeyFigures.of("")
            .with("Mean, with 95 % interval", withError(shown, "mean"))
            .with("SD, with 95 % interval", withError(shown, "sd"))
            .with("CoV", shown.cov())
            .with("Skewness", NumberText.of(data.number("skewness"), 3))
            .with("Kurtosis", NumberText.of(data.number("kurtosis"), 3))
            .with("Samples", String.valueOf(data.count("samples"))),
        Paragraph.ofCode("", shown.name() + " = " + data.text("formula")));
  }

  private static String withError(Shown shown, String key) {
    Unit unit = shown.unit();
    return (NumberText.of(unit.fromSi(shown.data().number(key)), 5)
            + " ± "
            + (NumberText.of(unit.fromSi(shown.data().number(key + "_error")), 2) + " " + unit))
        .strip();
  }
}
