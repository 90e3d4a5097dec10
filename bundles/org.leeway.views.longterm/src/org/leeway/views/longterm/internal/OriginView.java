package org.leeway.views.longterm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Level;
import org.leeway.presentation.Notice;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** Where in the environment failure comes from, and whether a contour would find it. */
@Component
public final class OriginView implements ResultView {
  @Override
  public String label() {
    return "Origin";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(Shown.SEQUENTIAL, Shown.NEURAL);
  }

  @Override
  public int rank() {
    return 20;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    if (!data.has("origin")) {
      return List.of();
    }
    Data origin = data.object("origin");
    String what = data.has("pf_upper") ? "Failure" : "The " + Shown.returnValueLabel(data);
    String contour = NumberText.of(data.number("return_years")) + "-year contour";
    double inside = origin.number("inside_contour");
    List<Section> sections = new ArrayList<>();
    sections.add(
        Notice.of(
            inside > 0.5 ? Level.CAUTION : Level.NEUTRAL,
            what + " comes mostly from " + (inside > 0.5 ? "inside" : "beyond") + " the " + contour,
            (Shown.percent(inside)
                    + " of it comes from inside. A typical such state exceeds "
                    + Shown.response(data).text(origin.number("level")))
                + (" with a chance of "
                    + NumberText.of(origin.number("typical_exceedance"), 1)
                    + ".")
                + (inside > 0.5
                    ? " The median response on the contour is too low for design."
                    : "")));
    List<Data> variables = origin.objects("variables");
    for (int axis = 1; axis < variables.size(); axis++) {
      sections.add(map(data, axis, what, contour));
    }
    sections.add(
        Chart.of(
                "How rare the states are",
                Axis.linear("Distance in standard normal space", ""),
                Axis.linear("Share", "%"))
            .with(
                Series.histogram(
                    what,
                    origin.numbers("radius_edges"),
                    Arrays.stream(origin.numbers("radius_shares"))
                        .map(share -> 100 * share)
                        .toArray()))
            .withMarkAtX(contour, origin.number("contour_radius")));
    sections.add(summary(origin));
    return sections;
  }

  private static Chart map(Data data, int axis, String what, String contour) {
    Data across = data.object("origin").objects("variables").get(0);
    Data up = data.object("origin").objects("variables").get(axis);
    Shown x = Shown.variable(across);
    Shown y = Shown.variable(up);
    Chart chart =
        Chart.of("Origin by " + x.name() + " and " + y.name(), x.axis(), y.axis())
            .with(
                Series.points(
                    what + " comes from here",
                    x.values(across.numbers("values")),
                    y.values(up.numbers("values"))));
    for (boolean initial : new boolean[] {true, false}) {
      List<double[]> states =
          data.objects("states").stream()
              .filter(state -> state.count("round") == 0 == initial)
              .map(state -> state.numbers("values"))
              .toList();
      if (!states.isEmpty()) {
        chart =
            chart.with(
                Series.points(
                    initial ? "Initial states" : "Added states",
                    x.values(states.stream().mapToDouble(state -> state[0]).toArray()),
                    y.values(states.stream().mapToDouble(state -> state[axis]).toArray())));
      }
    }
    return across.numbers("contour").length == 0
        ? chart
        : chart.with(
            Series.line(
                contour, x.values(across.numbers("contour")), y.values(up.numbers("contour"))));
  }

  private static Table summary(Data origin) {
    Table.Builder table = Table.builder("Where it comes from", "What", "Value");
    origin
        .objects("variables")
        .forEach(
            variable ->
                table.textRow(
                    "Median " + variable.text("name"),
                    Shown.variable(variable).text(variable.number("median"))));
    for (String kind : List.of("regime", "sector")) {
      List<Data> parts = origin.objects(kind + "s");
      if (parts.size() > 1) {
        parts.forEach(
            part ->
                table.textRow(
                    "Share of the " + kind + " " + part.text("name"),
                    Shown.percent(part.number("share"))));
      }
    }
    return table.build();
  }
}
