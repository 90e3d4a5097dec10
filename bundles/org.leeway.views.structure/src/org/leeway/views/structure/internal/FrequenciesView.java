package org.leeway.views.structure.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.KeyFigures;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.NumberText;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/** A turbine's modes: a table, a Campbell diagram and their shapes. */
@Component
public final class FrequenciesView implements ResultView {
  @Override
  public String label() {
    return "Natural frequencies";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of("org.leeway.natural-frequencies");
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    List<Section> sections = new ArrayList<>(List.of(figures(data), modes(data)));
    if (data.object("rotor").has("rated")) {
      sections.add(campbell(data));
    }
    sections.add(shapes(data));
    sections.add(masses(data));
    if (!data.texts("arguments").isEmpty()) {
      String arguments = "(" + String.join(", ", data.texts("arguments")) + ")";
      sections.add(
          Paragraph.ofCode(
              "In formulas",
              data.texts("functions").stream()
                  .map(name -> name + arguments)
                  .collect(Collectors.joining("\n"))));
    }
    return sections;
  }

  private static KeyFigures figures(Data data) {
    KeyFigures figures =
        KeyFigures.of("")
            .with("Fore-aft", NumberText.of(data.number("fore_aft"), 4) + " Hz")
            .with("Side-side", NumberText.of(data.number("side_side"), 4) + " Hz");
    if (data.has("separation")) {
      figures =
          figures.with(
              "Least separation", NumberText.of(100 * data.number("separation"), 3) + " %");
    }
    if (data.has("pitch")) {
      figures = figures.with("Pitch period", NumberText.of(1 / data.number("pitch"), 3) + " s");
    }
    return figures.with("Steel", NumberText.of(data.number("steel_mass") / 1e3, 4) + " t");
  }

  private static Table modes(Data data) {
    Table.Builder table =
        Table.builder(
            "Modes", "Mode", "Frequency (Hz)", "Period (s)", "Nearest band", "Separation (%)");
    for (Data mode : data.objects("modes")) {
      double frequency = mode.number("frequency");
      table.row(
          Cell.text(mode.text("name")),
          rounded(frequency, 4),
          rounded(1 / frequency, 4),
          Cell.text(mode.text("band")),
          rounded(100 * mode.number("separation"), 3));
    }
    return table
        .note(
            "The rotor is at rest. The separation is the distance to the nearest edge of a band, as a"
                + " share of that edge; it is negative inside the band.")
        .build()
        .withoutEmptyColumns();
  }

  private static Cell rounded(double value, int digits) {
    return Cell.number(value, NumberText.of(value, digits));
  }

  private static Chart campbell(Data data) {
    Data rotor = data.object("rotor");
    double fastest = 1.25 * rotor.number("rated");
    double highest =
        Math.max(
            rotor.count("blades") * fastest,
            1.2 * Math.max(data.number("fore_aft"), data.number("side_side")));
    double[] speeds = {0, 60 * fastest};
    Chart chart =
        Chart.of(
            "Campbell diagram",
            Axis.linear("Rotor speed", "rpm").between(0, speeds[1]),
            Axis.linear("Frequency", "Hz").between(0, highest));
    double margin = data.number("margin");
    for (long multiple : LongStream.of(1, rotor.count("blades")).distinct().toArray()) {
      double end = multiple * fastest;
      chart =
          chart.with(
              Series.line(multiple + "P", speeds, new double[] {0, end})
                  .withBand(
                      "± " + NumberText.of(100 * margin, 3) + " %",
                      new double[] {0, end * (1 - margin)},
                      new double[] {0, end * (1 + margin)}));
    }
    for (Data mode : data.objects("modes")) {
      double frequency = mode.number("frequency");
      if (frequency < highest && (mode.flag("of_tower") || mode.text("name").equals("Pitch"))) {
        chart =
            chart.with(Series.line(mode.text("name"), speeds, new double[] {frequency, frequency}));
      }
    }
    return chart
        .withMarkAtX("Lowest", 60 * rotor.number("lowest"))
        .withMarkAtX("Rated", 60 * rotor.number("rated"))
        .withNote(
            "A mode resonates where its line crosses one of the rotor's between the lowest and the rated speed.");
  }

  private static Chart shapes(Data data) {
    Chart chart =
        Chart.of("Mode shapes", Axis.linear("Deflection", ""), Axis.linear("Elevation", "m"));
    for (Data mode : data.objects("modes")) {
      if (mode.flag("of_tower") || mode.text("name").equals("Pitch")) {
        chart =
            chart.with(
                Series.line(
                    mode.text("name"), mode.numbers("deflection"), mode.numbers("elevation")));
      }
    }
    return chart.withNote(
        "Each is scaled to a largest deflection of 1. Elevations are from the still water level.");
  }

  private static Table masses(Data data) {
    Table.Builder table = Table.builder("Masses", "Part", "Mass (t)");
    Data masses = data.object("masses");
    for (String part : masses.keys()) {
      String words = part.replace('_', ' ');
      table.row(
          Cell.text(Character.toUpperCase(words.charAt(0)) + words.substring(1)),
          Cell.number(masses.number(part) / 1e3));
    }
    table.row(Cell.text("Rotor and nacelle"), Cell.number(data.number("top_mass") / 1e3));
    return table
        .note(
            "A pile counts with its embedded length. Grout, point masses and a hull are not listed.")
        .build();
  }
}
