package org.leeway.steps.site.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.leeway.site.Contour;
import org.leeway.site.ContourBand;
import org.leeway.site.ContourPlan;
import org.leeway.site.SiteModel;
import org.leeway.site.SiteNames;
import org.leeway.step.NumberText;
import org.leeway.step.data.Data;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;

/** A contour as a result's data, with its band and the outline of its record. */
final class ContourData {
  /** Of the record, one state is kept for each cell of a grid with so many along a side. */
  private static final int CELLS = 70;

  private static final double LONGEST_SWELL = 30;

  private final Data.Builder data = Data.builder();
  private final List<String> warnings = new ArrayList<>();

  ContourData(SiteModel site, ContourPlan plan, Contour contour, Optional<ContourBand> band) {
    int[] variables = {site.indexOf(plan.x()), site.indexOf(plan.y())};
    data.put("method", plan.method().name().toLowerCase(Locale.ROOT))
        .put("return_period", plan.returnPeriod())
        .put("state_duration", site.stateDuration())
        .put("sector", plan.sector().orElse(SiteModel.ALL_DIRECTIONS))
        .put("exceedance", plan.exceedance(site))
        .put("radius", plan.radius(site))
        .put("largest_x", contour.largest(0)[0])
        .put("largest_y", contour.largest(1)[1])
        .put("record_length", site.recordLength().orElse(Double.NaN))
        .put("record_too_short", site.isTooShortFor(plan.returnPeriod()))
        .put("refits", band.map(ContourBand::refits).orElse(0).longValue());
    double[][] record =
        site.record().stream()
            .flatMap(
                states ->
                    Arrays.stream(variables)
                        .mapToObj(
                            i ->
                                plan.sector().isPresent()
                                    ? states.values(i, plan.sector().get())
                                    : states.values(i)))
            .toArray(double[][]::new);
    int[] shown = record.length == 0 ? new int[0] : outline(record);
    for (int axis = 0; axis < 2; axis++) {
      int along = axis;
      Data.Builder one =
          SiteData.variable(site, variables[axis])
              .put("values", contour.values(axis))
              .put("largest", contour.largest(axis)[axis])
              .put("other_at_largest", contour.largest(axis)[1 - axis]);
      band.ifPresent(
          found ->
              one.put("largest_lower", found.largest()[along][0])
                  .put("largest_upper", found.largest()[along][1])
                  .put("inner", found.inner()[along])
                  .put("outer", found.outer()[along]));
      if (record.length > 0) {
        double seen = Arrays.stream(record[axis]).max().orElseThrow();
        one.put("largest_on_record", seen)
            .put("record", Arrays.stream(shown).mapToDouble(k -> record[along][k]).toArray());
        compare(site, plan, variables[axis], seen, contour.largest(axis)[axis]);
      }
      if (site.units().get(variables[axis]).dimension().equals(Dimension.TIME)
          && contour.largest(axis)[axis] > LONGEST_SWELL) {
        warnings.add(
            "The contour reaches wave periods above "
                + NumberText.of(LONGEST_SWELL)
                + " s, which no swell has. That part is an artefact of the period's law.");
      }
      data.put(axis == 0 ? "x" : "y", one.build());
    }
    if (record.length > 0) {
      data.put("states", record[0].length)
          .put(
              "states_outside",
              IntStream.range(0, record[0].length)
                  .filter(k -> !contour.contains(record[0][k], record[1][k]))
                  .count());
    }
  }

  Data data() {
    return data.build();
  }

  List<String> warnings() {
    return warnings;
  }

  private void compare(
      SiteModel site, ContourPlan plan, int variable, double seen, double largest) {
    if (seen > largest
        && site.recordLength().orElse(0) < plan.returnPeriod()
        && SiteNames.isMagnitude(site.names().get(variable))) {
      Unit unit = site.units().get(variable);
      warnings.add(
          ("The record already holds a "
                  + site.names().get(variable)
                  + " of "
                  + SiteData.text(seen, unit)
                  + ", beyond the contour's ")
              + (SiteData.text(largest, unit)
                  + ". That can be chance, or a model whose tail is too light: see the fit's plots."));
    }
  }

  private static int[] outline(double[][] record) {
    List<DoubleSummaryStatistics> ranges =
        Arrays.stream(record).map(values -> Arrays.stream(values).summaryStatistics()).toList();
    Set<Integer> taken = new HashSet<>();
    return IntStream.range(0, record[0].length)
        .filter(
            k ->
                taken.add(
                    cell(record[0][k], ranges.get(0)) * (CELLS + 1)
                        + cell(record[1][k], ranges.get(1))))
        .toArray();
  }

  private static int cell(double value, DoubleSummaryStatistics range) {
    return (int) (CELLS * (value - range.getMin()) / (range.getMax() - range.getMin()));
  }
}
