package org.leeway.views.form.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.leeway.presentation.Cell;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Table;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** SORM's three formulas beside FORM, and the curvatures behind them. */
@Component
public final class CorrectionView implements ResultView {

  @Override
  public String label() {
    return "Second-order corrections";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.sorm");
  }

  @Override
  public int rank() {
    return 55;
  }

  @Override
  public List<Section> sections(StepResult result) {

    Data data = result.data();
    double[] curvatures = data.numbers("curvatures");
    if (curvatures.length == 0) {
      return List.of();
    }
    Table.Builder formulas =
        Table.builder(label(), "Formula", "Pf", "Ratio to FORM")
            .note("If the three formulas disagree, the limit state bends too much for them.");
    for (String name : List.of("FORM", "Breitung", "Hohenbichler", "Tvedt")) {
      double pf = data.number(name.equals("FORM") ? "form_pf" : name.toLowerCase(Locale.ROOT));
      formulas.row(Cell.text(name), Cell.probability(pf), Cell.index(pf / data.number("form_pf")));
    }
    Table.Builder bends =
        Table.builder("Principal curvatures", "No.", "Curvature")
            .note("In standard normal space. A positive one lowers the probability.");
    for (int index = 0; index < curvatures.length; index++) {
      bends.row(Cell.count(index + 1), Cell.index(curvatures[index]));
    }
    return List.of(formulas.build(), bends.build());
  }
}
