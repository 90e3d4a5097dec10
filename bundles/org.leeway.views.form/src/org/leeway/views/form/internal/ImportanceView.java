package org.leeway.views.form.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Which variables the uncertainty comes from. */
@Component
public final class ImportanceView implements ResultView {
  private static final int MOST_BARS = 15;

  @Override
  public String label() {
    return "Importance factors";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.form", "org.leeway.sorm");
  }

  @Override
  public int rank() {
    return 30;
  }

  @Override
  public List<Section> sections(StepResult result) {

    List<Data> variables =
        result.data().objects("variables").stream()
            .sorted(Comparator.comparingDouble(ImportanceView::percent).reversed())
            .toList();
    if (variables.isEmpty()) {
      return List.of();
    }
    List<String> names =
        new ArrayList<>(variables.stream().map(each -> each.text("name")).toList());
    double[] shares = variables.stream().mapToDouble(ImportanceView::percent).toArray();
    if (shares.length > MOST_BARS) {
      int last = MOST_BARS - 1;
      shares[last] = Arrays.stream(shares).skip(last).sum();
      names.set(last, shares.length - last + " others");
    }
    int bars = Math.min(shares.length, MOST_BARS);
    return List.of(
        Chart.of(
                label(),
                Axis.categories("Variable", names.subList(0, bars)),
                Axis.linear("Importance", "%"))
            .with(Series.bars("Importance", Arrays.copyOf(shares, bars)))
            .withNote("Shares of the uncertainty: α² for independent variables."));
  }

  /** The result holds the signed component of a unit vector. */
  static double percent(Data variable) {
    return 100 * variable.number("importance") * variable.number("importance");
  }
}
