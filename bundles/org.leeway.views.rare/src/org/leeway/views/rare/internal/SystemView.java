package org.leeway.views.rare.internal;

import java.util.List;
import java.util.Set;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.StepResult;
import org.osgi.service.component.annotations.Component;

/** The parts of a system, and when it fails. */
@Component
public final class SystemView implements ResultView {

  @Override
  public String label() {
    return "System";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.system");
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<Section> sections(StepResult result) {
    String rule =
        result.data().text("kind").equals("series")
            ? "A series system: it fails when any of these parts fails."
            : "A parallel system: it fails when all of these parts fail.";
    Table.Builder parts = Table.builder("Parts", "Step");
    result.data().texts("parts").forEach(parts::textRow);
    return List.of(Paragraph.of("", rule), parts.build());
  }
}
