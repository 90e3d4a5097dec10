package org.leeway.views.site.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** A fitted site model against its record: each upper tail, each dependence, and the sectors. */
@Component
public final class FitPlotsView implements ResultView {
  @Override
  public String label() {
    return "Model and record";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(SiteModelView.TYPE);
  }

  @Override
  public int rank() {
    return 30;
  }

  @Override
  public List<Section> sections(StepResult result) {
    List<Shown> tails = result.data().objects("tails").stream().map(Shown::of).toList();
    List<Shown> bySector =
        tails.stream().filter(tail -> !tail.data().text("sector").isEmpty()).toList();
    List<Section> sections = new ArrayList<>();
    tails.stream()
        .filter(tail -> tail.data().text("sector").isEmpty())
        .forEach(tail -> sections.add(tail(tail)));
    result.data().objects("dependences").forEach(each -> sections.add(dependence(Shown.of(each))));
    if (!bySector.isEmpty()) {
      sections.add(largest(bySector));
      bySector.stream()
          .filter(tail -> tail.name().equals(tails.get(0).name()))
          .forEach(tail -> sections.add(tail(tail)));
    }
    return sections;
  }

  private static Chart tail(Shown tail) {
    String sector = tail.data().text("sector");
    double[] exceedance = tail.data().numbers("exceedance");
    return Chart.of(
            "Upper tail of " + tail.name() + (sector.isEmpty() ? "" : " in sector " + sector),
            tail.axis(),
            Axis.logarithmic("Probability of a larger value", "").between(Double.NaN, 1))
        .with(Series.points("Record", tail.values("observed"), exceedance))
        .with(Series.line("Model", tail.values("fitted"), exceedance))
        .withNote("The last points often come from one storm, and so stray together.");
  }

  private static Chart dependence(Shown variable) {
    Shown given = Shown.of(variable.data().object("given"));
    List<Data> fractiles = variable.data().objects("fractiles");
    double[] x = given.values("values");
    return Chart.of(variable.name() + " given " + given.name(), given.axis(), variable.axis())
        .with(
            Series.line("Model's median", x, variable.values(fractiles.get(1), "fitted"))
                .withBand(
                    "Model's 5 to 95 %",
                    variable.values(fractiles.get(0), "fitted"),
                    variable.values(fractiles.get(2), "fitted")))
        .with(Series.points("Record's median", x, variable.values(fractiles.get(1), "observed")))
        .with(
            Series.points(
                "Record's 5 and 95 %",
                DoubleStream.concat(Arrays.stream(x), Arrays.stream(x)).toArray(),
                Stream.of(0, 2)
                    .flatMapToDouble(
                        f -> Arrays.stream(variable.values(fractiles.get(f), "observed")))
                    .toArray()))
        .withNote("In bins of " + given.name() + ", over all sectors.");
  }

  private static Table largest(List<Shown> tails) {
    Table.Builder table =
        Table.builder(
                "Largest values by sector",
                "Variable",
                "Sector",
                "Record",
                "Model",
                "States expected above")
            .note(
                "The model's value has the same fractile as the record's largest. It should expect about one state above that.");
    for (Shown tail : tails) {
      int last = tail.values("observed").length - 1;
      table.row(
          Cell.text(tail.heading()),
          Cell.text(tail.data().text("sector")),
          Cell.number(tail.values("observed")[last]),
          Cell.number(tail.values("fitted")[last]),
          Cell.number(
              tail.data().number("expected_above"),
              NumberText.of(tail.data().number("expected_above"), 2)));
    }
    return table.build();
  }
}
