package org.leeway.views.optimisation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** One design: the profile and masses of a turbine, or the constraints of an assessment. */
@Component
public final class DesignView implements ResultView {
  @Override
  public String label() {
    return "Design";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.turbine-design", "org.leeway.design-assessment");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    List<Section> sections = new ArrayList<>();
    if (data.has("objective")) {
      String objective = NumberText.of(data.number("objective"), Unit.parse(data.text("unit")));
      sections.add(
          KeyFigures.of("").with("Objective: " + data.text("objective_formula"), objective));
    }
    if (!data.objects("constraints").isEmpty()) {
      sections.add(Constraints.table("Constraints", data.objects("constraints"), List.of()));
    }
    if (data.has("parts")) {
      String frequencies =
          Arrays.stream(data.numbers("frequencies"))
              .mapToObj(each -> NumberText.of(each, 4))
              .collect(Collectors.joining(", "));
      sections.add(KeyFigures.of("").with("Bending frequencies (Hz)", frequencies));
      sections.addAll(Profiles.of(List.of(new Profiles.Named("Design", data))));
    }
    return sections;
  }
}
