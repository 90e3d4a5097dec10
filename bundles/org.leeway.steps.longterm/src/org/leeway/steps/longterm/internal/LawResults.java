package org.leeway.steps.longterm.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leeway.longterm.AnnualMaximum;
import org.leeway.longterm.Band;
import org.leeway.longterm.LongTermLaw;
import org.leeway.longterm.LongTermProblem;
import org.leeway.longterm.Origin;
import org.leeway.longterm.Resistance;
import org.leeway.longterm.States;
import org.leeway.ports.Column;
import org.leeway.ports.EstimateResults;
import org.leeway.ports.FailureProbability;
import org.leeway.ports.LongTermResponse;
import org.leeway.reliability.Estimate;
import org.leeway.reliability.ReferencePeriods;
import org.leeway.site.SiteModel;
import org.leeway.step.NumberText;
import org.leeway.step.Status;
import org.leeway.step.StepContext;
import org.leeway.step.StepResult;
import org.leeway.step.data.Data;

/** Starts the result of a step that gives a long-term law, so that all such read alike. */
final class LawResults {
  private static final int SHOWN_STATES = 300;
  private static final int CONTOUR_POINTS = 180;
  private static final double RADIUS_STEP = 0.25;

  private LawResults() {}

  /** The value at the port, with the site's own doubts added to the method's. */
  static LongTermResponse response(
      StepContext context,
      LongTermProblem problem,
      LongTermLaw law,
      Column column,
      LongTermResponse.Standing standing) {
    SiteModel site = ProblemSettings.site(context);
    List<String> doubts = new ArrayList<>(site.doubts(context.get(ProblemSettings.RETURN_PERIOD)));
    doubts.addAll(standing.doubts());
    if (problem.blocks() > 1.001) {
      doubts.add(
          "The runs are shorter than a state, whose maximum is taken as the largest of "
              + NumberText.of(problem.blocks(), 3)
              + " independent runs."
              + " That misses slow motions and gusts; Extrapolation measures the bias.");
    }
    return LongTermResponse.of(
        law,
        new LongTermResponse.Question(
            column.name(), column.unit(), problem.returnPeriod(), problem.resistance()),
        new LongTermResponse.Setting(
            problem.site().names(),
            site.dimension(),
            law.integrand()
                .states()
                .evaluate(x -> site.logDensity(Arrays.copyOf(x, site.dimension())))),
        new LongTermResponse.Standing(
            standing.calls(), standing.samplingError(), standing.seedShare(), doubts));
  }

  static StepResult.Builder of(
      String type, String method, LongTermProblem problem, LongTermResponse response) {
    AnnualMaximum annual = response.annual();
    Band value = annual.returnValue(problem.returnPeriod());
    String headline = Bands.returnValueText(problem.returnPeriod(), value.value(), response.unit());
    StepResult.Builder result =
        StepResult.builder(type)
            .data(Data.builder().put("method", method).put("calls", response.calls()).build());
    if (problem.resistance().isPresent()) {
      Resistance resistance = problem.resistance().get();
      Estimate estimate = annual.failure(resistance);
      result =
          EstimateResults.of(
              type,
              FailureProbability.of(method, estimate, ReferencePeriods.YEAR, response.calls())
                  .withDoubts(response.doubts()));
      if (estimate.pf().isPresent()) {
        Band band = annual.failureBand(resistance);
        result.data(Data.builder().put("pf_5", band.lower()).put("pf_95", band.upper()).build());
        headline = "Pf = " + NumberText.probability(band.value()) + ", " + headline;
      } else {
        result.status(Status.BOUND_ONLY, "Failure is rarer than the integration reaches.");
        headline = "Pf < " + NumberText.probability(estimate.upper()) + ", " + headline;
      }
    }
    response.doubts().forEach(result::warning);
    Origin origin = response.law().origin(problem.resistance(), problem.returnPeriod());
    double inside = origin.shareInside(problem.contourRadius());
    if (inside > 0.5) {
      result.warning(
          (Bands.percent(inside)
                  + " of "
                  + (problem.resistance().isPresent()
                      ? "the failures come"
                      : "the return value's exceedances come"))
              + (" from states inside the "
                  + NumberText.of(problem.returnPeriod())
                  + "-year contour: from rare responses in")
              + " commoner weather. Design conditions on that contour miss them, unless at a high fractile.");
    }
    return result
        .headline(headline)
        .figures(Bands.returnValueFigure(problem.returnPeriod(), response.unit()))
        .data(
            Bands.put(Data.builder(), "return_value", value)
                .put("return_years", problem.returnPeriod())
                .put("response", response.name())
                .put("unit", response.unit().symbol())
                .put("curve", curve(annual))
                .put("origin", origin(problem, origin))
                .build())
        .output(LongTermResponse.OUTPUT, response);
  }

