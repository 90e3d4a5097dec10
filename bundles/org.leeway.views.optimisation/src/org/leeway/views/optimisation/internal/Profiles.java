package org.leeway.views.optimisation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.presentation.Table;
import org.leeway.step.data.Data;

/** Draws and tabulates the tubes of one design, or of two side by side. */
final class Profiles {
  /** A design under the name that it has in legends. */
  record Named(String name, Data turbine) {}

  private Profiles() {}

  static List<Section> of(List<Named> designs) {
    Axis elevation = Axis.linear("Elevation", "m");
    Chart outline = Chart.of("Profile", Axis.linear("Distance from the axis", "m"), elevation);
    Chart wall =
        Chart.of(
            "Wall thickness", Axis.linear("Thickness", "mm").between(0, Double.NaN), elevation);
    for (Named design : designs) {
      Strokes sides = new Strokes();
      Strokes thickness = new Strokes();
      for (Data part : design.turbine.objects("parts")) {
        sides.addOutline(part.numbers("diameter"), part.numbers("elevation"));
        thickness.add(
            Arrays.stream(part.numbers("thickness")).map(each -> 1000 * each).toArray(),
            part.numbers("elevation"));
      }
      outline = outline.with(sides.named(design.name));
      wall = wall.with(thickness.named(design.name));
    }
    return List.of(outline.withMarkAtY("Still water", 0), wall, masses(designs));
  }

  private static Table masses(List<Named> designs) {
    List<String> headings = new ArrayList<>(List.of("Part"));
    designs.forEach(design -> headings.add(Table.heading(design.name, "t")));
    if (designs.size() == 2) {
      headings.addAll(List.of("Saved (t)", "Saved (%)"));
    }
    Table.Builder table =
        Table.builder("Steel mass", headings)
            .note("The cans alone, without grout, point masses or a floater's hull.");
    List<Data> parts = designs.get(0).turbine.objects("parts");
    for (int index = 0; index < parts.size(); index++) {
      int part = index;
      String name = parts.get(part).text("name").replace('_', ' ');
      table.row(
          row(
              name,
              designs.stream().map(design -> design.turbine.objects("parts").get(part)).toList()));
    }
    return table.row(row("all", designs.stream().map(Named::turbine).toList())).build();
  }

  private static List<Cell> row(String name, List<Data> parts) {
    List<Cell> cells = new ArrayList<>();
    cells.add(Cell.text(Character.toUpperCase(name.charAt(0)) + name.substring(1)));
    parts.forEach(part -> cells.add(tenths(part.number("mass") / 1000)));
    if (parts.size() == 2) {
      double saved = parts.get(0).number("mass") - parts.get(1).number("mass");
      cells.addAll(
          List.of(tenths(saved / 1000), tenths(100 * saved / parts.get(0).number("mass"))));
    }
    return cells;
  }

  private static Cell tenths(double value) {
    return Cell.number(value, String.format(Locale.ROOT, "%.1f", value));
  }

  /** Lines of one series, with a gap after each. */
  private static final class Strokes {
    private final DoubleStream.Builder x = DoubleStream.builder();
    private final DoubleStream.Builder y = DoubleStream.builder();

    void add(double[] across, double[] up) {
      Arrays.stream(across).forEach(x);
      Arrays.stream(up).forEach(y);
      x.add(Double.NaN);
      y.add(Double.NaN);
    }

    /** Up the right side, down the left, and back to the start. */
    void addOutline(double[] diameters, double[] elevations) {
      int count = diameters.length;
      double[] across = new double[2 * count + 1];
      double[] up = new double[across.length];
      for (int point = 0; point < across.length; point++) {
        int place = point % (2 * count);
        int end = place < count ? place : 2 * count - 1 - place;
        across[point] = (place < count ? 0.5 : -0.5) * diameters[end];
        up[point] = elevations[end];
      }
      add(across, up);
    }

    Series named(String name) {
      return Series.line(name, x.build().toArray(), y.build().toArray());
    }
  }
}
