package org.leeway.steps.site.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.leeway.ports.Column;
import org.leeway.ports.DataTable;
import org.leeway.ports.EstimateResults;
import org.leeway.ports.Ports;
import org.leeway.ports.SitePorts;
import org.leeway.site.Contour;
import org.leeway.site.ContourBand;
import org.leeway.site.ContourPlan;
import org.leeway.site.SiteModel;
import org.leeway.step.Figure;
import org.leeway.step.Output;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.Range;
import org.leeway.step.SettingSpec;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.step.data.Data;
import org.leeway.units.Dimension;
import org.leeway.units.Unit;
import org.osgi.service.component.annotations.Component;

/** Draws an environmental contour, and picks design conditions along it. */
@Component(service = StepType.class)
public final class ContourStep extends SiteStep {
  /** The column that numbers the design conditions. */
  static final String CONDITION = "condition";

  /** The column by which the runs remember how long a state lasts. */
  static final String STATE_DURATION = "state_duration";

  private static final int USUAL_REFITS = 100;
  private static final SettingSpec<String> VARIABLES =
      SettingSpec.text(
              "variables",
              "Variables",
              "Those along x and y, such as wind_speed, turbulence. If blank, the site's first two, with a wave period along x.")
          .optional();
  private static final SettingSpec<Double> PERIOD =
      SettingSpec.number(
              "return-period", "Return period", "The mean time between states beyond the contour.")
          .withUnit("year")
          .within(Range.above(0))
          .withDefault("50 years");
  private static final SettingSpec<String> METHOD =
      SettingSpec.choice(
          "method",
          "Method",
          "iform is the usual one; isorm is larger, as all of its outside has that return period; ds (direct sampling) is convex.",
          List.of("iform", "isorm", "ds"));
  private static final SettingSpec<String> SECTOR =
      SettingSpec.text("sector", "Sector", "One sector's name. If blank, all directions together.")
          .optional();
  private static final SettingSpec<Long> COUNT =
      SettingSpec.integer(
              "conditions", "Design conditions", "How many states to pick along the upper side.")
          .within(Range.closed(1, 1000))
          .withDefault("10");
  private static final SettingSpec<List<ParameterValue>> FROM =
      SettingSpec.numbers(
              "from", "From", "The x of the first design condition, such as the cut-in speed.")
          .optional();
  private static final SettingSpec<List<ParameterValue>> TO =
      SettingSpec.numbers(
              "to", "To", "The x of the last design condition, such as the cut-out speed.")
          .optional();
  private static final SettingSpec<Long> REFITS =
      SettingSpec.integer(
              "bootstrap",
              "Bootstrap refits",
              "For the band about a fitted model's contour; 0 for none, else at least 20.")
          .within(Range.closed(0, 10_000))
          .withDefault(String.valueOf(USUAL_REFITS));
  private static final SettingSpec<Long> POINTS =
      SettingSpec.integer(
              "points", "Points", "The number of angles, or of directions in direct sampling.")
          .within(Range.closed(24, 3600))
          .withDefault("360");
  private static final SettingSpec<Long> SAMPLES =
      SettingSpec.integer("samples", "Samples", "The number of states that direct sampling draws.")
          .within(Range.closed(20_000, 5_000_000))
          .withDefault("200000");
  private static final SettingSpec<Long> SEED =
      SettingSpec.integer("seed", "Seed", "For the bootstrap and for direct sampling.")
          .withDefault("1");
  private static final Output<DataTable> CONDITIONS =
      Output.of("conditions", Ports.TABLE, "The design conditions, for a campaign.");

  /** Describes the step. */
  public ContourStep() {
    super(
        StepDescription.builder("org.leeway.contour", "Environmental contour")
            .category(CATEGORY)
            .help(
                "The states of two variables that have a return period, by IFORM, ISORM or direct sampling."
                    + " A fitted model's contour is drawn over its record, with a bootstrap band.")
            .inputs(SitePorts.INPUT)
            .settings(
                VARIABLES, PERIOD, METHOD, SECTOR, COUNT, FROM, TO, REFITS, POINTS, SAMPLES, SEED)
            .outputs(CONDITIONS)
            .build());
  }

  @Override
  public void check(StepSetup setup) {
    if (!List.of(0, 2).contains(setup.items(VARIABLES).size())) {
      throw new StepException(
          "Name two different variables, with a comma between them.", Place.of(VARIABLES));
    }
    if (setup.get(REFITS) > 0 && setup.get(REFITS) < ContourBand.FEWEST_REFITS) {
      throw new StepException(
          "Give 0 for no band, or at least " + ContourBand.FEWEST_REFITS + ".", Place.of(REFITS));
    }
    setup.known(SitePorts.INPUT).ifPresent(site -> plan(setup, site));
  }

