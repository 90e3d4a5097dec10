package org.leeway.site.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.leeway.fitting.Fit;
import org.leeway.fitting.FitException;
import org.leeway.fitting.FitFamily;
import org.leeway.fitting.Sample;
import org.leeway.probability.DistributionSpec;
import org.leeway.probability.Families;
import org.leeway.probability.JointDistribution;
import org.leeway.site.ExponentiatedWeibull;
import org.leeway.site.FitChoice;
import org.leeway.site.FitPlan;
import org.leeway.site.SiteException;
import org.leeway.site.SiteNames;
import org.leeway.site.internal.Figures;
import org.leeway.units.Unit;

/** Fits one sector's conditional model: a family and at most one parent for each variable. */
public final class ChainFit {
  private static final String AUTO = "auto";
  private static final String WEIBULL = "weibull";
  private static final String SHIFTED = "weibull-3";
  private static final String EXPONENTIATED = "exponentiated-weibull";
  private static final String LOGNORMAL = "lognormal";
  private static final String NORMAL = "normal";

  /** What users can choose. */
  public static final List<String> FAMILIES =
      List.of(AUTO, WEIBULL, SHIFTED, EXPONENTIATED, LOGNORMAL, NORMAL);

  private static final Families KNOWN = Families.builtIn().with(new ExponentiatedWeibull());

  private final int tailPower;
  private final Map<String, String> families;
  private final Map<String, String> parents;

  /** See {@link FitPlan#conditional}. */
  public ChainFit(int tailPower, Map<String, String> families, Map<String, String> parents) {
    this.tailPower = tailPower;
    this.families = families;
    this.parents = parents;
  }

  /** Fits the columns {@code x[variable][state]}, and notes the families that it tried. */
  public JointDistribution joint(List<String> names, double[][] x, List<FitChoice> choices) {
    JointDistribution.Builder joint = JointDistribution.builder(KNOWN);
    for (int i = 0; i < x.length; i++) {
      String name = names.get(i);
      String family = families.getOrDefault(name, AUTO);
      if (!SiteNames.isMagnitude(name) && !List.of(AUTO, NORMAL).contains(family)) {
        throw new SiteException(name + " can be negative, so its family must be normal.");
      }
      family = SiteNames.isMagnitude(name) ? family : NORMAL;
      int parent = parentOf(name, names.subList(0, i));
      DistributionSpec spec =
          parent < 0
              ? marginal(name, family, x[i], choices)
              : conditional(
                  name,
                  family,
                  new ConditionalFit(name, x[i], names.get(parent), x[parent], tailPower));
      if (family.equals(NORMAL) && SiteNames.isMagnitude(name)) {
        Map<String, String> arguments = new LinkedHashMap<>(spec.arguments());
        arguments.put("lower", "0");
        spec = new DistributionSpec(NORMAL, arguments);
      }
      joint.variable(name, spec, SiteNames.unit(name));
    }
    return joint.build();
  }

  private int parentOf(String name, List<String> before) {
    String given = parents.getOrDefault(name, "");
    if (given.equals(FitPlan.NO_PARENT)) {
      return -1;
    }
    if (!given.isEmpty()) {
      if (!before.contains(given) || !SiteNames.isMagnitude(given)) {
        throw new SiteException(
            name
                + " cannot depend on '"
                + given
                + "'. Name a speed, height or period that comes before it, or none.");
      }
      return before.indexOf(given);
    }
    boolean sea = isPeriod(name) || name.equals(SiteNames.WIND_SPEED);
    return Stream.concat(
            Stream.of(sea ? SiteNames.WAVE_HEIGHT : SiteNames.WIND_SPEED), before.stream())
        .filter(each -> before.contains(each) && SiteNames.isMagnitude(each))
        .mapToInt(before::indexOf)
        .findFirst()
        .orElse(-1);
  }

  private static boolean isPeriod(String name) {
    return name.equals(SiteNames.PEAK_PERIOD) || name.equals(SiteNames.ZERO_CROSSING_PERIOD);
  }

  private static DistributionSpec conditional(String name, String family, ConditionalFit fit) {
    return switch (family) {
      case AUTO ->
          isPeriod(name) || name.equals(SiteNames.TURBULENCE) ? fit.lognormal() : fit.weibull();
      case WEIBULL -> fit.weibull();
      case LOGNORMAL -> fit.lognormal();
      case NORMAL -> fit.normal();
      default ->
          throw new SiteException(
              name
                  + " depends on another variable, so its family must be weibull, lognormal or normal.");
    };
  }

  private DistributionSpec marginal(
      String name, String family, double[] values, List<FitChoice> choices) {
    Unit unit = SiteNames.unit(name);
    if (family.equals(NORMAL)) {
      return FitFamily.NORMAL.fit(Sample.of(values)).law().spec(unit);
    }
    List<String> tried =
        !family.equals(AUTO)
            ? List.of(family)
            : tailPower > 0
                ? List.of(SHIFTED, EXPONENTIATED, LOGNORMAL)
                : List.of(WEIBULL, SHIFTED, LOGNORMAL);
    List<Candidate> fitted =
        tailPower > 0 ? byQuantiles(tried, values, unit) : byLikelihood(tried, values, unit);
    Candidate best =
        fitted.stream()
            .filter(each -> Double.isFinite(each.score()))
            .min(Comparator.comparingDouble(Candidate::score))
            .orElseThrow(
                () ->
                    new SiteException(
                        "No law could be fitted to "
                            + name
                            + ". Check its values, or choose another family."));
    String criterion = tailPower > 0 ? "weighted quantile error (" + unit.symbol() + ")" : "AIC";
    fitted.forEach(
        each ->
            choices.add(
                new FitChoice(
                    name, each.spec().toString(), criterion, each.score(), each == best)));
    return best.spec();
  }

  private record Candidate(DistributionSpec spec, double score) {}

  private List<Candidate> byQuantiles(List<String> tried, double[] values, Unit unit) {
    QuantileFit fit = new QuantileFit(values, tailPower);
    List<Candidate> fitted = new ArrayList<>();
    for (String family : tried) {
      QuantileFit.Law law =
          switch (family) {
            case EXPONENTIATED -> fit.exponentiatedWeibull();
            case LOGNORMAL -> fit.lognormal();
            default -> fit.weibull(family.equals(SHIFTED));
          };
      Map<String, String> arguments = new LinkedHashMap<>();
      law.arguments()
          .forEach(
              (argument, value) ->
                  arguments.put(
                      argument,
                      Figures.text(
                          value,
                          List.of("scale", "location", "median").contains(argument)
                              ? unit
                              : Unit.ONE)));
      fitted.add(new Candidate(new DistributionSpec(law.family(), arguments), law.error()));
    }
    return fitted;
  }

  private static List<Candidate> byLikelihood(List<String> tried, double[] values, Unit unit) {
    Sample sample = Sample.of(values);
    List<Candidate> fitted = new ArrayList<>();
    for (String family : tried) {
      FitFamily kind =
          switch (family) {
            case WEIBULL -> FitFamily.WEIBULL;
            case SHIFTED -> FitFamily.WEIBULL_3;
            case LOGNORMAL -> FitFamily.LOGNORMAL;
            default ->
                throw new SiteException(
                    "The " + family + " family is fitted with tail weights only. Choose some.");
          };
      try {
        Fit fit = kind.fit(sample);
        fitted.add(new Candidate(fit.law().spec(unit), fit.aic()));
      } catch (FitException noMaximum) {
        if (tried.size() == 1) {
          throw noMaximum;
        }
      }
    }
    return fitted;
  }
}
