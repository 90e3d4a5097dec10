package org.leeway.views.calibration.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.Figure;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** The calibrated factors, and how the measure of fit or the costs vary about them. */
@Component
public final class FactorsView implements ResultView {
  private static final String OTHERS = "Any other factors are at their optimum.";

  @Override
  public String label() {
    return "Partial factors";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.calibration", "org.leeway.cost-benefit");
  }

  @Override
  public int rank() {
    return 10;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    List<Data> factors = data.objects("parameters");
    List<Section> sections = new ArrayList<>();
    if (data.has("mean_beta")) {
      KeyFigures figures = KeyFigures.of("");
      for (Figure figure : result.figures()) {
        String value = Cell.of(figure, data.number(figure.key())).text();
        figures = figures.with(Table.heading(figure.label(), figure.unit()), value);
      }
      sections.add(figures);
    }
    List<Data> curves = data.objects("curves");
    for (int index = 0; index < curves.size(); index++) {
      Data curve = curves.get(index);
      sections.add(
          data.has("life")
              ? costs(factors.get(index), curve)
              : penalty(factors.get(index), curve, data));
    }
    if (data.flag("loses_benefit") && curves.size() == 1) {
      sections.add(benefit(curves.get(0), data));
    }
    return sections;
  }

  private static Chart penalty(Data factor, Data curve, Data data) {
    Axis penalty = Axis.logarithmic("Mean " + data.text("penalty_function") + " penalty", "");
    return along(factor, "Penalty", penalty)
        .with(Series.markedLine("Penalty", values(factor, curve), curve.numbers("penalty")));
  }

  private static Chart costs(Data factor, Data curve) {
    double[] outlay = curve.numbers("outlay");
    double[] risk = curve.numbers("risk");
    double[] total = new double[outlay.length];
    Arrays.setAll(total, point -> outlay[point] + risk[point]);
    double[] values = values(factor, curve);
    return along(factor, "Costs", Axis.linear("Cost", ""))
        .with(Series.markedLine("Total", values, total))
        .with(Series.line("Construction and repair", values, outlay))
        .with(Series.line("Expected loss from failure", values, risk));
  }

  private static Chart benefit(Data curve, Data data) {
    Chart chart =
        Chart.of(
                "Expected benefit against reliability",
                Axis.linear("Mean reliability index", ""),
                Axis.linear("Expected net benefit", ""))
            .with(
                Series.markedLine(
                    "Net benefit", curve.numbers("mean_beta"), curve.numbers("net_benefit")));
    return data.has("mean_beta") ? chart.withMarkAtX("Optimum", data.number("mean_beta")) : chart;
  }

  private static Chart along(Data factor, String what, Axis y) {
    Unit unit = Unit.parse(factor.text("unit"));
    String name = factor.text("name");
    Chart chart =
        Chart.of(what + " against " + name, Axis.linear(name, unit.symbol()), y)
            .withMarkAtX("In the study", unit.fromSi(factor.number("initial")))
            .withNote(OTHERS);
    return factor.has("optimal")
        ? chart.withMarkAtX("Optimum", unit.fromSi(factor.number("optimal")))
        : chart;
  }

  private static double[] values(Data factor, Data curve) {
    return Arrays.stream(curve.numbers("values"))
        .map(Unit.parse(factor.text("unit"))::fromSi)
        .toArray();
  }
}
