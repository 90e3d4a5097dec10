package org.leeway.views.effects.internal;

import java.util.List;
import java.util.Set;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** What a reduction will compute; its values are in the table of the step that has the runs. */
@Component
public final class ReductionView implements ResultView {
  @Override
  public String label() {
    return "Reduction";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.reduction");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    return List.of(
        Paragraph.of(
            "",
            data.text("method") + ". It reads " + String.join(", ", data.texts("channels")) + "."));
  }
}
