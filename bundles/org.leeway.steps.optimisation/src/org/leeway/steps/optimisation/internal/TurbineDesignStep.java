package org.leeway.steps.optimisation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.leeway.model.Quantities;
import org.leeway.model.environment.Environment;
import org.leeway.model.turbine.Control;
import org.leeway.model.turbine.Floater;
import org.leeway.model.turbine.Rotor;
import org.leeway.model.turbine.Turbine;
import org.leeway.model.turbine.TurbinePackage;
import org.leeway.model.uncertainty.UncertaintyModel;
import org.leeway.ports.NamedFunction;
import org.leeway.ports.Ports;
import org.leeway.simulation.Condition;
import org.leeway.simulation.PropertyVariation;
import org.leeway.step.Figure;
import org.leeway.step.NumberText;
import org.leeway.step.Output;
import org.leeway.step.ParameterValue;
import org.leeway.step.Place;
import org.leeway.step.SettingSpec;
import org.leeway.step.SettingValues;
import org.leeway.step.StepContext;
import org.leeway.step.StepDescription;
import org.leeway.step.StepException;
import org.leeway.step.StepResult;
import org.leeway.step.StepSetup;
import org.leeway.step.StepType;
import org.leeway.structure.internal.BeamModel;
import org.leeway.structure.internal.FloatingBody;
import org.leeway.structure.internal.Mode;
import org.leeway.structure.internal.Plane;
import org.leeway.structure.internal.Segment;
import org.leeway.structure.internal.StructureException;
import org.leeway.structure.internal.Support;
import org.leeway.support.internal.Supports;
import org.leeway.units.Dimension;
import org.osgi.service.component.annotations.Component;

/** Gives a turbine the values of its design variables, and finds its masses and frequencies. */
@Component
public final class TurbineDesignStep implements StepType {
  private static final int BENDING_MODES = 2;
  private static final int RIGID_MODES = 2;

  private static final SettingSpec<Turbine> TURBINE =
      SettingSpec.element("turbine", "Turbine", "The turbine as it is now.", Turbine.class);
  private static final SettingSpec<Environment> SITE =
      SettingSpec.element("environment", "Site", "It gives the water depth.", Environment.class);
  private static final SettingSpec<UncertaintyModel> VARIABLES =
      SettingSpec.element(
              "uncertainty",
              "Design variables",
              "A model whose variables point at the properties to change. Their laws play no part"
                  + " here; the same model lets a Load source simulate other designs.",
              UncertaintyModel.class)
          .optional();
  private static final SettingSpec<String> NAME =
      SettingSpec.text("variable", "Variable", "One of those variables.");
  private static final SettingSpec<List<ParameterValue>> VALUE =
      SettingSpec.numbers("value", "Value", "A formula of the study's parameters.");
  private static final SettingSpec<List<SettingValues>> VALUES =
      SettingSpec.table(
          "values", "Values", "A variable without a row leaves the turbine as it is.", NAME, VALUE);
  private static final Output<TurbineDesign> DESIGN =
      Output.of("design", TurbineDesign.PORT, "Its sections, masses and frequencies.");
  private static final Output<NamedFunction> STRESS =
      Output.of(
          "stress",
          Ports.FUNCTION,
          "section_stress(z, M, N): the stress at the elevation z from a moment and an axial force.");
  private static final StepDescription DESCRIPTION =
      StepDescription.builder("org.leeway.turbine-design", "Turbine design")
          .category("Design")
          .help(
              "Sets any properties of a turbine from the study's parameters, so that an optimiser or"
                  + " a sweep can vary them. It gives the steel mass of each part, the bending"
                  + " frequencies, and a function that turns stored loads into this design's stress.")
          .instant()
          .settings(TURBINE, SITE, VARIABLES, VALUES)
          .outputs(DESIGN, STRESS)
          .build();

  @Override
  public StepDescription description() {
    return DESCRIPTION;
  }

