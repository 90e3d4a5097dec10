package org.leeway.steps.structure.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.leeway.formula.Names;
import org.leeway.model.environment.Environment;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.model.uncertainty.Variable;
import org.leeway.ports.NamedFunction;
import org.leeway.ports.Ports;
import org.leeway.simulation.Condition;
import org.leeway.simulation.PropertyVariation;
import org.leeway.step.Figure;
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
import org.leeway.structure.internal.BeamModel;
import org.leeway.structure.internal.Segment;
import org.leeway.structure.internal.Support;
import org.leeway.support.internal.Supports;
import org.osgi.service.component.annotations.Component;

/** The natural frequencies of a turbine, against the rotor's 1P and 3P bands. */
@Component
public final class NaturalFrequenciesStep implements StepType {
  private static final String ID = "org.leeway.natural-frequencies";
  private static final int SHAPE_POINTS = 41;

  /** A floater that rests farther than this from its draft has the wrong ballast, in metres. */
  private static final double NOTABLE_HEAVE = 1;

  private static final SettingSpec<Turbine> TURBINE =
      SettingSpec.element("turbine", "Turbine", "Fixed or floating.", Turbine.class);
  private static final SettingSpec<Environment> SITE =
      SettingSpec.element(
          "environment", "Site", "It gives the depth and density of the water.", Environment.class);
  private static final SettingSpec<Double> MARGIN =
      SettingSpec.number(
              "margin",
              "Margin",
              "A mode of the tower that is nearer than this to a band gets a warning.")
          .withUnit("%")
          .within(Range.closed(0, 1))
          .withDefault("10 %");
  private static final SettingSpec<UncertaintyModel> UNCERTAINTY =
      SettingSpec.element(
              "uncertainty",
              "Varying properties",
              "Its variables that point at the turbine or site become the functions' arguments.",
              UncertaintyModel.class)
          .optional();
  private static final SettingSpec<String> ARGUMENTS =
      SettingSpec.text(
              "arguments",
              "Arguments",
              "Some of those variables, in order and with commas between them, if not all.")
          .optional();
  private static final SettingSpec<String> SUFFIX =
      SettingSpec.text(
              "suffix", "Suffix", "Added to the functions' names, to tell two turbines apart.")
          .optional();

  private static final Output<NamedFunction> FREQUENCY =
      Output.of(
          "frequency", Ports.FUNCTION, "tower_frequency(...): that of the first fore-aft mode.");
  private static final Output<NamedFunction> SEPARATION =
      Output.of(
          "separation",
          Ports.FUNCTION,
          "separation(...): the least of the tower's modes from 1P and 3P; negative in a band.");
  private static final Output<NamedFunction> MASS =
      Output.of("mass", Ports.FUNCTION, "steel_mass(...): tower, transition piece and pile.");
  private static final Output<NamedFunction> PITCH =
      Output.of("pitch", Ports.FUNCTION, "pitch_frequency(...): that of a floater.");

  private static final StepDescription DESCRIPTION =
      StepDescription.builder(ID, "Natural frequencies")
          .category("Loads")
          .help(
              "The modes of tower, pile and soil, or of a moored floater with its tower, by beam finite"
                  + " elements, and how far they lie from the rotor's 1P and 3P bands. Formulas can call"
                  + " the results as functions of the turbine's properties.")
          .settings(TURBINE, SITE, MARGIN, UNCERTAINTY, ARGUMENTS, SUFFIX)
          .outputs(FREQUENCY, SEPARATION, MASS, PITCH)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void check(StepSetup setup) {
    Optional<String> problem = Names.problem("separation" + suffix(setup));
    if (problem.isPresent()) {
      throw new StepException(problem.get(), Place.of(SUFFIX));
    }
    functions(setup);
  }

  @Override
  public StepResult run(StepContext context) {
    Turbine turbine = context.get(TURBINE);
    Frequencies found = Frequencies.of(turbine, context.get(SITE));
    Optional<RotorBands> bands = RotorBands.of(turbine);
    Support support = found.beam().support();
    Data.Builder masses = Data.builder();
    support
        .masses()
        .forEach(
            (part, mass) -> masses.put(part.name().toLowerCase(Locale.ROOT), mass.doubleValue()));
    double separation = bands.isPresent() ? found.separation(bands.get()) : Double.NaN;
    StepResult.Builder result =
        StepResult.builder(ID)
            .headline(
                "Tower "
                    + NumberText.of(found.of(Frequencies.FORE_AFT), 4)
                    + " Hz"
                    + bands.map(each -> ", " + verdict(separation, each)).orElse(""))
            .data(
                Data.builder()
                    .put("turbine", String.valueOf(turbine.getName()))
                    .put("fore_aft", found.of(Frequencies.FORE_AFT))
                    .put("side_side", found.of(Frequencies.SIDE_SIDE))
                    .put("pitch", found.of(Frequencies.PITCH))
                    .put("separation", separation)
                    .put("margin", context.get(MARGIN).doubleValue())
                    .put("steel_mass", steelMass(support))
                    .put("masses", masses.build())
                    .put("top_mass", support.topBody().mass())
                    .put("resting_heave", found.restingHeave().orElse(Double.NaN))
                    .put("rotor", bands.map(NaturalFrequenciesStep::toData).orElse(Data.EMPTY))
                    .putObjects(
                        "modes",
                        found.modes().stream()
                            .map(mode -> toData(mode, found.beam(), bands))
                            .toList())
                    .build())
            .figures(
                new Figure("fore_aft", "First fore-aft frequency", "Hz", false),
                new Figure("side_side", "First side-side frequency", "Hz", false),
                new Figure("separation", "Separation from the rotor's bands", "%", false),
                new Figure("steel_mass", "Steel mass", "t", false));
    warn(found, bands, context.get(MARGIN), result);
    addFunctions(context, found, result);
    return result.build();
  }