  private static ContourPlan plan(StepSetup setup, SiteModel site) {
    List<String> names = setup.items(VARIABLES);
    if (names.isEmpty()) {
      if (site.dimension() < 2) {
        throw new StepException("A contour needs a site model with two variables or more.");
      }
      int x = site.units().get(1).dimension().equals(Dimension.TIME) ? 1 : 0;
      names = List.of(site.names().get(x), site.names().get(1 - x));
    }
    names.forEach(name -> at(Place.of(VARIABLES), () -> site.require(name)));
    Optional<String> sector = setup.find(SECTOR).map(String::strip);
    sector.ifPresent(name -> at(Place.of(SECTOR), () -> site.sector(name)));
    ContourPlan plan =
        new ContourPlan(
            names.get(0),
            names.get(1),
            ContourPlan.Method.valueOf(setup.get(METHOD).toUpperCase(Locale.ROOT)),
            setup.get(PERIOD),
            sector,
            setup.get(POINTS).intValue(),
            setup.get(SAMPLES).intValue(),
            setup.get(SEED));
    at(Place.of(PERIOD), () -> plan.exceedance(site));
    Stream.of(FROM, TO).forEach(end -> end(setup, end, site, plan));
    return plan;
  }

  private static Optional<Double> end(
      StepSetup setup, SettingSpec<List<ParameterValue>> end, SiteModel site, ContourPlan plan) {
    List<ParameterValue> given = setup.find(end).orElse(List.of());
    Unit unit = site.units().get(site.indexOf(plan.x()));
    if (given.size() > 1
        || given.stream().anyMatch(value -> !value.unit().dimension().equals(unit.dimension()))) {
      throw new StepException(
          ("Give one value of " + plan.x() + ", such as 10 " + unit.symbol()).strip() + ".",
          Place.of(end));
    }
    return given.stream().map(ParameterValue::si).findFirst();
  }

  @Override
  StepResult compute(StepContext context) {
    SiteModel site = context.input(SitePorts.INPUT);
    ContourPlan plan = plan(context, site);
    Contour contour = plan.draw(site);
    DataTable conditions = conditions(context, site, plan, contour);
    int refits = site.record().isPresent() ? context.get(REFITS).intValue() : 0;
    Optional<ContourBand> band =
        refits == 0
            ? Optional.empty()
            : ContourBand.of(site, plan, refits, context.workers(), context.progress());
    ContourData data = new ContourData(site, plan, contour, band);
    Unit[] units = {
      site.units().get(site.indexOf(plan.x())), site.units().get(site.indexOf(plan.y()))
    };
    StepResult.Builder result =
        StepResult.builder("org.leeway.contour")
            .headline(
                plan.y()
                    + " up to "
                    + SiteData.text(contour.largest(1)[1], units[1])
                    + " in "
                    + EstimateResults.periodText(plan.returnPeriod()))
            .data(data.data())
            .data(Data.builder().put("conditions", conditions.toData()).build())
            .figures(
                new Figure("largest_y", "Largest " + plan.y(), units[1].symbol(), false),
                new Figure("largest_x", "Largest " + plan.x(), units[0].symbol(), false))
            .output(CONDITIONS, conditions);
    site.doubts(plan.returnPeriod()).forEach(result::warning);
    data.warnings().forEach(result::warning);
    int fitted = band.map(ContourBand::refits).orElse(0);
    if (fitted < refits) {
      result.warning(
          band.isEmpty()
              ? "Too few of the bootstrap samples could be fitted, so there is no band."
              : (refits - fitted)
                  + " of the "
                  + refits
                  + " bootstrap samples could not be fitted, so the band may be too narrow.");
    }
    return result.build();
  }

  private static DataTable conditions(
      StepContext context, SiteModel site, ContourPlan plan, Contour contour) {
    Optional<Double> from = end(context, FROM, site, plan);
    Optional<Double> to = end(context, TO, site, plan);
    int count = context.get(COUNT).intValue();
    List<double[]> states =
        from.isEmpty() && to.isEmpty()
            ? contour.designStates(count)
            : at(
                Place.of(FROM),
                () ->
                    contour.designStates(
                        count,
                        from.orElse(Double.NEGATIVE_INFINITY),
                        to.orElse(Double.POSITIVE_INFINITY)));
    double[] durations = new double[count];
    Arrays.fill(durations, site.stateDuration());
    return SiteData.table(
            CONDITION, states.stream().map(site::conditions).toList(), SiteData.units(site))
        .with(Column.of(STATE_DURATION, Unit.parse("h"), durations));
  }
}