  @Override
  public StepResult run(StepContext context) {
    PropertyVariation variation =
        context.find(VARIABLES).map(PropertyVariation::of).orElse(PropertyVariation.NONE);
    Map<String, Double> values = values(context, variation);
    Turbine turbine = variation.apply(context.get(TURBINE), values);
    Support support = Supports.support(turbine, context.get(SITE));
    List<TurbineDesign.Can> cans = new ArrayList<>();
    for (Segment segment : support.segments()) {
      int index = cans.size();
      cans.add(
          new TurbineDesign.Can(segment, wall -> Supports.yieldStrength(turbine, index, wall)));
    }
    double[] frequencies = frequencies(turbine, context.get(SITE));
    TurbineDesign design = new TurbineDesign(List.copyOf(cans), frequencies, rotorSpeeds(turbine));
    return StepResult.builder("org.leeway.turbine-design")
        .headline(
            NumberText.of(design.mass() / 1000, 4)
                + " t, "
                + NumberText.of(frequencies[0], 4)
                + " Hz")
        .data(design.toData())
        .figures(
            new Figure("mass", "Steel mass", "t", false),
            new Figure("frequency", "First bending frequency", "Hz", false))
        .output(DESIGN, design)
        .output(STRESS, SectionStress.of(support.segments()))
        .build();
  }

  private static Map<String, Double> values(StepSetup setup, PropertyVariation variation) {
    List<Condition> known = variation.conditions(List.of(setup.get(TURBINE)));
    Map<String, Double> values = new HashMap<>();
    List<SettingValues> rows = setup.get(VALUES);
    for (int row = 0; row < rows.size(); row++) {
      String name = rows.get(row).get(NAME).strip();
      Optional<Condition> variable =
          known.stream().filter(each -> each.name().equals(name)).findFirst();
      if (variable.isEmpty()) {
        throw new StepException(
            ("No design variable named " + name + " points at this turbine.")
                + " Give a variable of the model a target in it.",
            Place.of(VALUES, row, NAME));
      }
      List<ParameterValue> given = rows.get(row).get(VALUE);
      Dimension wanted = variable.get().unit().dimension();
      if (given.size() != 1 || !given.get(0).unit().dimension().equals(wanted)) {
        throw new StepException(
            "Give one value, "
                + (wanted.isNone() ? "a pure number." : "in a unit like " + wanted + "."),
            Place.of(VALUES, row, VALUE));
      }
      if (values.put(name, given.get(0).si()) != null) {
        throw new StepException(name + " has two rows. Remove one.", Place.of(VALUES, row, NAME));
      }
    }
    return values;
  }

  private static double[] frequencies(Turbine turbine, Environment site) {
    Function<Plane, List<Mode>> modes;
    if (turbine.getFoundation() instanceof Floater) {
      FloatingBody body = Supports.floatingBody(turbine, site);
      int count = RIGID_MODES + BENDING_MODES;
      modes = plane -> body.modes(plane, count).subList(RIGID_MODES, count);
    } else {
      BeamModel beam = Supports.vibrating(turbine, site);
      modes = plane -> beam.modes(plane, BENDING_MODES);
    }
    try {
      return Stream.of(Plane.values())
          .flatMap(plane -> modes.apply(plane).stream())
          .mapToDouble(Mode::frequency)
          .sorted()
          .toArray();
    } catch (StructureException unstable) {
      throw new StepException(String.valueOf(unstable.getMessage()));
    }
  }

  private static Optional<TurbineDesign.RotorSpeeds> rotorSpeeds(Turbine turbine) {
    Control control = turbine.getControl();
    Rotor rotor = turbine.getRotor();
    if (control == null || rotor == null) {
      return Optional.empty();
    }
    OptionalDouble rated =
        Quantities.findSi(control, TurbinePackage.Literals.CONTROL__RATED_ROTOR_SPEED);
    if (rated.isEmpty()) {
      return Optional.empty();
    }
    // Without a least speed the rotor may run at any, so the bands reach down to 0.
    double least =
        Quantities.findSi(control, TurbinePackage.Literals.CONTROL__MINIMUM_ROTOR_SPEED).orElse(0);
    int blades = (int) Quantities.si(rotor, TurbinePackage.Literals.ROTOR__BLADE_COUNT);
    double turn = 2 * Math.PI;
    return Optional.of(
        new TurbineDesign.RotorSpeeds(least / turn, rated.getAsDouble() / turn, blades));
  }
}
