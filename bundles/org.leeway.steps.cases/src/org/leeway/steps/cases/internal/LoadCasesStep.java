package org.leeway.steps.cases.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.leeway.model.Quantities;
import org.leeway.model.environment.Environment;
import org.leeway.model.environment.EnvironmentPackage.Literals;
import org.leeway.model.environment.LoadCase;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbinePackage;
import org.leeway.ports.DataTable;
import org.leeway.ports.Ports;
import org.leeway.ports.SitePorts;
import org.leeway.site.SiteException;
import org.leeway.site.SiteModel;
import org.leeway.step.Input;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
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
import org.leeway.steps.cases.internal.Bins.Bin;
import org.leeway.steps.cases.internal.CaseTable.Case;
import org.osgi.service.component.annotations.Component;

/** Expands a site's design load cases into a row for each simulation. */
@Component
public final class LoadCasesStep implements StepType {
  static final SettingSpec<Double> HUB_HEIGHT =
      length("hub-height", "Hub height", "In place of the turbine's, for winds at another height.");
  static final SettingSpec<Double> ROTOR_DIAMETER =
      length("rotor-diameter", "Rotor diameter", "In place of the turbine's, for operating gusts.");

  private static final String ID = "org.leeway.load-cases";
  private static final int MOST_RUNS = 1_000_000;
  private static final Pattern NUMBER = Pattern.compile("\\d{1,6}(\\.\\d{1,6})?");

  private static final Input<SiteModel> SITE =
      Input.of("site", SitePorts.SITE, "The joint model, for cases whose sea or weights need it.")
          .optional();
  private static final SettingSpec<Environment> ENVIRONMENT =
      SettingSpec.element("environment", "Site", "A site with load cases.", Environment.class);
  private static final SettingSpec<String> CASES =
      SettingSpec.text("cases", "Cases", "Names with commas between; all if blank.").optional();
  private static final SettingSpec<Turbine> TURBINE =
      SettingSpec.element("turbine", "Turbine", "For the size of its rotor.", Turbine.class)
          .optional();
  private static final SettingSpec<Long> POINTS =
      SettingSpec.integer(
              "sea-points",
              "Sea points",
              "In a fatigue case on a joint model: the wave heights of each wind bin, and the"
                  + " periods of each height.")
          .within(Range.closed(1, 15))
          .withDefault("3");
  private static final SettingSpec<Long> SEEDS =
      SettingSpec.integer("seeds", "Seeds", "In place of the cases' own, as for a trial.")
          .within(Range.closed(1, MOST_RUNS))
          .optional();
  private static final SettingSpec<Double> DURATION =
      SettingSpec.number("duration", "Duration", "In place of the cases' own, as for a trial.")
          .withUnit("s")
          .within(Range.above(0))
          .optional();
  private static final SettingSpec<Double> START_UP =
      SettingSpec.number("start-up", "Start-up", "In place of the cases' own.")
          .withUnit("s")
          .within(Range.atLeast(0))
          .optional();
  private static final SettingSpec<Long> SEED =
      SettingSpec.integer("seed", "Seed", "Another gives every run other wind and waves.")
          .withDefault("1");
  private static final Output<DataTable> TABLE =
      Output.of("table", Ports.TABLE, "A row for each run, for a Campaign.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Load cases")
          .category("Loads")
          .help(
              "Expands the site's load cases by IEC 61400-3 into wind bins, misalignments and seeds,"
                  + " with turbulence, gusts, sea states, currents, weights and load factors.")
          .inputs(SITE)
          .settings(ENVIRONMENT, CASES, TURBINE, HUB_HEIGHT, ROTOR_DIAMETER)
          .settings(POINTS, SEEDS, DURATION, START_UP, SEED)
          .outputs(TABLE)
          .build();

