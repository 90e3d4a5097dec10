package org.leeway.views.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.leeway.presentation.Axis;
import org.leeway.presentation.Cell;
import org.leeway.presentation.Chart;
import org.leeway.presentation.Paragraph;
import org.leeway.presentation.ResultView;
import org.leeway.presentation.Section;
import org.leeway.presentation.Series;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;
import org.osgi.service.component.annotations.Component;

/**
 * Scatter plots: of each column that {@code responses} names against the others (or those in {@code
 * against}), the strongest rank correlation first; or, with no responses, of the columns in pairs.
 */
@Component
public final class ScatterView implements ResultView {
  private static final int MOST_POINTS = 1000;
  private static final int MOST_RESPONSE_CHARTS = 12;
  private static final int MOST_PAIR_CHARTS = 3;

  private record Pair(ShownColumn x, ShownColumn y, int[] rows, double correlation) {
    static Pair of(ShownColumn x, ShownColumn y) {
      int[] rows =
          IntStream.range(0, x.values().length)
              .filter(row -> Double.isFinite(x.values()[row]) && Double.isFinite(y.values()[row]))
              .toArray();
      double correlation =
          rows.length < 3
              ? Double.NaN
              : new SpearmansCorrelation().correlation(pick(x, rows), pick(y, rows));
      return new Pair(x, y, rows, correlation);
    }

    double strength() {
      return Double.isNaN(correlation) ? 0 : Math.abs(correlation);
    }
  }

  @Override
  public String label() {
    return "Scatter plots";
  }

  @Override
  public Set<String> resultTypes() {
    return Set.of(ShownColumn.TABLE, "org.leeway.sobol");
  }

  @Override
  public int rank() {
    return 60;
  }

  @Override
  public List<Section> sections(StepResult result) {
    Data data = result.data();
    List<String> responses = data.has("responses") ? data.texts("responses") : List.of();
    List<ShownColumn> varied = ShownColumn.of(result).stream().filter(ShownColumn::varies).toList();
    List<ShownColumn> inputs =
        varied.stream()
            .filter(column -> !responses.contains(column.name()))
            .filter(column -> !data.has("against") || data.texts("against").contains(column.name()))
            .toList();
    List<Pair> pairs = new ArrayList<>();
    for (ShownColumn y : varied) {
      if (responses.contains(y.name())) {
        inputs.forEach(x -> pairs.add(Pair.of(x, y)));
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::strength).reversed());
    long possible = pairs.size();
    if (responses.isEmpty()) {
      possible = inputs.size() * (inputs.size() - 1L) / 2;
      for (int y = 1; y < Math.min(inputs.size(), MOST_PAIR_CHARTS); y++) {
        for (int x = 0; x < y; x++) {
          pairs.add(Pair.of(inputs.get(x), inputs.get(y)));
        }
      }
    }
    List<Section> sections = new ArrayList<>();
    pairs.stream().limit(MOST_RESPONSE_CHARTS).forEach(pair -> sections.add(chart(pair)));
    if (sections.size() < possible) {
      sections.add(
          Paragraph.of("", sections.size() + " of " + possible + " scatter plots are shown."));
    }
    return sections;
  }

  private static Chart chart(Pair pair) {
    int all = pair.rows().length;
    // A golden-ratio stride cannot fall in step with the levels of a grid.
    double stride = (Math.sqrt(5) - 1) / 2;
    int[] shown =
        all <= MOST_POINTS
            ? pair.rows()
            : IntStream.range(0, MOST_POINTS)
                .map(k -> pair.rows()[(int) (k * stride % 1 * all)])
                .distinct()
                .sorted()
                .toArray();
    return Chart.of(
            pair.y().name() + " against " + pair.x().name(),
            Axis.linear(pair.x().name(), pair.x().unit()),
            Axis.linear(pair.y().name(), pair.y().unit()))
        .with(Series.points("Rows", pick(pair.x(), shown), pick(pair.y(), shown)))
        .withNote(
            ("Rank correlation " + Cell.index(pair.correlation()).text() + " over " + all + " rows")
                + (shown.length < all ? ", of which " + shown.length + " are drawn." : "."));
  }

  private static double[] pick(ShownColumn column, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> column.values()[row]).toArray();
  }
}