  private static Data curve(AnnualMaximum annual) {
    double[] levels = annual.levels();
    Data.Builder curve = Data.builder().put("levels", levels);
    return Bands.put(
            curve,
            "annual",
            Arrays.stream(levels)
                .mapToObj(level -> annual.failureBand(Resistance.fixed(level)))
                .toList())
        .build();
  }

  private static Data origin(LongTermProblem problem, Origin origin) {
    SiteModel site = problem.site();
    States all = origin.integrand().states();
    States shown = origin.sample(SHOWN_STATES);
    double[] typical = origin.typicalState();
    double[] ofSectors =
        IntStream.range(0, site.sectors().size())
            .mapToDouble(s -> origin.share(i -> all.sector()[i] == s))
            .toArray();
    double[][] contour =
        site.dimension() == 2 && ofSectors.length == 1
            ? contour(problem)
            : new double[site.dimension()][0];
    double farthest = IntStream.range(0, shown.size()).mapToDouble(shown::radius).max().orElse(0);
    int bins = 2 + (int) (Math.max(farthest, problem.contourRadius()) / RADIUS_STEP);
    double[] edges = IntStream.rangeClosed(0, bins).mapToDouble(k -> k * RADIUS_STEP).toArray();
    return Data.builder()
        .put("level", origin.level())
        .put("typical_exceedance", origin.typicalExceedance())
        .put("contour_radius", problem.contourRadius())
        .put("inside_contour", origin.shareInside(problem.contourRadius()))
        .put("radius_edges", edges)
        .put(
            "radius_shares",
            IntStream.range(0, bins)
                .mapToDouble(k -> origin.shareInside(edges[k + 1]) - origin.shareInside(edges[k]))
                .toArray())
        .putObjects(
            "regimes",
            IntStream.range(0, problem.regimes().size())
                .mapToObj(
                    r -> share(problem.regimes().get(r), origin.share(i -> all.regime()[i] == r)))
                .toList())
        .putObjects(
            "sectors",
            IntStream.range(0, ofSectors.length)
                .mapToObj(s -> share(site.sectors().get(s).name(), ofSectors[s]))
                .toList())
        .putObjects(
            "variables",
            IntStream.range(0, site.dimension())
                .mapToObj(
                    axis ->
                        Data.builder()
                            .put("name", site.names().get(axis))
                            .put("unit", site.units().get(axis).symbol())
                            .put("median", typical[axis])
                            .put("values", shown.x()[axis])
                            .put("contour", contour[axis])
                            .build())
                .toList())
        .build();
  }

  private static Data share(String name, double share) {
    return Data.builder().put("name", name).put("share", share).build();
  }

  private static double[][] contour(LongTermProblem problem) {
    double[][] u = new double[2][CONTOUR_POINTS + 1];
    double radius = problem.contourRadius();
    Arrays.setAll(u[0], k -> radius * Math.cos(2 * Math.PI * k / CONTOUR_POINTS));
    Arrays.setAll(u[1], k -> radius * Math.sin(2 * Math.PI * k / CONTOUR_POINTS));
    double[][] x = new double[2][CONTOUR_POINTS + 1];
    problem.site().sectors().get(0).toPhysical(u, x, CONTOUR_POINTS + 1);
    return x;
  }
}