  private static SettingSpec<Double> length(String name, String label, String help) {
    return SettingSpec.number(name, label, help).withUnit("m").within(Range.above(0)).optional();
  }

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    List<LoadCase> chosen = chosen(setup);
    // A fitted model is not known yet, and its faults wait for the run.
    if (!setup.isWired(SITE) || setup.known(SITE).isPresent()) {
      chosen.forEach(loadCase -> expand(bins(loadCase, setup, setup.known(SITE))));
    }
  }

  @Override
  public StepResult run(StepContext context) {
    Optional<SiteModel> site = context.inputs(SITE).stream().findFirst();
    CaseTable table = new CaseTable(context.get(SEED));
    StepResult.Builder result = StepResult.builder(ID);
    List<Data> cases = new ArrayList<>();
    for (LoadCase loadCase : chosen(context)) {
      Bins bins = bins(loadCase, context, site);
      List<Bin> expanded = expand(bins);
      Case shared = shared(bins, context);
      if (table.runs() + (long) shared.seeds() * expanded.size() > MOST_RUNS) {
        throw new StepException("These cases have over a million runs. Take fewer seeds or bins.");
      }
      expanded.forEach(bin -> table.add(shared, bin));
      cases.add(describe(loadCase, shared, expanded));
      if (bins.seas().isSevereFromJointModel()) {
        site.ifPresent(model -> model.doubts(Seas.SEVERE_RETURN_PERIOD).forEach(result::warning));
      }
      if (shared.duration() < bins.si(Literals.LOAD_CASE__DURATION) && !shared.fatigue()) {
        result.warning(
            ("The runs of " + shared.name() + " last " + NumberText.of(shared.duration()))
                + " s, less than the case asks, so their extremes are too low for it.");
      }
    }
    DataTable runs = table.table();
    return result
        .headline(count(table.runs(), "run") + " in " + count(table.bins(), "bin"))
        .data(runs.toData())
        .data(Data.builder().put("rows", runs.rows()).putObjects("cases", cases).build())
        .output(TABLE, runs)
        .build();
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static List<Bin> expand(Bins bins) {
    try {
      return bins.expand();
    } catch (SiteException fault) {
      throw new StepException(bins.loadCase().getName() + ": " + fault.getMessage());
    }
  }

  private static List<LoadCase> chosen(StepSetup setup) {
    Environment site = setup.get(ENVIRONMENT);
    List<String> known = site.getLoadCases().stream().map(LoadCase::getName).toList();
    if (known.isEmpty()) {
      throw new StepException(
          "\"" + site.getName() + "\" has no load cases. Add some.", Place.of(ENVIRONMENT));
    }
    List<String> names = setup.items(CASES);
    for (String name : names) {
      if (!known.contains(name)) {
        throw new StepException(
            "There is no load case \""
                + name
                + "\". Choose from: "
                + known.stream().collect(Collectors.joining(", ", "", ".")),
            Place.of(CASES));
      }
    }
    return site.getLoadCases().stream()
        .filter(each -> names.isEmpty() || names.contains(each.getName()))
        .toList();
  }

  private static Bins bins(LoadCase loadCase, StepSetup setup, Optional<SiteModel> site) {
    Winds winds =
        new Winds(
            setup.get(ENVIRONMENT),
            setup
                .find(HUB_HEIGHT)
                .or(() -> rotor(setup, TurbinePackage.Literals.ROTOR__HUB_HEIGHT)),
            setup
                .find(ROTOR_DIAMETER)
                .or(() -> rotor(setup, TurbinePackage.Literals.ROTOR__RADIUS).map(r -> 2 * r)));
    return new Bins(loadCase, winds, new Seas(loadCase, winds, site, setup.get(POINTS).intValue()));
  }

  private static Optional<Double> rotor(StepSetup setup, EAttribute property) {
    return setup.find(TURBINE).map(Turbine::getRotor).map(rotor -> Quantities.si(rotor, property));
  }

  private static Case shared(Bins bins, StepSetup setup) {
    return new Case(
        bins.loadCase().getName(),
        number(bins.loadCase(), setup.get(ENVIRONMENT).getLoadCases()),
        bins.isFatigue(),
        bins.loadFactor(),
        setup.find(SEEDS).map(Long::intValue).orElse((int) bins.si(Literals.LOAD_CASE__SEEDS)),
        setup.find(DURATION).orElse(bins.si(Literals.LOAD_CASE__DURATION)),
        setup.find(START_UP).orElse(bins.si(Literals.LOAD_CASE__START_UP_TIME)));
  }

  /** The number in its name, if those tell all the site's cases apart; or else its place. */
  private static double number(LoadCase loadCase, List<LoadCase> all) {
    List<Double> numbers = new ArrayList<>();
    for (LoadCase each : all) {
      Matcher found = NUMBER.matcher(each.getName());
      if (found.find()) {
        numbers.add(Double.valueOf(found.group()));
      }
    }
    int place = all.indexOf(loadCase);
    return numbers.stream().distinct().count() == all.size() ? numbers.get(place) : place + 1;
  }

  private static Data describe(LoadCase loadCase, Case shared, List<Bin> bins) {
    return Data.builder()
        .put("name", shared.name())
        .put("case", shared.number())
        .put("analysis", loadCase.getAnalysis().getName())
        .put("situation", loadCase.getSituation().getName())
        .put("wind", loadCase.getWindCondition().getName())
        .put("sea", loadCase.getSeaCondition().getName())
        .put("current", loadCase.getCurrentCondition().getName())
        .put("bins", bins.size())
        .put("seeds", shared.seeds())
        .put("duration", shared.duration())
        .put("start_up", shared.startUp())
        .put("load_factor", shared.loadFactor())
        .put("probability", bins.stream().mapToDouble(Bin::probability).sum())
        .build();
  }
}