  private static String verdict(double separation, RotorBands bands) {
    return separation < 0
        ? "within a band of the rotor"
        : NumberText.of(100 * separation, 3) + " % clear of 1P and " + bands.blades() + "P";
  }

  private static void warn(
      Frequencies found, Optional<RotorBands> given, double margin, StepResult.Builder result) {
    double heave = found.restingHeave().orElse(0);
    if (Math.abs(heave) > NOTABLE_HEAVE) {
      result.warning(
          "The floater would come to rest "
              + NumberText.of(Math.abs(heave), 3)
              + (heave > 0 ? " m above" : " m below")
              + " its draft, at which these frequencies hold. Check its ballast.");
    }
    if (given.isEmpty()) {
      result.warning(
          "The turbine lacks a rotor or a controller, so nothing is checked against 1P and 3P.");
      return;
    }
    RotorBands bands = given.get();
    if (bands.lowest() == 0) {
      result.warning(
          "The lowest rotor speed is 0, so the bands start at 0 Hz. Give it in the turbine's control.");
    }
    for (Frequencies.Named mode : found.modes()) {
      double separation = bands.separation(mode.frequency());
      int multiple = bands.nearest(mode.frequency());
      if (mode.ofTower() && separation < margin) {
        result.warning(
            mode.name()
                + ", at "
                + NumberText.of(mode.frequency(), 4)
                + " Hz, "
                + (separation < 0
                    ? "meets "
                        + multiple
                        + "P at "
                        + NumberText.of(60 * mode.frequency() / multiple, 3)
                        + " rpm."
                    : "is only "
                        + NumberText.of(100 * separation, 2)
                        + " % from the "
                        + multiple
                        + "P band."));
      }
    }
  }

  private static void addFunctions(
      StepContext context, Frequencies found, StepResult.Builder result) {
    TurbineFunctions of = functions(context);
    String suffix = suffix(context);
    Map<Output<NamedFunction>, NamedFunction> all = new LinkedHashMap<>();
    all.put(
        FREQUENCY,
        of.function(
            "tower_frequency" + suffix,
            "Hz",
            (turbine, site) -> Frequencies.of(turbine, site).of(Frequencies.FORE_AFT)));
    if (RotorBands.of(of.turbine()).isPresent()) {
      all.put(
          SEPARATION,
          of.function(
              "separation" + suffix,
              "",
              (turbine, site) ->
                  Frequencies.of(turbine, site).separation(RotorBands.of(turbine).orElseThrow())));
    }
    all.put(
        MASS,
        of.function(
            "steel_mass" + suffix,
            "t",
            (turbine, site) -> steelMass(Supports.support(turbine, site))));
    if (found.restingHeave().isPresent()) {
      all.put(
          PITCH,
          of.function(
              "pitch_frequency" + suffix,
              "Hz",
              (turbine, site) -> Frequencies.of(turbine, site).of(Frequencies.PITCH)));
    }
    all.forEach(result::output);
    result.data(
        Data.builder()
            .putTexts("functions", all.values().stream().map(NamedFunction::name).toList())
            .putTexts("arguments", of.arguments())
            .build());
  }

  private static TurbineFunctions functions(StepSetup setup) {
    Turbine turbine = setup.get(TURBINE);
    Environment site = setup.get(SITE);
    PropertyVariation variation =
        setup.find(UNCERTAINTY).map(PropertyVariation::of).orElse(PropertyVariation.NONE);
    List<String> offered =
        variation.conditions(List.of(turbine, site)).stream().map(Condition::name).toList();
    List<String> named = setup.items(ARGUMENTS);
    for (String name : named) {
      if (!offered.contains(name)) {
        throw new StepException(
            "No variable '"
                + name
                + "' points at this turbine or site. "
                + (offered.isEmpty()
                    ? "Give one a target, and choose its model under Varying properties."
                    : "Choose from: " + String.join(", ", offered) + "."),
            Place.of(ARGUMENTS));
      }
    }
    // The order of the model, whatever the order in which the changes are applied.
    List<String> declared =
        setup.find(UNCERTAINTY).stream()
            .flatMap(model -> model.getVariables().stream())
            .map(Variable::getName)
            .filter(offered::contains)
            .toList();
    return new TurbineFunctions(turbine, site, variation, named.isEmpty() ? declared : named);
  }

  private static String suffix(StepSetup setup) {
    return setup.find(SUFFIX).orElse("").strip();
  }

  private static double steelMass(Support support) {
    return support.segments().stream().mapToDouble(Segment::mass).sum();
  }

  private static Data toData(RotorBands bands) {
    return Data.builder()
        .put("lowest", bands.lowest())
        .put("rated", bands.rated())
        .put("blades", bands.blades())
        .build();
  }

  private static Data toData(Frequencies.Named mode, BeamModel beam, Optional<RotorBands> bands) {
    Data.Builder data =
        Data.builder()
            .put("name", mode.name())
            .put("frequency", mode.frequency())
            .put("of_tower", mode.ofTower());
    bands.ifPresent(
        rotor ->
            data.put("band", rotor.nearest(mode.frequency()) + "P")
                .put("separation", rotor.separation(mode.frequency())));
    mode.shape()
        .ifPresent(
            shape -> {
              double[] elevation = new double[SHAPE_POINTS];
              Arrays.setAll(
                  elevation,
                  i -> beam.base() + (beam.top() - beam.base()) * i / (SHAPE_POINTS - 1));
              data.put("elevation", elevation)
                  .put("deflection", Arrays.stream(elevation).map(shape::deflection).toArray());
            });
    return data.build();
  }
}
