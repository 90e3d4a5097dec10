package org.leeway.views.calibration.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.leeway.ports.EstimateResults;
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
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The design, reliability and alpha factors of each design case. */
@Component
public final class CasesView implements ResultView {
  @Override
  public String label() {
    return "Design cases";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(
        "org.leeway.implied-reliability", "org.leeway.calibration", "org.leeway.cost-benefit");
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    List<Data> cases = data.objects("cases");
    if (cases.isEmpty()) {
      return List.of();
    }
    String period = EstimateResults.periodText(data.number("reference_period"));
    List<Section> sections = new ArrayList<>(List.of(table(data, period)));
    if (cases.size() > 1) {
      sections.add(indices(data, period));
    }
    if (!data.has("parameters")) {
      sections.add(alphas(cases));
    }
    return sections;
  }

  private static Table table(Data data, String period) {
    Table.Builder table =
        Table.builder(
                "Design cases",
                "Case",
                "Weight",
                "Design",
                "Index in " + period,
                "Pf in " + period,
                "Period of its loads",
                "Index in that period")
            .note(
                "Each is designed to the limit, and solved by "
                    + data.text("method").toUpperCase(Locale.ROOT)
                    + ".");
    for (Data one : data.objects("cases")) {
      String design = NumberText.of(one.number("design"), Unit.parse(one.text("unit")));
      table.row(
          Cell.text(one.text("name")),
          Cell.number(one.number("weight")),
          Cell.text(one.text("variable") + " = " + design),
          Cell.index(one.number("beta")),
          Cell.probability(one.number("pf")),
          Cell.text(EstimateResults.periodText(one.number("own_period"))),
          Cell.index(one.number("own_beta")));
    }
    return table.build();
  }

  private static Chart indices(Data data, String period) {
    List<Data> cases = data.objects("cases");
    Chart chart =
        Chart.of(
            "Reliability of each case",
            Axis.categories("Case", cases.stream().map(one -> one.text("name")).toList()),
            Axis.linear("Reliability index in " + period, ""));
    List<Data> initial = data.objects("initial_cases");
    if (!initial.isEmpty()) {
      chart = chart.with(Series.bars("The study's factors", betas(initial)));
    }
    chart =
        chart.with(Series.bars(data.has("parameters") ? "Calibrated" : "Implied", betas(cases)));
    return data.has("target_beta")
        ? chart.withMarkAtY("", data.number("target_beta")).withNote("The line is the target.")
        : chart;
  }

  private static double[] betas(List<Data> cases) {
    return cases.stream().mapToDouble(one -> one.number("beta")).toArray();
  }

  private static Chart alphas(List<Data> cases) {
    List<String> names =
        cases.stream().flatMap(one -> one.object("alpha").keys().stream()).distinct().toList();
    Chart chart =
        Chart.of("Alpha factors", Axis.categories("Variable", names), Axis.linear("Alpha", ""))
            .withNote("Positive for a load, negative for a resistance. Their squares add up to 1.");
    for (Data one : cases) {
      double[] alphas = names.stream().mapToDouble(one.object("alpha")::number).toArray();
      chart = chart.with(Series.bars(one.text("name"), alphas));
    }
    return chart;
  }
}
