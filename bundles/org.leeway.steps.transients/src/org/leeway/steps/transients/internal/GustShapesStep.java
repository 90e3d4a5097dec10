package org.leeway.steps.transients.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.leeway.probability.Distribution;
import org.leeway.step.NumberText;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepResult;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.transients.internal.GustStatistics;
import org.leeway.transients.internal.OperatingGust;
import org.leeway.transients.internal.TanhGust;
import org.osgi.service.component.annotations.Component;

/** Sets one tanh gust beside the operating gusts that match it. */
@Component
public final class GustShapesStep implements StepType {
  private static final int POINTS = 301;

  /** Mann's length scale over the turbulence scale parameter, in IEC 61400-1. */
  private static final double MANN_LENGTH = 0.8;

  private static final SettingSpec<Double> ACCELERATION =
      SettingSpec.number("acceleration", "Acceleration", "The tanh gust's peak acceleration.")
          .withUnit("m/s^2")
          .within(Range.above(0))
          .withDefault("0.8 m/s^2");
  private static final SettingSpec<Double> RISE_TIME =
      SettingSpec.number(
              "rise-time",
              "Rise time",
              "The tanh gust's; if blank, the median at that acceleration.")
          .withUnit("s")
          .within(Range.above(0))
          .optional();
  private static final SettingSpec<Double> TURBULENCE =
      SettingSpec.number(
              "turbulence",
              "Turbulence",
              "The wind's standard deviation, which adds the standard's own gust.")
          .withUnit("m/s")
          .within(Range.above(0))
          .optional();

  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.gust-shapes", "Gust shapes")
          .category(Conditions.CATEGORY)
          .help(
              "Draws a tanh gust beside the operating gusts of IEC 61400-1 that match its acceleration, and also its peak or its"
                  + " range of speed (HIPERWIND D4.2, Eq. 5.4 to 5.8).")
          .instant()
          .settings(ACCELERATION, RISE_TIME, TURBULENCE, GustShape.DIAMETER, GustShape.SCALE)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    Distribution riseTime = GustStatistics.THIRD_HERTZ.riseTime(context.get(ACCELERATION));
    TanhGust tanh =
        new TanhGust(
            context.get(ACCELERATION), context.find(RISE_TIME).orElse(riseTime.quantile(0.5)));
    Map<GustShape, OperatingGust> operating = new TreeMap<>();
    Arrays.stream(GustShape.values())
        .forEach(shape -> shape.matching(tanh).ifPresent(gust -> operating.put(shape, gust)));
    Optional<Double> turbulence = context.find(TURBULENCE);
    turbulence.ifPresent(
        sd ->
            operating.put(
                GustShape.IEC, GustShape.standard(context, sd, Double.POSITIVE_INFINITY)));
    double reach =
        0.55 * operating.values().stream().mapToDouble(OperatingGust::duration).max().orElseThrow();
    double[] times =
        IntStream.range(0, POINTS).mapToDouble(k -> reach * (2.0 * k / (POINTS - 1) - 1)).toArray();
    List<Data> shapes = new ArrayList<>();
    shapes.add(
        shape(
            GustShape.TANH,
            tanh.rise(),
            tanh.riseTime(),
            tanh.acceleration(),
            Arrays.stream(times).map(tanh::speed).toArray()));
    operating.forEach(
        (kind, gust) ->
            shapes.add(
                shape(
                    kind,
                    gust.magnitude(),
                    gust.duration(),
                    gust.acceleration(),
                    Arrays.stream(times).map(gust::speed).toArray())));
    return StepResult.builder("org.leeway.gust-shapes")
        .headline("a rise of " + NumberText.of(tanh.rise(), 3) + " m/s")
        .data(
            Data.builder()
                .put("times", times)
                .putObjects("shapes", shapes)
                .put("median_rise_time", riseTime.quantile(0.5))
                .put("mean_rise_time", riseTime.mean())
                .put(
                    "mann_energy",
                    turbulence
                        .map(
                            sd ->
                                GustStatistics.mannEnergy(
                                    sd, MANN_LENGTH * context.get(GustShape.SCALE)))
                        .orElse(Double.NaN)
                        .doubleValue())
                .build())
        .build();
  }

  private static Data shape(
      GustShape kind, double magnitude, double duration, double acceleration, double[] speeds) {
    return Data.builder()
        .put("name", kind.key())
        .put("magnitude", magnitude)
        .put("duration", duration)
        .put("acceleration", acceleration)
        .put("speeds", speeds)
        .build();
  }
}
