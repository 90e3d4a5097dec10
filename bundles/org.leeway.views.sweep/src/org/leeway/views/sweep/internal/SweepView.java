package org.leeway.views.sweep.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** A curve and a table for each figure of a sweep. Only answers that stand are joined up. */
@Component
public final class SweepView implements ResultView {

  @Override
  public String label() {
    return "Sweep curves";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.sweep");
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {

    Data data = result.data();
    if (data.numbers("values").length == 0) {
      return List.of();
    }
    Sweep sweep = new Sweep(data);
    List<Section> sections = new ArrayList<>();
    data.objects("columns").forEach(column -> sections.add(sweep.chart(column)));
    sections.addAll(sweep.tables());
    Table lacking = sweep.lacking();
    if (!lacking.rows().isEmpty()) {
      sections.add(lacking);
    }
    return sections;
  }
}
