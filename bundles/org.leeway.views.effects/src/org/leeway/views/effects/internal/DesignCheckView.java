package org.leeway.views.effects.internal;

import java.util.List;
import java.util.Set;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** The very formulas that a design check computes. */
@Component
public final class DesignCheckView implements ResultView {
  @Override
  public String label() {
    return "Design check";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.design-check");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    return List.of(
        Paragraph.of(
            data.text("signature"),
            (data.text("meaning")
                    + ". It is the last line below, in SI units, and has a value where ")
                + (data.text("domain") + ".")),
        Paragraph.ofCode("", String.join("\n", data.texts("terms"))));
  }
}
